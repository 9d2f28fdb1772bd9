package org.playcount.analysis.conditions;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.playcount.analysis.results.PlayCondition;
import org.playcount.base.Budget;
import org.playcount.base.numbers.Range;
import org.playcount.counting.ConstraintSystem;
import org.playcount.counting.builtin.BuiltinCounter;
import org.playcount.games.symbolic.Comparison;
import org.playcount.games.symbolic.Constraints;
import org.playcount.games.symbolic.Formula;
import org.playcount.games.symbolic.Variable;

/** Decomposes a play's condition into disjoint polytopes, as input for LattE. */
public final class Polytopes {
    public static final int MOST = 256;

    private final List<ConstraintSystem> found = new ArrayList<>();
    private final ConditionCounter counter;

    private Polytopes(Budget budget) {
        counter = new ConditionCounter(new BuiltinCounter(), budget);
    }

    /** Non-empty polytopes whose integer points are the solutions; nothing if more than {@link #MOST} are needed. */
    public static Optional<List<ConstraintSystem>> of(PlayCondition condition, Budget budget) {
        Polytopes polytopes = new Polytopes(budget);
        boolean complete = polytopes.collect(List.of(condition.formula()), new LinkedHashSet<>(condition.symbols()));
        return complete ? Optional.of(polytopes.found) : Optional.empty();
    }

    private boolean collect(List<Formula> formulas, Set<Variable> symbols) {
        if (!counter.isSatisfiable(formulas)) {
            return true;
        }
        Constraints constraints = Constraints.NONE.and(formulas).orElseThrow();
        List<Formula> conjuncts = constraints.conjuncts();
        Optional<Stream<Case>> cases =
                Linearisation.split(constraints, Symbols.freshNumber(symbols), counter.thresholds());
        if (cases.isPresent()) {
            return cases.get().allMatch(each -> collect(each.applyTo(conjuncts), each.applyTo(symbols)));
        }
        Optional<Comparison> hole = conjuncts.stream()
                .map(Comparison.class::cast)
                .filter(comparison -> comparison.relation() == Comparison.Relation.UNEQUAL)
                .findFirst();
        if (hole.isPresent()) {
            return sidesOf(hole.get())
                    .allMatch(side -> collect(
                            conjuncts.stream()
                                    .map(conjunct -> conjunct.equals(hole.get()) ? side : conjunct)
                                    .toList(),
                            symbols));
        }
        ConstraintSystem system = Symbols.system(conjuncts, symbols);
        // LattE needs at least one dimension.
        found.add(symbols.isEmpty() ? system.withRange(0, Range.of(0, 0)) : system);
        return found.size() <= MOST;
    }

    private static Stream<Formula> sidesOf(Comparison hole) {
        return Stream.of(Comparison.Relation.AT_LEAST, Comparison.Relation.AT_MOST)
                .map(relation ->
                        Comparison.of(hole.form(), relation, hole.bound()).negate());
    }
}
