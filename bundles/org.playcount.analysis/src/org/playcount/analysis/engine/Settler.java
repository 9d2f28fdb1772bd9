package org.playcount.analysis.engine;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.UnaryOperator;
import org.playcount.analysis.conditions.Symbols;
import org.playcount.counting.Checksum;
import org.playcount.counting.LinearForm;
import org.playcount.counting.Mass;
import org.playcount.games.symbolic.Cells;
import org.playcount.games.symbolic.Sum;
import org.playcount.games.symbolic.Value;
import org.playcount.games.symbolic.Variable;

/** Turns a strand into configurations: keeps the live registers, and sums out the symbols that those do not mention. */
record Settler(Shapes shapes) {
    /**
     * Adds the strand to the flow, with the given mass in place of its own.
     *
     * @return of the total of the shapes that took the place of the strand's
     */
    Checksum settle(int state, List<Variable> live, Strand strand, Mass mass, Flow flow) {
        List<Value> values = new ArrayList<>(live.size());
        List<LinearForm> forms = new ArrayList<>();
        for (Variable register : live) {
            // A register can be live on a path that is never taken, and so hold nothing.
            Value value = strand.registers().getOrDefault(register, Sum.ZERO);
            values.add(value);
            rewrite(value, sum -> {
                forms.add(Symbols.linear(sum));
                return sum;
            });
        }
        if (strand.shape().equals(Shape.POINT)) {
            flow.add(new Configuration(state, strand.control(), values), Shape.POINT, mass);
            return Checksum.ONE;
        }
        Checksum total = Checksum.ZERO;
        for (Projection.Image image : shapes.project(strand.shape(), forms)) {
            Iterator<LinearForm> next = image.forms().iterator();
            List<Value> renamed = forms.isEmpty()
                    ? values
                    : values.stream()
                            .map(value -> rewrite(value, old -> sumOf(next.next())))
                            .toList();
            flow.add(new Configuration(state, strand.control(), renamed), image.shape(), mass.times(image.factor()));
            total = total.plus(Checksum.of(image.factor()).times(Checksum.of(shapes.total(image.shape()))));
        }
        return total;
    }

    /** Replaces the numbers in a value that are not constants, always in the same order. */
    private static Value rewrite(Value value, UnaryOperator<Sum> replacement) {
        if (value.variables().isEmpty()) {
            return value;
        } else if (value instanceof Sum sum) {
            return replacement.apply(sum);
        }
        Cells cells = (Cells) value;
        UnaryOperator<Sum> part = sum -> sum.isConstant() ? sum : replacement.apply(sum);
        return Cells.filled(part.apply((Sum) cells.base()))
                .with(cells.writes().stream()
                        .map(write -> new Cells.Write(part.apply(write.index()), part.apply(write.value())))
                        .toList());
    }

    private static Sum sumOf(LinearForm form) {
        Sum sum = Sum.of(form.constantTerm());
        for (int i = 0; i < form.size(); i++) {
            sum = sum.plus(Sum.of(Strand.symbol(form.variableAt(i))).times(form.coefficientAt(i)));
        }
        return sum;
    }
}
