package org.playcount.analysis.symbolic;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.playcount.analysis.walk.ControlStack;
import org.playcount.base.numbers.Rational;
import org.playcount.base.numbers.Weight;
import org.playcount.games.symbolic.Interval;
import org.playcount.games.symbolic.Substitution;
import org.playcount.games.symbolic.Value;
import org.playcount.games.symbolic.Variable;
import org.playcount.games.term.Sort;

/** A set of runs between two configurations. The registers are linear in the symbols of the density. */
record SymbolicRun(ControlStack control, Map<Variable, Value> registers, Density density, Weight weight) {
    static SymbolicRun of(Configuration configuration, List<Variable> live, Density density, Weight weight) {
        Map<Variable, Value> registers = new HashMap<>();
        for (int i = 0; i < live.size(); i++) {
            registers.put(live.get(i), configuration.values().get(i));
        }
        return new SymbolicRun(configuration.control(), registers, density, weight);
    }

    /** A symbol carries no range: the density holds that, so that runs with different ranges can merge. */
    static Variable symbol(int number) {
        return new Variable(number, "S", Sort.INT, Interval.ALL);
    }

    Substitution evaluation() {
        return Substitution.of(registers).deferring();
    }

    SymbolicRun with(Variable register, Value value) {
        Map<Variable, Value> changed = new HashMap<>(registers);
        changed.put(register, value);
        return new SymbolicRun(control, changed, density, weight);
    }

    SymbolicRun with(Density other) {
        return new SymbolicRun(control, registers, other, weight);
    }

    SymbolicRun with(ControlStack other, Rational factor) {
        return new SymbolicRun(other, registers, density, weight.times(factor));
    }
}
