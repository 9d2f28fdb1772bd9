package org.playcount.analysis.symbolic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.playcount.analysis.conditions.Symbols;
import org.playcount.analysis.engine.Distributions;
import org.playcount.analysis.results.Distribution;
import org.playcount.analysis.results.Totals;
import org.playcount.base.Budget;
import org.playcount.base.Stopped;
import org.playcount.base.numbers.Range;
import org.playcount.base.numbers.Rational;
import org.playcount.base.numbers.Weight;
import org.playcount.counting.Constraint;
import org.playcount.counting.LinearForm;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.automaton.Move;
import org.playcount.games.automaton.Transition;
import org.playcount.games.symbolic.Interval;
import org.playcount.games.symbolic.Sum;
import org.playcount.games.symbolic.Value;
import org.playcount.games.symbolic.Variable;
import org.playcount.games.term.Sort;

/** Finds the distribution of a term's result from the densities with which its runs answer. */
final class ResultDistribution {
    /** An answer that is a linear form of one symbol, with that symbol's density. */
    private record Spread(LinearForm form, Density density, Weight weight) {}

    private static final Variable ANSWER = new Variable(0, "answer", Sort.INT, Interval.ALL);

    private final Densities densities;
    private final Budget budget;
    private final NavigableMap<BigInteger, Weight> constants = new TreeMap<>();
    private final List<Spread> spreads = new ArrayList<>();

    ResultDistribution(Densities densities) {
        this.densities = densities;
        this.budget = densities.budget;
    }

    /** To be called once, when only answers wait in the frontier. */
    Distribution of(Frontier frontier, Automaton automaton, Totals totals) {
        answersIn(frontier, automaton).take(0).forEach((configuration, multiples) -> {
            LinearForm form = Symbols.linear((Sum) configuration.values().get(0));
            Densities.Multiple sum = densities.combine(multiples);
            if (form.size() == 0) {
                constants.merge(form.constantTerm(), sum.weight().times(densities.total(sum.density())), Weight::plus);
            } else {
                spreads.add(new Spread(form, sum.density(), sum.weight()));
            }
        });
        NavigableMap<BigInteger, Weight> values = new TreeMap<>(constants);
        spreads.forEach(spread -> collect(spread, spread.density, values));
        Weight moment = spreads.stream()
                .map(spread -> spread.weight.times(densities.moment(spread.density, spread.form)))
                .reduce(Distributions.momentOf(constants), Weight::plus);
        return Distributions.of(
                automaton.type().result().sort(),
                values,
                spreads.stream().map(spread -> spread.form.range(spread.density::hull)),
                this::weightOf,
                moment,
                totals,
                budget.thresholds());
    }

    /** Evaluates each answer, and marginalises onto its value alone, at state 0. */
    private Frontier answersIn(Frontier frontier, Automaton automaton) {
        Frontier answers = new Frontier(densities);
        CaseSplitter splitter = new CaseSplitter(densities, run -> {
            if (densities.total(run.density()).signum() != 0) {
                throw new Stopped(Stopped.Reason.NUMBER_LIMIT);
            }
        });
        BiConsumer<Value, SymbolicRun> keep =
                (value, run) -> answers.addMarginal(0, List.of(ANSWER), run.with(ANSWER, value), run.weight());
        for (Transition transition : automaton.transitions()) {
            Move move = transition.move();
            if (move != null && move.data() instanceof Move.Given answer) {
                List<Variable> read = List.copyOf(answer.value().variables());
                frontier.take(Stepper.answerState(transition))
                        .forEach((configuration, multiples) -> multiples.forEach((density, weight) -> {
                            SymbolicRun run = SymbolicRun.of(configuration, read, density, weight);
                            splitter.linearise(run.evaluation().apply(answer.value()), run, keep);
                        }));
            }
        }
        return answers;
    }

    /** Finds the results that occur by bisection, and gives up once they are too many to list. */
    private void collect(Spread spread, Density part, Map<BigInteger, Weight> values) {
        if (values.size() > budget.thresholds().of(Distributions.RESULTS_LISTED)
                || densities.total(part).signum() == 0) {
            return;
        }
        Range hull = part.hull(0);
        if (hull.isSingle()) {
            values.merge(
                    spread.form.range(part::hull).first(), spread.weight.times(densities.total(part)), Weight::plus);
            return;
        }
        LinearForm aboveMiddle = LinearForm.variable(0)
                .plus(hull.first().add(hull.last()).shiftRight(1).negate());
        for (LinearForm half : List.of(aboveMiddle.negate(), aboveMiddle.plus(-1))) {
            densities
                    .restrict(part, Constraint.nonNegative(half))
                    .ifPresent(smaller -> collect(spread, smaller, values));
        }
    }

    private Weight weightOf(Range bucket) {
        Weight sum = Distributions.weightOf(constants, bucket);
        for (Spread spread : spreads) {
            List<Constraint> within = Constraint.within(spread.form, bucket);
            Rational total = densities
                    .restrict(spread.density, within.get(0))
                    .flatMap(part -> densities.restrict(part, within.get(1)))
                    .map(densities::total)
                    .orElse(Rational.ZERO);
            sum = sum.plus(spread.weight.times(total));
        }
        return sum;
    }
}
