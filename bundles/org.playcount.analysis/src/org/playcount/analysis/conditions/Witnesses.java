package org.playcount.analysis.conditions;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.playcount.base.graphs.Components;
import org.playcount.base.numbers.Range;
import org.playcount.games.symbolic.Comparison;
import org.playcount.games.symbolic.Constraints;
import org.playcount.games.symbolic.Expression;
import org.playcount.games.symbolic.Formula;
import org.playcount.games.symbolic.Substitution;
import org.playcount.games.symbolic.Sum;
import org.playcount.games.symbolic.Variable;

/** Finds the lexicographically least solution of a condition, by binary search with a model counter. */
public final class Witnesses {
    private Witnesses() {}

    /** The first solution of a satisfiable condition, comparing symbols in the given order. */
    public static Map<Variable, Sum> first(List<Formula> condition, List<Variable> symbols, ConditionCounter counter) {
        Map<Variable, Sum> witness = new LinkedHashMap<>();
        symbols.forEach(
                symbol -> witness.put(symbol, Sum.of(symbol.range().finite().first())));
        for (List<Formula> group : Components.of(condition, Formula::variables)) {
            fill(group, witness, counter);
        }
        return witness;
    }

    private static void fill(List<Formula> connected, Map<Variable, Sum> witness, ConditionCounter counter) {
        Variable symbol = Collections.min(Expression.variablesOf(connected), Comparator.comparingInt(Variable::number));
        Sum value = Sum.of(leastValue(symbol, connected, counter));
        witness.put(symbol, value);
        Substitution fixed = Substitution.of(Map.of(symbol, value));
        List<Formula> rest = connected.stream()
                .map(fixed::apply)
                .filter(formula -> !formula.isTrue())
                .toList();
        Components.of(rest, Formula::variables).forEach(group -> fill(group, witness, counter));
    }

    // Gallops up from the least value, which is usually at or near the answer, then bisects.
    private static BigInteger leastValue(Variable symbol, List<Formula> condition, ConditionCounter counter) {
        Range range =
                Constraints.NONE.and(condition).orElseThrow().rangeOf(symbol).finite();
        BigInteger low = range.first();
        BigInteger high = range.last();
        for (BigInteger stride = BigInteger.ZERO;
                low.compareTo(high) < 0;
                stride = stride.shiftLeft(2).add(BigInteger.ONE)) {
            BigInteger probe = low.add(stride.min(high.subtract(low).shiftRight(1)));
            List<Formula> atMost = new ArrayList<>(condition);
            atMost.add(Comparison.atLeast(Sum.of(probe), Sum.of(symbol)));
            if (counter.isSatisfiable(atMost)) {
                high = probe;
            } else {
                low = probe.add(BigInteger.ONE);
            }
        }
        return low;
    }
}
