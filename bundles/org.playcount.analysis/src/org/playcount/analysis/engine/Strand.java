package org.playcount.analysis.engine;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.playcount.analysis.walk.Control;
import org.playcount.counting.Mass;
import org.playcount.counting.Rational;
import org.playcount.games.symbolic.Interval;
import org.playcount.games.symbolic.Substitution;
import org.playcount.games.symbolic.Value;
import org.playcount.games.symbolic.Variable;
import org.playcount.games.term.Sort;

/** Some probability between two configurations. It is immutable; its registers are linear in the symbols of its shape. */
record Strand(Control control, Map<Variable, Value> registers, Shape shape, Mass mass) {
    static Strand of(Configuration configuration, List<Variable> live, Shape shape, Mass mass) {
        Map<Variable, Value> registers = new HashMap<>();
        for (int i = 0; i < live.size(); i++) {
            registers.put(live.get(i), configuration.values().get(i));
        }
        return new Strand(configuration.control(), registers, shape, mass);
    }

    /** Symbols carry no range of their own: that is the shape's business, and equal configurations may differ in it. */
    static Variable symbol(int number) {
        return new Variable(number, "S", Sort.INT, Interval.ALL);
    }

    Substitution evaluation() {
        return Substitution.of(registers);
    }

    Strand with(Variable register, Value value) {
        Map<Variable, Value> changed = new HashMap<>(registers);
        changed.put(register, value);
        return new Strand(control, changed, shape, mass);
    }

    Strand with(Shape other) {
        return new Strand(control, registers, other, mass);
    }

    Strand with(Control other, Rational factor) {
        return new Strand(other, registers, shape, mass.times(factor));
    }
}
