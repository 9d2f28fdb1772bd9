package org.playcount.analysis.conditions;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.playcount.base.Budget;
import org.playcount.base.Cache;
import org.playcount.base.Stopped;
import org.playcount.base.Threshold;
import org.playcount.base.Thresholds;
import org.playcount.base.graphs.Components;
import org.playcount.counting.ModelCounter;
import org.playcount.games.symbolic.Constraints;
import org.playcount.games.symbolic.Expression;
import org.playcount.games.symbolic.Formula;
import org.playcount.games.symbolic.Variable;

/** Counts the models of any condition: splits it into independent components and linear cases, for a model counter. */
public final class ConditionCounter {
    private static final Threshold CACHED_CONDITIONS = new Threshold("CACHED_CONDITIONS", 0, 20_000);

    // A formula's size counts each occurrence of a shared subterm, but the work on a subterm is done once.
    private static final int MOST_WORK_PER_FORMULA = 5_000;

    private final ModelCounter counter;
    private final Budget budget;
    private final Cache<List<Formula>, BigInteger> counts = new Cache<>(CACHED_CONDITIONS);

    public ConditionCounter(ModelCounter counter, Budget budget) {
        this.counter = counter;
        this.budget = budget;
    }

    /** How many assignments of the symbols, which must include all that occur, satisfy all the formulas. */
    public BigInteger count(List<Formula> formulas, Set<Variable> symbols) {
        budget.spend(symbols.size()
                + formulas.stream()
                        .mapToLong(formula -> Math.min(formula.size(), MOST_WORK_PER_FORMULA))
                        .sum());
        Constraints constraints = Constraints.NONE.and(formulas).orElse(null);
        if (constraints == null) {
            return BigInteger.ZERO;
        }
        List<Formula> conjuncts = constraints.conjuncts();
        if (conjuncts.stream().anyMatch(Formula::hasTooLongNumber)) {
            // The other conjuncts may show that no run gets to the number.
            if (isSatisfiable(conjuncts.stream()
                    .filter(conjunct -> !conjunct.hasTooLongNumber())
                    .toList())) {
                throw new Stopped(Stopped.Reason.NUMBER_LIMIT);
            }
            return BigInteger.ZERO;
        }
        Set<Variable> unconstrained = new HashSet<>(symbols);
        unconstrained.removeAll(Expression.variablesOf(conjuncts));
        BigInteger product = Symbols.space(unconstrained);
        for (List<Formula> group : Components.of(conjuncts, Formula::variables)) {
            product = product.multiply(counts.get(group, budget, () -> countConnected(group)));
            if (product.signum() == 0) {
                break;
            }
        }
        return product;
    }

    Thresholds thresholds() {
        return budget.thresholds();
    }

    /** See {@link ModelCounter#caughtOut}. */
    public RuntimeException caughtOut(String contradiction) {
        return counter.caughtOut(contradiction);
    }

    public boolean isSatisfiable(List<Formula> formulas) {
        return count(formulas, Expression.variablesOf(formulas)).signum() > 0;
    }

    private BigInteger countConnected(List<Formula> group) {
        Set<Variable> symbols = Expression.variablesOf(group);
        Constraints constraints = Constraints.NONE.and(group).orElse(null);
        if (constraints == null) {
            return BigInteger.ZERO;
        }
        List<Formula> conjuncts = constraints.conjuncts();
        return Linearisation.split(constraints, Symbols.freshNumber(symbols), thresholds())
                .map(cases -> cases.map(each -> count(each.applyTo(conjuncts), each.applyTo(symbols)))
                        .reduce(BigInteger.ZERO, BigInteger::add))
                .orElseGet(() -> counter.count(Symbols.system(conjuncts, symbols), budget));
    }
}
