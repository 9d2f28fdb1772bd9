package org.playcount.render.chart;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import org.playcount.base.numbers.Range;
import org.playcount.base.numbers.Rational;
import org.playcount.render.Numbers;

/** A horizontal axis on which each whole number has an equal share. */
record ValueAxis(Range range) {
    double start(BigInteger value) {
        return Rational.of(value.subtract(range.first()), range.size()).approximate();
    }

    /** As many as have room. */
    List<Tick> ticks(double width) {
        int longest = Math.max(
                range.first().toString().length(), range.last().toString().length());
        List<BigInteger> values = Scales.multiples(range, (int) Math.max(
                1, Math.min(12, width / Frame.widthOf(Math.min(longest, 12) + 3))));
        return (values.size() >= 2
                        ? values.stream()
                        : Stream.of(range.first(), range.last()).distinct())
                .map(value -> new Tick(
                        (start(value) + start(value.add(BigInteger.ONE))) / 2, Numbers.exact(new BigDecimal(value))))
                .toList();
    }
}
