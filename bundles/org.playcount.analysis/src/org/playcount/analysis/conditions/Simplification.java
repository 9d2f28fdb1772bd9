package org.playcount.analysis.conditions;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.playcount.base.Stopped;
import org.playcount.base.Threshold;
import org.playcount.base.graphs.Components;
import org.playcount.games.symbolic.Comparison;
import org.playcount.games.symbolic.Constraints;
import org.playcount.games.symbolic.Expression;
import org.playcount.games.symbolic.Formula;
import org.playcount.games.symbolic.Substitution;
import org.playcount.games.symbolic.Sum;
import org.playcount.games.symbolic.Variable;

/** Shortens a satisfiable condition for reading, by constant propagation and by dropping implied conjuncts. */
public final class Simplification {
    /** A condition with more conjuncts is not searched for redundant ones. */
    private static final Threshold CONJUNCTS_SIMPLIFIED = new Threshold("CONJUNCTS_SIMPLIFIED", 0, 16);

    private Simplification() {}

    /** An equivalent conjunction: symbols with one value are replaced by it, and conjuncts that others imply go. */
    public static List<Formula> of(List<Formula> condition, ConditionCounter counter) {
        List<Formula> result = new ArrayList<>();
        for (List<Formula> group : Components.of(withoutFixedSymbols(condition), Formula::variables)) {
            List<Formula> kept = new ArrayList<>(group);
            for (int i = 0;
                    i < kept.size()
                            && kept.size() > 1
                            && group.size() <= counter.thresholds().of(CONJUNCTS_SIMPLIFIED); ) {
                List<Formula> counterexample = new ArrayList<>(kept);
                counterexample.set(i, kept.get(i).negate());
                if (maybeSatisfiable(counterexample, counter)) {
                    i++;
                } else {
                    kept.remove(i);
                }
            }
            result.addAll(kept);
        }
        result.sort(Comparator.comparingInt(formula ->
                formula.variables().stream().mapToInt(Variable::number).max().orElse(0)));
        return result;
    }

    /** True also if a number is too long to work out, as can happen once the conjunct that guards it is negated. */
    private static boolean maybeSatisfiable(List<Formula> formulas, ConditionCounter counter) {
        AtomicBoolean satisfiable = new AtomicBoolean(true);
        Stopped.withinNumberLimit(() -> satisfiable.set(counter.isSatisfiable(formulas)));
        return satisfiable.get();
    }

    private static List<Formula> withoutFixedSymbols(List<Formula> condition) {
        Constraints constraints = Constraints.NONE.and(condition).orElseThrow();
        List<Formula> conjuncts = constraints.conjuncts();
        Map<Variable, Sum> fixed = new LinkedHashMap<>();
        for (Variable symbol : Expression.variablesOf(conjuncts)) {
            if (constraints.rangeOf(symbol).isSingle()) {
                fixed.put(symbol, Sum.of(constraints.rangeOf(symbol).finite().first()));
            }
        }
        if (fixed.isEmpty()) {
            return conjuncts;
        }
        List<Formula> result = new ArrayList<>();
        fixed.forEach((symbol, value) -> result.add(Comparison.equal(Sum.of(symbol), value)));
        result.addAll(withoutFixedSymbols(
                conjuncts.stream().map(Substitution.of(fixed)::apply).toList()));
        return result;
    }
}
