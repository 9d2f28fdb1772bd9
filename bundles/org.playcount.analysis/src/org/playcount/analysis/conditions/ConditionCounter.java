package org.playcount.analysis.conditions;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.playcount.base.Cache;
import org.playcount.base.Progress;
import org.playcount.base.Threshold;
import org.playcount.base.Thresholds;
import org.playcount.base.graphs.Components;
import org.playcount.counting.ModelCounter;
import org.playcount.games.symbolic.Expression;
import org.playcount.games.symbolic.Facts;
import org.playcount.games.symbolic.Formula;
import org.playcount.games.symbolic.Variable;

/** Counts the solutions of any condition over symbols, by handing its linear cases to a model counter. */
public final class ConditionCounter {
    // A formula's size counts a shared part each time that it occurs, but the work on it is done once.
    private static final int MOST_WORK_PER_FORMULA = 5_000;

    private final ModelCounter counter;
    private final Progress progress;
    private final Cache<List<Formula>, BigInteger> counts = new Cache<>(Threshold.CACHED_CONDITIONS);

    public ConditionCounter(ModelCounter counter, Progress progress) {
        this.counter = counter;
        this.progress = progress;
    }

    /** How many assignments of the symbols, which must include all that occur, satisfy all the formulas. */
    public BigInteger count(List<Formula> formulas, Set<Variable> symbols) {
        progress.spend(symbols.size()
                + formulas.stream()
                        .mapToLong(formula -> Math.min(formula.size(), MOST_WORK_PER_FORMULA))
                        .sum());
        Facts facts = Facts.NONE.and(formulas).orElse(null);
        if (facts == null) {
            return BigInteger.ZERO;
        }
        List<Formula> conjuncts = facts.conjuncts();
        Set<Variable> unconstrained = new HashSet<>(symbols);
        unconstrained.removeAll(Expression.variablesOf(conjuncts));
        BigInteger product = Symbols.space(unconstrained);
        for (List<Formula> group : Components.of(conjuncts, Formula::variables)) {
            product = product.multiply(counts.get(group, progress, () -> countConnected(group)));
            if (product.signum() == 0) {
                break;
            }
        }
        return product;
    }

    Thresholds thresholds() {
        return progress.thresholds();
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
        Facts facts = Facts.NONE.and(group).orElse(null);
        if (facts == null) {
            return BigInteger.ZERO;
        }
        List<Formula> conjuncts = facts.conjuncts();
        return Linearisation.split(facts, Symbols.freshNumber(symbols), thresholds())
                .map(cases -> cases.map(each -> count(each.applyTo(conjuncts), each.applyTo(symbols)))
                        .reduce(BigInteger.ZERO, BigInteger::add))
                .orElseGet(() -> counter.count(Symbols.system(conjuncts, symbols), progress));
    }
}
