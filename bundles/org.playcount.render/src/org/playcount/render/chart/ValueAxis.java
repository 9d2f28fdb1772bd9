package org.playcount.render.chart;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.playcount.base.numbers.Range;
import org.playcount.base.numbers.Rational;

/** A horizontal axis of whole numbers. */
final class ValueAxis {
    private static final double LOG_MARGIN = 0.03;

    private final Range range;
    private final boolean logarithmic;

    /** It is linear whatever is asked for, unless all values are positive and some differ. */
    ValueAxis(Range range, boolean logarithmic) {
        this.range = range;
        this.logarithmic =
                logarithmic && range.first().signum() > 0 && Scales.log10(range.last()) > Scales.log10(range.first());
    }

    boolean isLogarithmic() {
        return logarithmic;
    }

    double position(BigInteger value) {
        if (!logarithmic) {
            return (start(value) + start(value.add(BigInteger.ONE))) / 2;
        }
        double least = Scales.log10(range.first());
        return LOG_MARGIN + (1 - 2 * LOG_MARGIN) * (Scales.log10(value) - least) / (Scales.log10(range.last()) - least);
    }

    /** On a linear axis each value has an equal share, which starts here. */
    double start(BigInteger value) {
        return Rational.of(value.subtract(range.first()), range.size()).approximate();
    }

    /** As many as have room. */
    List<Tick> ticks(double width) {
        int longest = Math.max(
                range.first().toString().length(), range.last().toString().length());
        int room = (int) Math.max(1, Math.min(12, width / Frame.widthOf(Math.min(longest, 12) + 3)));
        List<BigInteger> values = logarithmic ? powers(room) : multiples(room);
        return (values.size() >= 2
                        ? values.stream()
                        : Stream.of(range.first(), range.last()).distinct())
                .map(value -> new Tick(position(value), Scales.label(new BigDecimal(value))))
                .toList();
    }

    private List<BigInteger> multiples(int room) {
        BigInteger step = Scales.step(range.last().subtract(range.first()), room);
        return Stream.iterate(range.first().add(range.first().negate().mod(step)), range::contains, step::add)
                .toList();
    }

    private List<BigInteger> powers(int room) {
        int first = range.first().toString().length() - 1;
        int last = range.last().toString().length() - 1;
        int step = Scales.step(BigInteger.valueOf((long) last - first), room).intValueExact();
        List<Integer> factors = last - first <= 1 ? List.of(1, 2, 5) : List.of(1);
        return IntStream.rangeClosed(first, last)
                .filter(exponent -> exponent % step == 0)
                .mapToObj(BigInteger.TEN::pow)
                .flatMap(power -> factors.stream().map(factor -> power.multiply(BigInteger.valueOf(factor))))
                .filter(range::contains)
                .toList();
    }
}
