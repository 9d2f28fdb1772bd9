package org.playcount.analysis.symbolic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.playcount.analysis.conditions.Symbols;
import org.playcount.analysis.engine.Distributions;
import org.playcount.analysis.results.Distribution;
import org.playcount.base.Progress;
import org.playcount.base.Threshold;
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
import org.playcount.games.symbolic.Variable;
import org.playcount.games.term.Sort;

/** Works out the distribution of what a term answers. */
final class Answers {
    /** The answer {@code form}, with its one symbol spread as the density says. */
    private record Spread(LinearForm form, Density density, Weight weight) {}

    private static final Variable ANSWER = new Variable(0, "answer", Sort.INT, Interval.ALL);

    private final Densities densities;
    private final Progress progress;
    private final NavigableMap<BigInteger, Weight> constants = new TreeMap<>();
    private final List<Spread> spreads = new ArrayList<>();

    private Answers(Densities densities, Progress progress) {
        this.densities = densities;
        this.progress = progress;
    }

    static Distribution of(
            Frontier frontier, Automaton automaton, Rational success, Densities densities, Progress progress) {
        Frontier answers = new Frontier();
        for (Transition transition : automaton.transitions()) {
            Move move = transition.move();
            if (move != null && move.data() instanceof Move.Given answer) {
                frontier.take(Stepper.answerState(transition))
                        .forEach((configuration, multiples) -> multiples.forEach((density, weight) -> {
                            SymbolicRun run = SymbolicRun.of(
                                    configuration, List.copyOf(answer.value().variables()), density, weight);
                            new Splitter(densities, progress)
                                    .linearise(
                                            run.evaluation().apply(answer.value()),
                                            run,
                                            (value, part) -> new Marginaliser(densities)
                                                    .marginalise(
                                                            0,
                                                            List.of(ANSWER),
                                                            part.with(ANSWER, value),
                                                            part.weight(),
                                                            answers));
                        }));
            }
        }
        Answers collected = new Answers(densities, progress);
        answers.take(0)
                .forEach((configuration, multiples) -> collected.add(
                        Symbols.linear((Sum) configuration.values().get(0)), densities.combine(multiples)));
        return collected.distribution(automaton.type().result().sort(), success);
    }

    private void add(LinearForm form, Densities.Multiple multiple) {
        if (form.size() == 0) {
            constants.merge(
                    form.constantTerm(), multiple.weight().times(densities.total(multiple.density())), Weight::plus);
        } else {
            spreads.add(new Spread(form, multiple.density(), multiple.weight()));
        }
    }

    private Distribution distribution(Sort sort, Rational success) {
        NavigableMap<BigInteger, Weight> values = new TreeMap<>(constants);
        spreads.forEach(spread -> collect(spread, spread.density, values));
        Weight moment = spreads.stream()
                .map(spread -> spread.weight.times(densities.moment(spread.density, spread.form)))
                .reduce(Distributions.momentOf(constants), Weight::plus);
        return Distributions.of(
                sort,
                values,
                spreads.stream().map(spread -> spread.form.range(spread.density::hull)),
                this::weightOf,
                moment,
                success,
                progress.thresholds());
    }

    /** Finds the values that occur by halving, so that few values cost little however far apart; gives up past the most. */
    private void collect(Spread spread, Density part, Map<BigInteger, Weight> values) {
        if (values.size() > progress.thresholds().of(Threshold.RESULTS_LISTED)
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
