package org.playcount.tasks.sweep;

import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.playcount.analysis.results.Boundaries;
import org.playcount.analysis.results.Extremes;
import org.playcount.analysis.results.Goal;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.results.Reliability;
import org.playcount.analysis.results.Series;
import org.playcount.base.numbers.Integers;
import org.playcount.base.numbers.Rational;
import org.playcount.base.numbers.RationalInterval;
import org.playcount.render.Numbers;

/**
 * Finds where a requirement flips, by bisection between neighbouring points of a sweep. It assumes no monotony: the requirement stays
 * proved at one end of each interval, and refuted at the other.
 *
 * @param digits those of the sweep's runs, and of the boundaries of a ratio
 * @param runs the point with the given values and digits; nothing once a run has been stopped
 */
record BoundarySearch(
        Rational required,
        boolean isRatio,
        OptionalInt digits,
        BiFunction<Map<String, Rational>, OptionalInt, Optional<Series.Point>> runs) {
    // No interval around 0 has any digits, so a boundary there is left at this many powers of ten below its first gap.
    private static final int DECADES_TOWARD_ZERO = 30;
    // Where the middle is open, as at the boundary itself with some grey, these shares of the interval are tried.
    private static final List<Rational> SHARES = List.of(Rational.of(1, 2), Rational.of(1, 4), Rational.of(3, 4));

    Boundaries in(Series series) {
        List<Boundaries.Boundary> found = new ArrayList<>();
        Set<Boundaries.Verdict> verdicts = EnumSet.noneOf(Boundaries.Verdict.class);
        series.points().stream()
                .collect(Collectors.groupingBy(Series.Point::second, LinkedHashMap::new, Collectors.toList()))
                .forEach((second, curve) -> {
                    NavigableMap<Rational, Boundaries.Verdict> decided = new TreeMap<>();
                    curve.forEach(point -> decided.put(point.value(), settled(point, series)));
                    verdicts.addAll(decided.values());
                    decided.values().removeIf(Boundaries.Verdict.OPEN::equals);
                    decided.forEach((value, verdict) -> Optional.ofNullable(decided.higherEntry(value))
                            .filter(next -> next.getValue() != verdict)
                            .ifPresent(next -> found.add(narrowed(series, second, value, next.getKey(), verdict))));
                });
        return new Boundaries(required, found, verdicts);
    }

    private Boundaries.Boundary narrowed(
            Series series, Optional<Rational> second, Rational first, Rational last, Boundaries.Verdict atLow) {
        Rational low = first;
        Rational high = last;
        Rational least = last.minus(first).dividedBy(Rational.of(BigInteger.TEN.pow(DECADES_TOWARD_ZERO)));
        for (int tried = 0; tried < SHARES.size() && !isNarrow(low, high, least); ) {
            Rational probe = probe(low, high, tried);
            Boundaries.Verdict verdict = run(series, probe, second, digits)
                    .map(point -> settled(point, series))
                    .orElse(Boundaries.Verdict.OPEN);
            tried = verdict == Boundaries.Verdict.OPEN ? tried + 1 : 0;
            low = verdict == atLow ? probe : low;
            high = verdict != atLow && verdict != Boundaries.Verdict.OPEN ? probe : high;
        }
        return new Boundaries.Boundary(
                second, low, high, atLow == Boundaries.Verdict.HOLDS, isNarrow(low, high, least));
    }

    private boolean isNarrow(Rational low, Rational high, Rational least) {
        Rational gap = high.minus(low);
        RationalInterval interval = new RationalInterval(low, high);
        return !isRatio
                ? gap.equals(Rational.ONE)
                : interval.mayBeZero()
                        ? gap.compareTo(least) <= 0
                        : gap.times(Rational.of(BigInteger.TEN.pow(digits.orElse(Numbers.USUAL_DIGITS))))
                                        .compareTo(interval.leastMagnitude())
                                <= 0;
    }

    /** A value strictly inside the interval. For a ratio it is a short decimal, since short fractions make quick runs. */
    private Rational probe(Rational low, Rational high, int tried) {
        Rational gap = high.minus(low);
        Rational share = isRatio && tried == 0 && low.signum() == 0 ? Rational.of(1, 10) : SHARES.get(tried);
        Rational wanted = low.plus(gap.times(share));
        if (!isRatio) {
            return Rational.of(Integers.floorDiv(wanted.numerator(), wanted.denominator())
                    .max(low.numerator().add(BigInteger.ONE)));
        }
        RationalInterval near = new RationalInterval(
                wanted.minus(gap.times(Rational.of(1, 25))), wanted.plus(gap.times(Rational.of(1, 25))));
        return IntStream.iterate(1, length -> length + 1)
                .mapToObj(length -> wanted.rounded(new MathContext(length)))
                .filter(near::contains)
                .findFirst()
                .orElseThrow();
    }

    private Optional<Series.Point> run(Series series, Rational value, Optional<Rational> second, OptionalInt wanted) {
        Map<String, Rational> values = new LinkedHashMap<>(Map.of(series.name(), value));
        second.ifPresent(other -> values.put(series.second().orElseThrow(), other));
        return runs.apply(values, wanted);
    }

    /** Near a boundary the digits of a run do not decide it, and an exact run has to. */
    private Boundaries.Verdict settled(Series.Point point, Series series) {
        Boundaries.Verdict verdict = verdictAt(point);
        return verdict != Boundaries.Verdict.OPEN || digits.isEmpty()
                ? verdict
                : run(series, point.value(), point.second(), OptionalInt.empty())
                        .map(exact -> verdictAt(exact))
                        .orElse(verdict);
    }

    private Boundaries.Verdict verdictAt(Series.Point point) {
        Reliability random = point.reliability();
        Optional<Rational> most = point.extremes().isPresent()
                ? point.extremes()
                        .map(extremes -> extremes.of(
                                        point.reliability().assumes()
                                                ? new Goal(Goal.Measure.CONDITIONAL, false)
                                                : new Goal(Outcome.SAFE, false))
                                .high())
                : random.outcomes()
                        .givenNotRejected()
                        .filter(given -> !random.assumes() || given.confidence().signum() > 0)
                        .map(given -> given.success().plus(given.grey()));
        return point.extremes().map(Extremes::meetsBar).orElseGet(() -> random.provablyReaches(required))
                ? Boundaries.Verdict.HOLDS
                : most.filter(success -> success.compareTo(required) < 0).isPresent()
                        ? Boundaries.Verdict.FAILS
                        : Boundaries.Verdict.OPEN;
    }
}
