package org.playcount.analysis.tables;

import java.math.BigInteger;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.playcount.analysis.engine.Distributions;
import org.playcount.analysis.results.Bounds;
import org.playcount.analysis.results.Distribution;
import org.playcount.analysis.results.Percentile;
import org.playcount.analysis.results.Totals;
import org.playcount.base.Budget;
import org.playcount.base.Threshold;
import org.playcount.base.numbers.Range;
import org.playcount.base.numbers.Rational;
import org.playcount.base.numbers.Weight;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.passes.Accumulators;
import org.playcount.games.symbolic.Interval;
import org.playcount.games.term.Sort;

/** Finds the first rows of an endless distribution, by truncating the accumulators at a limit that keeps doubling. */
final class TruncatedDistribution {
    /** The work for all truncated tables. The first row may take more. */
    private static final Threshold TRUNCATION_WORK = new Threshold("TRUNCATION_WORK", 0, 40_000);

    /** The work for further tables, which only serve to find percentiles. */
    private static final Threshold PERCENTILE_WORK = new Threshold("PERCENTILE_WORK", 0, 100_000);

    // If this many rows hold less than half of the success, more rows would say little.
    private static final int ROWS_OF_A_FLAT_START = 30;

    private final Automaton automaton;
    private final Rational success;
    private final Bounds bounds;
    private final Budget budget;
    private List<Distribution.Row> rows = List.of();
    private Distribution.Tail tail;
    private BigInteger limit = BigInteger.ONE;
    private boolean exhausted;
    private boolean listing = true;
    private final Rational grey;
    private final Map<Percentile, BigInteger> percentiles = new EnumMap<>(Percentile.class);

    TruncatedDistribution(Automaton automaton, Totals totals, Bounds bounds, Budget budget) {
        this.automaton = automaton;
        this.success = totals.success();
        this.grey = totals.grey();
        this.bounds = bounds.withDigits(OptionalInt.empty());
        this.budget = budget;
        this.tail = new Distribution.Tail(automaton.results(), success);
    }

    /**
     * Goes on until the tail is negligible, or the next table would be too much work. The first row may take more. Then it goes on for the percentiles alone.
     *
     * @param meanWork what finding the mean took
     */
    void find(long meanWork) {
        long start = budget.spent();
        long last = 0;
        long expected = 0;
        for (; !exhausted && limit.bitLength() < Long.SIZE; limit = limit.shiftLeft(1)) {
            long before = budget.spent();
            long left = budget.thresholds().of(TRUNCATION_WORK) + (rows.isEmpty() ? meanWork : 0) - (before - start);
            listing &= wantsMoreRows() && expected <= left;
            left += listing ? 0 : budget.thresholds().of(PERCENTILE_WORK);
            if (!(listing || percentiles.size() < Percentile.values().length)
                    || expected > left
                    || !budget.tryWithin(left, this::cut)) {
                return;
            }
            long spent = budget.spent() - before;
            expected = spent * Math.max(2, last == 0 ? 0 : spent / last);
            last = spent;
        }
    }

    private void cut() {
        Accumulators.Cut cut = Accumulators.cut(automaton, limit, budget);
        if (cut.beyond().equals(Interval.ALL)) {
            return;
        }
        Tabulation table = new Tabulation(cut.automaton(), new TableJob(bounds, budget, false));
        exhausted = !table.survey() || table.wasRounded();
        if (exhausted) {
            return;
        }
        table.exactly();
        NavigableMap<BigInteger, Weight> values = new TreeMap<>(table.answers());
        values.keySet().removeIf(cut.beyond()::contains);
        findPercentiles(values, cut.beyond());
        listing &= table.answers().size() <= budget.thresholds().of(Distributions.RESULTS_LISTED);
        if (listing) {
            List<Distribution.Row> found = values.entrySet().stream()
                    .map(answer -> new Distribution.Row(Range.only(answer.getKey()), reduced(answer.getValue())))
                    .toList();
            Rational rest = reduced(
                    found.stream().map(row -> Weight.of(row.probability())).reduce(Weight.of(success), Weight::minus));
            rows = found;
            tail = new Distribution.Tail(cut.beyond().meet(automaton.results()), rest);
        }
    }

    /** From the values on both sides of those that were cut off. */
    private void findPercentiles(NavigableMap<BigInteger, Weight> values, Interval beyond) {
        NavigableMap<BigInteger, Weight> lesser = new TreeMap<>(values);
        lesser.keySet().removeIf(value -> !beyond.isAtLeast(value));
        NavigableMap<BigInteger, Weight> greater = new TreeMap<>(values);
        greater.keySet().removeAll(lesser.keySet());
        percentiles.putAll(Percentile.find(success, grey, Weight.ZERO, lesser));
        percentiles.putAll(Percentile.find(
                success, grey, greater.values().stream().reduce(Weight.of(success), Weight::minus), greater));
    }

    private boolean wantsMoreRows() {
        return tail.probability().compareTo(bounds.negligible()) >= 0
                && (rows.size() < ROWS_OF_A_FLAT_START
                        || tail.probability().plus(tail.probability()).compareTo(success) < 0);
    }

    private Rational reduced(Weight weight) {
        budget.spend(weight.reductionCost());
        return weight.reduced();
    }

    Distribution with(Optional<Rational> expectation, Optional<Rational> variance) {
        Optional<Distribution.Tail> rest = tail.probability().signum() == 0 ? Optional.empty() : Optional.of(tail);
        return new Distribution(Sort.INT, rows, rest, expectation, variance, percentiles);
    }
}
