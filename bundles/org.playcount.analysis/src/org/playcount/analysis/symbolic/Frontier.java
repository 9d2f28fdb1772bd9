package org.playcount.analysis.symbolic;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.playcount.analysis.conditions.Symbols;
import org.playcount.analysis.engine.Ledger;
import org.playcount.base.numbers.Checksum;
import org.playcount.base.numbers.Weight;
import org.playcount.counting.LinearForm;
import org.playcount.games.symbolic.Cells;
import org.playcount.games.symbolic.Sum;
import org.playcount.games.symbolic.Value;
import org.playcount.games.symbolic.Variable;

/** The probability in flight: the weighted densities that wait at each state, and the ledger of ended runs. */
final class Frontier {
    private final Map<Integer, Map<Configuration, Map<Density, Weight>>> waiting = new HashMap<>();
    private final Ledger ledger = new Ledger();
    private final Densities densities;

    Frontier(Densities densities) {
        this.densities = densities;
    }

    void add(Configuration configuration, Density density, Weight weight) {
        waiting.computeIfAbsent(configuration.state(), absent -> new LinkedHashMap<>())
                .computeIfAbsent(configuration, absent -> new LinkedHashMap<>(2))
                .merge(density, weight, Weight::plus);
    }

    boolean isWaitingAt(int state) {
        return waiting.containsKey(state);
    }

    /** Removes what waits at a state. */
    Map<Configuration, Map<Density, Weight>> take(int state) {
        return requireNonNullElse(waiting.remove(state), Map.of());
    }

    /** Whether only answers are left. */
    boolean isFinished() {
        return waiting.keySet().stream().allMatch(state -> state < 0);
    }

    /** The negative states at which something waits. */
    List<Integer> answerStates() {
        return waiting.keySet().stream().filter(state -> state < 0).sorted().toList();
    }

    Ledger ledger() {
        return ledger;
    }

    /** The checksum of all probability. Answers, which wait at negative states, are in the ledger already. */
    Checksum checksum() {
        return waiting.entrySet().stream()
                .filter(state -> state.getKey() >= 0)
                .flatMap(state -> state.getValue().values().stream())
                .flatMap(multiples -> multiples.entrySet().stream())
                .map(multiple ->
                        Checksum.of(multiple.getValue()).times(Checksum.of(densities.total(multiple.getKey()))))
                .reduce(ledger.checksum(), Checksum::plus);
    }

    void addAll(Frontier other, Weight factor) {
        ledger.addAll(other.ledger, factor);

        other.waiting
                .values()
                .forEach(configurations -> configurations.forEach((configuration, multiples) ->
                        multiples.forEach((density, weight) -> add(configuration, density, weight.times(factor)))));
    }

    /**
     * Adds a run with the given weight in place of its own. It keeps the live registers, and sums out all other
     * symbols.
     *
     * @return the checksum of the total of the marginal densities
     */
    Checksum addMarginal(int state, List<Variable> live, SymbolicRun run, Weight weight) {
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
            add(new Configuration(state, run.control(), values), Density.POINT, weight);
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
            add(new Configuration(state, run.control(), renamed), image.density(), weight.times(image.factor()));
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
