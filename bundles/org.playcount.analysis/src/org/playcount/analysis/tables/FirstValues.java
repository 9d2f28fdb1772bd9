package org.playcount.analysis.tables;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.playcount.analysis.results.Bounds;
import org.playcount.analysis.results.Distribution;
import org.playcount.base.Progress;
import org.playcount.base.Threshold;
import org.playcount.base.numbers.Range;
import org.playcount.base.numbers.Rational;
import org.playcount.base.numbers.Weight;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.passes.Accumulators;
import org.playcount.games.symbolic.Interval;
import org.playcount.games.term.Sort;

/** Finds the first rows of an endless distribution, from tables that let the accumulators grow further and further. */
final class FirstValues {
    // If so many hold less than half of the success, more would say little.
    private static final int ROWS_OF_A_FLAT_START = 30;

    private final Automaton automaton;
    private final Rational success;
    private final Bounds bounds;
    private final Progress progress;
    private List<Distribution.Row> rows = List.of();
    private Distribution.Tail tail;
    private BigInteger limit = BigInteger.ONE;
    private boolean exhausted;

    FirstValues(Automaton automaton, Rational success, Bounds bounds, Progress progress) {
        this.automaton = automaton;
        this.success = success;
        this.bounds = bounds.withDigits(OptionalInt.empty());
        this.progress = progress;
        this.tail = new Distribution.Tail(automaton.results(), success);
    }

    /**
     * Goes on until the tail is negligible, or the next table would be too much work. The first row may take more.
     *
     * @param meanWork what finding the mean took
     */
    void find(long meanWork) {
        long start = progress.spent();
        long last = 0;
        long expected = 0;
        for (; wantsMore(); limit = limit.shiftLeft(1)) {
            long before = progress.spent();
            long left = progress.thresholds().of(Threshold.FIRST_VALUES_WORK)
                    + (rows.isEmpty() ? meanWork : 0)
                    - (before - start);
            if (expected > left || !progress.tryWithin(left, this::cut)) {
                return;
            }
            long spent = progress.spent() - before;
            expected = spent * Math.max(2, last == 0 ? 0 : spent / last);
            last = spent;
        }
    }

    private void cut() {
        Accumulators.Cut cut = Accumulators.cut(automaton, limit, progress);
        if (cut.beyond().equals(Interval.ALL)) {
            return;
        }
        Tabulation table = new Tabulation(cut.automaton(), bounds, progress);
        exhausted = !table.survey()
                || table.wasRounded()
                || table.exactly().totals().grey().signum() > 0
                || table.answers().size() > progress.thresholds().of(Threshold.RESULTS_LISTED);
        if (!exhausted) {
            List<Distribution.Row> found = table.answers().entrySet().stream()
                    .filter(answer -> !cut.beyond().contains(answer.getKey()))
                    .map(answer -> new Distribution.Row(Range.only(answer.getKey()), reduced(answer.getValue())))
                    .toList();
            Rational rest = reduced(
                    found.stream().map(row -> Weight.of(row.probability())).reduce(Weight.of(success), Weight::minus));
            rows = found;
            tail = new Distribution.Tail(cut.beyond().meet(automaton.results()), rest);
        }
    }

    private boolean wantsMore() {
        return !exhausted
                && limit.bitLength() < Long.SIZE
                && tail.probability().compareTo(bounds.negligible()) >= 0
                && (rows.size() < ROWS_OF_A_FLAT_START
                        || tail.probability().plus(tail.probability()).compareTo(success) < 0);
    }

    private Rational reduced(Weight weight) {
        progress.spend(weight.reductionCost());
        return weight.reduced();
    }

    Distribution with(Optional<Rational> expectation, Optional<Rational> variance) {
        return new Distribution(
                Sort.INT,
                rows,
                Optional.of(tail).filter(rest -> rest.probability().signum() != 0),
                expectation,
                variance);
    }
}
