package org.playcount.analysis.symbolic;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.UnaryOperator;
import org.playcount.analysis.conditions.Symbols;
import org.playcount.base.numbers.Checksum;
import org.playcount.base.numbers.Weight;
import org.playcount.counting.LinearForm;
import org.playcount.games.symbolic.Cells;
import org.playcount.games.symbolic.Sum;
import org.playcount.games.symbolic.Value;
import org.playcount.games.symbolic.Variable;

/** Turns a run into configurations: keeps the live registers, and sums out the symbols that those do not mention. */
record Marginaliser(Densities densities) {
    /**
     * Adds the run to the frontier, with the given weight in place of its own.
     *
     * @return of the total of the densities that took the place of the run's
     */
    Checksum marginalise(int state, List<Variable> live, SymbolicRun run, Weight weight, Frontier frontier) {
        List<Value> values = new ArrayList<>(live.size());
        List<LinearForm> forms = new ArrayList<>();
        for (Variable register : live) {
            // A register can be live on a path that is never taken, and so hold nothing.
            Value value = run.registers().getOrDefault(register, Sum.ZERO);
            values.add(value);
            rewrite(value, sum -> {
                forms.add(Symbols.linear(sum));
                return sum;
            });
        }
        if (run.density().equals(Density.POINT)) {
            frontier.add(new Configuration(state, run.control(), values), Density.POINT, weight);
            return Checksum.ONE;
        }
        Checksum total = Checksum.ZERO;
        for (Projection.Image image : densities.project(run.density(), forms)) {
            Iterator<LinearForm> next = image.forms().iterator();
            List<Value> renamed = forms.isEmpty()
                    ? values
                    : values.stream()
                            .map(value -> rewrite(value, old -> sumOf(next.next())))
                            .toList();
            frontier.add(
                    new Configuration(state, run.control(), renamed), image.density(), weight.times(image.factor()));
            total = total.plus(Checksum.of(image.factor()).times(Checksum.of(densities.total(image.density()))));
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
            sum = sum.plus(Sum.of(SymbolicRun.symbol(form.variableAt(i))).times(form.coefficientAt(i)));
        }
        return sum;
    }
}
