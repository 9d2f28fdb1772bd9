package org.playcount.render.chart;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.playcount.base.numbers.Integers;
import org.playcount.base.numbers.Range;
import org.playcount.base.numbers.Rational;
import org.playcount.render.Numbers;

/** An axis of exact numbers, with a margin at each end. */
final class NumberAxis implements FigureAxis {
    private static final double MARGIN = 0.04;
    private final Rational least;
    private final Rational greatest;
    private final boolean whole;
    private final boolean logarithmic;

    /** Holds the given values. It is linear whatever is asked for, unless all are positive and some differ. */
    NumberAxis(Collection<Rational> values, boolean logarithmic) {
        this.least = values.stream().min(Comparator.naturalOrder()).orElse(Rational.ZERO);
        this.greatest = values.stream().max(Comparator.naturalOrder()).orElse(Rational.ZERO);
        this.whole = values.stream().allMatch(Rational::isWhole);
        this.logarithmic = logarithmic && least.signum() > 0 && Scales.log10(greatest) > Scales.log10(least);
    }

    @Override
    public Optional<Double> place(Rational figure) {
        return Optional.of(position(figure));
    }

    @Override
    public boolean isLogarithmic() {
        return logarithmic;
    }

    double position(Rational value) {
        if (least.equals(greatest)) {
            return 0.5;
        }
        double share = logarithmic
                ? (Scales.log10(value) - Scales.log10(least)) / (Scales.log10(greatest) - Scales.log10(least))
                : value.minus(least).dividedBy(greatest.minus(least)).approximate();
        return MARGIN + (1 - 2 * MARGIN) * share;
    }

    /** For a horizontal axis: as many as have room. */
    List<Tick> ticksAcross(double width) {
        int longest =
                ticks(12).stream().mapToInt(tick -> tick.label().length()).max().orElse(1);
        return ticks((int) Math.max(1, Math.min(12, width / Frame.widthOf(Math.min(longest, 12) + 3))));
    }

    /** Round numbers, or else the ends. */
    @Override
    public List<Tick> ticks(int room) {
        List<BigDecimal> round = least.equals(greatest) ? List.of() : logarithmic ? powers(room) : multiples(room);
        return round.size() >= 2
                ? round.stream()
                        .map(value -> new Tick(position(Rational.of(value)), Numbers.exact(value)))
                        .toList()
                : Stream.of(least, greatest)
                        .distinct()
                        .map(end -> new Tick(position(end), Numbers.decimal(end)))
                        .toList();
    }

    private List<BigDecimal> multiples(int room) {
        int decimals = whole ? 0 : (int) Math.max(0, 3 - Math.floor(Scales.log10(greatest.minus(least))));
        BigInteger unit = BigInteger.TEN.pow(decimals);
        Range units = new Range(
                Integers.ceilDiv(least.numerator().multiply(unit), least.denominator()),
                Integers.floorDiv(greatest.numerator().multiply(unit), greatest.denominator()));
        return Scales.multiples(units, room).stream()
                .map(value -> new BigDecimal(value, decimals))
                .toList();
    }

    private List<BigDecimal> powers(int room) {
        int first = (int) Math.floor(Scales.log10(least) + 1e-9);
        int last = (int) Math.floor(Scales.log10(greatest) + 1e-9);
        int step = Scales.step(BigInteger.valueOf((long) last - first), room).intValueExact();
        List<Integer> factors = last - first <= 1 ? List.of(1, 2, 5) : List.of(1);
        return IntStream.rangeClosed(first, last)
                .filter(exponent -> exponent % step == 0)
                .boxed()
                .flatMap(exponent -> factors.stream()
                        .map(factor -> BigDecimal.valueOf(factor).scaleByPowerOfTen(exponent)))
                .filter(value -> least.compareTo(Rational.of(value)) <= 0
                        && Rational.of(value).compareTo(greatest) <= 0)
                .toList();
    }
}
