package org.playcount.render.chart;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.playcount.base.numbers.Rational;
import org.playcount.render.Numbers;

/** A vertical axis of probabilities. */
sealed interface ChanceAxis extends FigureAxis {
    /** From 0 to a round number that is at least the given positive one. */
    static ChanceAxis linear(Rational highest) {
        int scale = (int) Math.ceil(-Scales.log10(highest)) + 2;
        BigInteger units = highest.numerator()
                .multiply(BigInteger.TEN.pow(scale))
                .add(highest.denominator())
                .subtract(BigInteger.ONE)
                .divide(highest.denominator());
        BigInteger step = Scales.step(units, 5);
        return new Linear(units.add(units.negate().mod(step)), step, scale);
    }

    /** Between powers of ten that enclose the given positive numbers. */
    static ChanceAxis logarithmic(Rational lowest, Rational highest) {
        int top = (int) Math.floor(-Scales.log10(highest) + 1e-9);
        return new Logarithmic(top, Math.max(1, (int) Math.ceil(-Scales.log10(lowest) - 1e-9) - top));
    }

    @Override
    default boolean isLogarithmic() {
        return this instanceof Logarithmic;
    }

    default List<Tick> labelled(List<Rational> chances) {
        List<String> labels = Numbers.probabilities(chances);
        return IntStream.range(0, chances.size())
                .mapToObj(i -> new Tick(place(chances.get(i)).orElseThrow(), labels.get(i)))
                .toList();
    }

    /** The top and the step between ticks count in units of 10^-scale. */
    record Linear(BigInteger top, BigInteger step, int scale) implements ChanceAxis {
        @Override
        public Optional<Double> place(Rational chance) {
            return Optional.of(
                    chance.times(Rational.of(BigInteger.TEN.pow(scale), top)).approximate());
        }

        @Override
        public List<Tick> ticks(int room) {
            return labelled(
                    Stream.iterate(BigInteger.ZERO, units -> units.compareTo(top) <= 0, (room >= 4 ? step : top)::add)
                            .map(units -> Rational.of(new BigDecimal(units, scale)))
                            .toList());
        }
    }

    /** Its top is 10^-top. */
    record Logarithmic(int top, int decades) implements ChanceAxis {
        @Override
        public Optional<Double> place(Rational chance) {
            return chance.signum() == 0 ? Optional.empty() : Optional.of(1 + (Scales.log10(chance) + top) / decades);
        }

        @Override
        public List<Tick> ticks(int room) {
            int step = Scales.step(BigInteger.valueOf(decades), room).intValueExact();
            return labelled(IntStream.iterate(0, decade -> decade <= decades, decade -> decade + step)
                    .mapToObj(decade -> Rational.of(BigDecimal.ONE.scaleByPowerOfTen(-top - decade)))
                    .toList());
        }
    }
}
