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
import org.playcount.base.Progress;
import org.playcount.base.Threshold;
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

/** Splits a run until a condition is decided on each part, or a value is linear. */
record Splitter(Densities densities, Progress progress) {

    void decide(Formula condition, SymbolicRun run, BiConsumer<Boolean, SymbolicRun> next) {
        progress.check();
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
            split(
                    comparison,
                    run,
                    (substitution, part) -> decide(substitution.apply(Substitution::apply, condition), part, next));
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
        progress.check();
        if (!isLinear(value)) {
            split(
                    value,
                    run,
                    (substitution, part) -> linearise(substitution.apply(Substitution::apply, value), part, next));
            return;
        }
        Optional<Sum> narrowIndex = value instanceof Cells cells
                ? cells.writes().stream()
                        .map(Cells.Write::index)
                        .filter(index -> !index.isConstant()
                                && progress.thresholds()
                                        .admit(
                                                Symbols.linear(index)
                                                        .range(run.density()::hull)
                                                        .size(),
                                                Threshold.INDEXES_TRIED))
                        .findFirst()
                : Optional.empty();
        if (narrowIndex.isEmpty()) {
            next.accept(value, run);
            return;
        }
        Cells cells = (Cells) value;
        for (BigInteger position : Symbols.linear(narrowIndex.get()).range(run.density()::hull)) {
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
            for (BigInteger value : Symbols.linear((Sum) linear).range(part.density()::hull)) {
                assume(Comparison.equal((Sum) linear, Sum.of(value)), part, fixed -> next.accept(value, fixed));
            }
        });
    }

    private static boolean isLinear(Expression expression) {
        return expression.variables().isEmpty()
                || Linearisation.nonLinearAtoms(expression).findAny().isEmpty();
    }

    /** Substitutions, to be applied one after the other. */
    private record Rewriting(List<Substitution> stages) {
        <T> T apply(BiFunction<Substitution, T, T> application, T expression) {
            T result = expression;
            for (Substitution stage : stages) {
                result = application.apply(stage, result);
            }
            return result;
        }
    }

    /** Gets rid of one non-linear part. The symbols have their ranges for as long as that takes. */
    private void split(Expression expression, SymbolicRun run, BiConsumer<Rewriting, SymbolicRun> next) {
        Density density = run.density();
        Substitution withRanges = new Substitution(atom -> atom instanceof Variable symbol
                ? Sum.of(new Variable(
                        symbol.number(), symbol.name(), Sort.INT, Interval.of(density.hull(symbol.number()))))
                : null);
        Substitution withoutRanges = new Substitution(
                atom -> atom instanceof Variable symbol ? Sum.of(SymbolicRun.symbol(symbol.number())) : null);
        Atom atom = Linearisation.nonLinearAtoms(expression).findFirst().orElseThrow();
        Sum ranged = withRanges.apply(Sum.of(atom));
        Optional<Atom> left = Linearisation.nonLinearAtoms(ranged).findFirst();
        if (left.isEmpty()) {
            next.accept(new Rewriting(List.of(Substitution.of(Map.of(atom, withoutRanges.apply(ranged))))), run);
            return;
        }
        Linearisation.split(left.get(), density.nextVariable(), progress.thresholds())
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
                    Rewriting rewriting =
                            new Rewriting(List.of(withRanges, Substitution.of(each.replacements()), withoutRanges));
                    assume(
                            withoutRanges.apply(Junction.all(conditions)),
                            run.with(extended),
                            part -> next.accept(rewriting, part));
                });
    }

    private void assume(Formula condition, SymbolicRun run, Consumer<SymbolicRun> next) {
        progress.check();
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
