package org.playcount.analysis.engine;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.playcount.analysis.Distribution;
import org.playcount.analysis.conditions.Symbols;
import org.playcount.counting.Constraint;
import org.playcount.counting.Integers;
import org.playcount.counting.LinearForm;
import org.playcount.counting.Mass;
import org.playcount.counting.Progress;
import org.playcount.counting.Range;
import org.playcount.counting.Rational;
import org.playcount.counting.Threshold;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.automaton.Move;
import org.playcount.games.automaton.Transition;
import org.playcount.games.symbolic.Interval;
import org.playcount.games.symbolic.Sum;
import org.playcount.games.symbolic.Variable;
import org.playcount.games.term.Sort;

/** Works out the distribution of what a term answers. */
final class Answers {
    /** The answer {@code form}, with its one symbol spread as the shape says. */
    private record Spread(LinearForm form, Shape shape, Mass mass) {}

    private static final Variable ANSWER = new Variable(0, "answer", Sort.INT, Interval.ALL);

    private final Shapes shapes;
    private final Progress progress;
    private final NavigableMap<BigInteger, Mass> constants = new TreeMap<>();
    private final List<Spread> spreads = new ArrayList<>();

    private Answers(Shapes shapes, Progress progress) {
        this.shapes = shapes;
        this.progress = progress;
    }

    static Distribution of(Flow flow, Automaton automaton, Rational success, Shapes shapes, Progress progress) {
        Flow answers = new Flow();
        for (Transition transition : automaton.transitions()) {
            Move move = transition.move();
            if (move != null && move.data() instanceof Move.Given answer) {
                flow.take(Stepper.answerState(transition))
                        .forEach((configuration, multiples) -> multiples.forEach((shape, mass) -> {
                            Strand strand = Strand.of(
                                    configuration, List.copyOf(answer.value().variables()), shape, mass);
                            new Splitter(shapes, progress)
                                    .linearise(
                                            strand.evaluation().apply(answer.value()),
                                            strand,
                                            (value, part) -> new Settler(shapes)
                                                    .settle(
                                                            0,
                                                            List.of(ANSWER),
                                                            part.with(ANSWER, value),
                                                            part.mass(),
                                                            answers));
                        }));
            }
        }
        Answers collected = new Answers(shapes, progress);
        answers.take(0)
                .forEach((configuration, multiples) -> collected.add(
                        Symbols.linear((Sum) configuration.values().get(0)), shapes.combine(multiples)));
        Sort sort = automaton.type().result().sort();
        return new Distribution(
                sort,
                collected.rows(),
                sort == Sort.INT && success.signum() > 0
                        ? Optional.of(collected.moment().dividedBy(success))
                        : Optional.empty());
    }

    private void add(LinearForm form, Shapes.Multiple weight) {
        if (form.size() == 0) {
            constants.merge(form.constantTerm(), weight.mass().times(shapes.total(weight.shape())), Mass::plus);
        } else {
            spreads.add(new Spread(form, weight.shape(), weight.mass()));
        }
    }

    private Rational moment() {
        return Stream.concat(
                        constants.entrySet().stream()
                                .map(entry -> entry.getValue().times(Rational.of(entry.getKey()))),
                        spreads.stream().map(spread -> spread.mass.times(shapes.moment(spread.shape, spread.form))))
                .reduce(Mass.ZERO, Mass::plus)
                .reduced();
    }

    private List<Distribution.Row> rows() {
        NavigableMap<BigInteger, Mass> values = new TreeMap<>(constants);
        spreads.forEach(spread -> collect(spread, spread.shape, values));
        if (values.size() <= progress.thresholds().of(Threshold.RESULTS_LISTED)) {
            return values.entrySet().stream()
                    .map(entry -> new Distribution.Row(
                            Range.only(entry.getKey()), entry.getValue().reduced()))
                    .toList();
        }
        List<BigInteger> ends = Stream.concat(
                        Stream.of(values.firstKey(), values.lastKey()),
                        spreads.stream()
                                .map(spread -> spread.form.range(spread.shape::hull))
                                .flatMap(hull -> Stream.of(hull.first(), hull.last())))
                .sorted()
                .toList();
        return buckets(new Range(ends.get(0), ends.get(ends.size() - 1)))
                .map(bucket -> new Distribution.Row(bucket, probabilityOf(bucket)))
                .filter(row -> row.probability().signum() != 0)
                .toList();
    }

    /** Finds the values that occur by halving, so that few values cost little however far apart; gives up past the most. */
    private void collect(Spread spread, Shape part, Map<BigInteger, Mass> values) {
        if (values.size() > progress.thresholds().of(Threshold.RESULTS_LISTED)
                || shapes.total(part).signum() == 0) {
            return;
        }
        Range hull = part.hull(0);
        if (hull.isSingle()) {
            values.merge(spread.form.range(part::hull).first(), spread.mass.times(shapes.total(part)), Mass::plus);
            return;
        }
        LinearForm aboveMiddle = LinearForm.variable(0)
                .plus(hull.first().add(hull.last()).shiftRight(1).negate());
        for (LinearForm half : List.of(aboveMiddle.negate(), aboveMiddle.plus(-1))) {
            shapes.restrict(part, Constraint.nonNegative(half)).ifPresent(smaller -> collect(spread, smaller, values));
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
        Mass sum = constants.subMap(bucket.first(), true, bucket.last(), true).values().stream()
                .reduce(Mass.ZERO, Mass::plus);
        for (Spread spread : spreads) {
            List<Constraint> within = Constraint.within(spread.form, bucket);
            Rational total = shapes.restrict(spread.shape, within.get(0))
                    .flatMap(part -> shapes.restrict(part, within.get(1)))
                    .map(shapes::total)
                    .orElse(Rational.ZERO);
            sum = sum.plus(spread.mass.times(total));
        }
        return sum.reduced();
    }
}
