package org.playcount.analysis.symbolic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.playcount.analysis.conditions.Symbols;
import org.playcount.analysis.results.Distribution;
import org.playcount.base.Progress;
import org.playcount.base.Threshold;
import org.playcount.base.numbers.Integers;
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
        Sort sort = automaton.type().result().sort();
        return new Distribution(
                sort,
                collected.rows(),
                sort == Sort.INT && success.signum() > 0
                        ? Optional.of(collected.moment().dividedBy(success))
                        : Optional.empty());
    }

    private void add(LinearForm form, Densities.Multiple multiple) {
        if (form.size() == 0) {
            constants.merge(
                    form.constantTerm(), multiple.weight().times(densities.total(multiple.density())), Weight::plus);
        } else {
            spreads.add(new Spread(form, multiple.density(), multiple.weight()));
        }
    }

    private Rational moment() {
        return Stream.concat(
                        constants.entrySet().stream()
                                .map(entry -> entry.getValue().times(Rational.of(entry.getKey()))),
                        spreads.stream()
                                .map(spread -> spread.weight.times(densities.moment(spread.density, spread.form))))
                .reduce(Weight.ZERO, Weight::plus)
                .reduced();
    }

    private List<Distribution.Row> rows() {
        NavigableMap<BigInteger, Weight> values = new TreeMap<>(constants);
        spreads.forEach(spread -> collect(spread, spread.density, values));
        if (values.size() <= progress.thresholds().of(Threshold.RESULTS_LISTED)) {
            return values.entrySet().stream()
                    .map(entry -> new Distribution.Row(
                            Range.only(entry.getKey()), entry.getValue().reduced()))
                    .toList();
        }
        List<BigInteger> ends = Stream.concat(
                        Stream.of(values.firstKey(), values.lastKey()),
                        spreads.stream()
                                .map(spread -> spread.form.range(spread.density::hull))
                                .flatMap(hull -> Stream.of(hull.first(), hull.last())))
                .sorted()
                .toList();
        return buckets(new Range(ends.get(0), ends.get(ends.size() - 1)))
                .map(bucket -> new Distribution.Row(bucket, probabilityOf(bucket)))
                .filter(row -> row.probability().signum() != 0)
                .toList();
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

    /** Of a round width, and starting at its multiples. */
    private Stream<Range> buckets(Range all) {
        BigInteger width = Stream.iterate(BigInteger.ONE, BigInteger.TEN::multiply)
                .flatMap(power -> Stream.of(1, 2, 5).map(digit -> power.multiply(BigInteger.valueOf(digit))))
                .filter(round ->
                        round.multiply(BigInteger.valueOf(progress.thresholds().of(Threshold.RESULT_BUCKETS)))
                                        .compareTo(all.size())
                                >= 0)
                .findFirst()
                .orElseThrow();
        return Stream.iterate(
                        Integers.floorDiv(all.first(), width).multiply(width),
                        start -> start.compareTo(all.last()) <= 0,
                        width::add)
                .map(start -> new Range(
                        start.max(all.first()),
                        start.add(width).subtract(BigInteger.ONE).min(all.last())));
    }

    private Rational probabilityOf(Range bucket) {
        Weight sum = constants.subMap(bucket.first(), true, bucket.last(), true).values().stream()
                .reduce(Weight.ZERO, Weight::plus);
        for (Spread spread : spreads) {
            List<Constraint> within = Constraint.within(spread.form, bucket);
            Rational total = densities
                    .restrict(spread.density, within.get(0))
                    .flatMap(part -> densities.restrict(part, within.get(1)))
                    .map(densities::total)
                    .orElse(Rational.ZERO);
            sum = sum.plus(spread.weight.times(total));
        }
        return sum.reduced();
    }
}
