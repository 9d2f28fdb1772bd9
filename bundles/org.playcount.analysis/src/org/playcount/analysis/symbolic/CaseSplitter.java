package org.playcount.analysis.symbolic;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.playcount.analysis.conditions.Linearisation;
import org.playcount.analysis.conditions.Symbols;
import org.playcount.base.Threshold;
import org.playcount.base.numbers.Range;
import org.playcount.games.symbolic.Atom;
import org.playcount.games.symbolic.Cells;
import org.playcount.games.symbolic.Comparison;
import org.playcount.games.symbolic.Expression;
import org.playcount.games.symbolic.Formula;
import org.playcount.games.symbolic.Interval;
import org.playcount.games.symbolic.Junction;
import org.playcount.games.symbolic.Substitution;
import org.playcount.games.symbolic.Sum;
import org.playcount.games.symbolic.Value;
import org.playcount.games.symbolic.Variable;
import org.playcount.games.term.Profile;
import org.playcount.games.term.Sort;

/**
 * Splits a run into cases until a condition is decided in each, or a value is linear in the symbols.
 *
 * @param tooLong takes each case that needs a number that is too long to work out; such a case may have no weight
 */
record CaseSplitter(Densities densities, Consumer<SymbolicRun> tooLong) {
    /** An index with at most so many values is made a number, so that arrays with equal contents look equal. */
    private static final Threshold INDEXES_TRIED = new Threshold("INDEXES_TRIED", 0, 64);

    void decide(Formula condition, SymbolicRun run, BiConsumer<Boolean, SymbolicRun> next) {
        densities.budget.check();
        if (condition.isTrue() || condition.isFalse()) {
            next.accept(condition.isTrue(), run);
            return;
        }
        Formula first = condition;
        while (first instanceof Junction junction) {
            first = junction.operands().get(0);
        }
        Comparison comparison = (Comparison) first;
        if (!isLinear(comparison)) {
            split(comparison, condition, Substitution::apply, run, (simpler, part) -> decide(simpler, part, next));
            return;
        }
        Formula opposite = comparison.negate();
        for (boolean truth : List.of(true, false)) {
            densities
                    .restrict(run.density(), Symbols.constraint(truth ? comparison : (Comparison) opposite))
                    .ifPresent(density -> decide(
                            condition.map(other -> other.equals(comparison)
                                    ? Formula.of(truth)
                                    : other.equals(opposite) ? Formula.of(!truth) : other),
                            run.with(density),
                            next));
        }
    }

    void linearise(Value value, SymbolicRun run, BiConsumer<Value, SymbolicRun> next) {
        densities.budget.check();
        if (!isLinear(value)) {
            split(value, value, Substitution::apply, run, (simpler, part) -> linearise(simpler, part, next));
            return;
        }
        Optional<Sum> narrowIndex = value instanceof Cells cells
                ? cells.writes().stream()
                        .map(Cells.Write::index)
                        .filter(index -> isNarrow(index, run))
                        .findFirst()
                : Optional.empty();
        if (narrowIndex.isEmpty()) {
            next.accept(value, run);
            return;
        }
        Cells cells = (Cells) value;
        for (BigInteger position : rangeOf(narrowIndex.get(), run)) {
            Cells fixed = Cells.filled((Sum) cells.base())
                    .with(cells.writes().stream()
                            .map(write -> write.index().equals(narrowIndex.get())
                                    ? new Cells.Write(Sum.of(position), write.value())
                                    : write)
                            .toList());
            assume(Comparison.equal(narrowIndex.get(), Sum.of(position)), run, part -> linearise(fixed, part, next));
        }
    }

    /** Splits a run by the values of a number. A part may have no weight, and then a value that cannot occur. */
    void byValue(Sum number, SymbolicRun run, BiConsumer<BigInteger, SymbolicRun> next) {
        linearise(number, run, (linear, part) -> {
            for (BigInteger value : rangeOf((Sum) linear, part)) {
                assume(Comparison.equal((Sum) linear, Sum.of(value)), part, fixed -> next.accept(value, fixed));
            }
        });
    }

    private boolean isNarrow(Sum index, SymbolicRun run) {
        return !index.isConstant()
                && densities.budget.thresholds().admit(rangeOf(index, run).size(), INDEXES_TRIED);
    }

    private static Range rangeOf(Sum linear, SymbolicRun run) {
        return Symbols.linear(linear).range(run.density()::hull);
    }

    private static boolean isLinear(Expression expression) {
        return (expression.variables().isEmpty() && !expression.hasTooLongNumber())
                || Linearisation.nonLinearAtoms(expression).findAny().isEmpty();
    }

    /** Splits on one non-linear atom of the expression, and rewrites the whole, which contains it, for each case. */
    private <T> void split(
            Expression expression,
            T whole,
            BiFunction<Substitution, T, T> rewrite,
            SymbolicRun run,
            BiConsumer<T, SymbolicRun> next) {
        Density density = run.density();
        Substitution withRanges = new Substitution(atom -> atom instanceof Variable symbol
                        ? Sum.of(new Variable(
                                symbol.number(), symbol.name(), Sort.INT, Interval.of(density.hull(symbol.number()))))
                        : null)
                .deferring();
        Substitution withoutRanges = new Substitution(
                        atom -> atom instanceof Variable symbol ? Sum.of(SymbolicRun.symbol(symbol.number())) : null)
                .deferring();
        Atom atom = Linearisation.nonLinearAtoms(expression).findFirst().orElseThrow();
        Sum ranged = withRanges.apply(Sum.of(atom));
        if (ranged.hasTooLongNumber()) {
            tooLong.accept(run);
            return;
        }
        Optional<Atom> left = Linearisation.nonLinearAtoms(ranged).findFirst();
        if (left.isEmpty()) {
            Substitution simplifying =
                    Substitution.of(Map.of(atom, withoutRanges.apply(ranged))).deferring();
            next.accept(rewrite.apply(simplifying, whole), run);
            return;
        }
        Linearisation.split(left.get(), density.nextVariable(), densities.budget.thresholds())
                .forEach(each -> {
                    Density extended = density;
                    for (Variable quotient : each.added()) {
                        extended = densities.extend(
                                extended,
                                Profile.UNIFORM.bandsOver(quotient.range().finite()));
                    }
                    List<Formula> conditions = new ArrayList<>(each.conditions());
                    each.removed()
                            .forEach(symbol -> conditions.add(Comparison.equal(
                                    Sum.of(symbol),
                                    requireNonNull(each.replacements().get(symbol)))));
                    Substitution replacing =
                            Substitution.of(each.replacements()).deferring();
                    assume(
                            withoutRanges.apply(Junction.all(conditions)),
                            run.with(extended),
                            part -> next.accept(
                                    rewrite.apply(
                                            withoutRanges, rewrite.apply(replacing, rewrite.apply(withRanges, whole))),
                                    part));
                });
    }

    private void assume(Formula condition, SymbolicRun run, Consumer<SymbolicRun> next) {
        densities.budget.check();
        if (condition instanceof Comparison comparison && isLinear(comparison)) {
            densities
                    .restrict(run.density(), Symbols.constraint(comparison))
                    .map(run::with)
                    .ifPresent(next);
        } else if (condition.conjuncts().size() > 1) {
            List<Formula> conjuncts = condition.conjuncts();
            assume(
                    conjuncts.get(0),
                    run,
                    part -> assume(Junction.all(conjuncts.subList(1, conjuncts.size())), part, next));
        } else {
            decide(
                    condition,
                    run,
                    (truth, part) -> Optional.of(part).filter(kept -> truth).ifPresent(next));
        }
    }
}
