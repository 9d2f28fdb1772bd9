package org.playcount.analysis.observer;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Optional;
import org.playcount.analysis.results.Mean;
import org.playcount.base.numbers.Rational;

/** The logarithms of leakage, which are its only inexact figures. */
final class Bits {
    private static final double LN_2 = Math.log(2);
    private static final Rational RELATIVE_ERROR = Rational.of(1, 10_000_000_000_000L);
    private static final double NEAR_ONE = 1e-3;

    private Bits() {}

    /** Encloses the binary logarithm of every number between two that are at least 1. */
    static Mean between(Rational low, Optional<Rational> high) {
        return new Mean(
                Optional.of(logarithm(low, RELATIVE_ERROR.negate())), high.map(end -> logarithm(end, RELATIVE_ERROR)));
    }

    private static Rational logarithm(Rational value, Rational error) {
        int whole = value.numerator().divide(value.denominator()).bitLength() - 1;
        Rational rest =
                value.dividedBy(Rational.of(BigInteger.ONE.shiftLeft(whole))).minus(Rational.ONE);
        // Far below the range of doubles, ln(1 + x) is x to all digits.
        Rational natural = rest.approximate() < Double.MIN_NORMAL
                ? rest
                : Rational.of(BigDecimal.valueOf(Math.log1p(rest.approximate())));
        return Rational.of(whole, 1)
                .plus(natural.dividedBy(Rational.of(BigDecimal.valueOf(LN_2))).times(Rational.ONE.plus(error)));
    }

    /** One term of a divergence: q·(r ln r − r + 1) in bits, where r = p / q. Such terms are not negative, so their sum loses no digits. */
    static double divergence(Rational p, Rational q) {
        Rational ratio = p.dividedBy(q);
        double excess = ratio.minus(Rational.ONE).approximate();
        if (Math.abs(excess) < NEAR_ONE) {
            return q.approximate()
                    * excess
                    * excess
                    * (1.0 / 2 - excess * (1.0 / 6 - excess * (1.0 / 12 - excess / 20)))
                    / LN_2;
        }
        double bits = p.signum() == 0
                ? 0
                : excess > 0
                        ? logarithm(ratio, Rational.ZERO).approximate()
                        : -logarithm(q.dividedBy(p), Rational.ZERO).approximate();
        return p.approximate() * bits + q.minus(p).approximate() / LN_2;
    }
}
