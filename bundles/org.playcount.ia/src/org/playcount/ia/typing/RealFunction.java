package org.playcount.ia.typing;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import org.playcount.base.numbers.Rational;

/** Real functions of a ratio, rounded to {@link #DIGITS} significant digits. Series are summed with as many digits again. */
enum RealFunction {
    EXP,
    LN,
    SQRT;

    static final int DIGITS = 30;
    private static final MathContext RESULT = new MathContext(DIGITS, RoundingMode.HALF_EVEN);
    private static final MathContext WORK = new MathContext(2 * DIGITS, RoundingMode.HALF_EVEN);
    // The exponential of this has nearly as many digits as a number may have.
    private static final int LARGEST_EXPONENT = 20_000;
    private static final BigDecimal TWO = BigDecimal.valueOf(2);

    boolean accepts(Rational operand) {
        return switch (this) {
            case EXP -> decimal(operand).abs().compareTo(BigDecimal.valueOf(LARGEST_EXPONENT)) <= 0;
            case LN -> operand.signum() > 0;
            case SQRT -> operand.signum() >= 0;
        };
    }

    /** The operands that it accepts, in words. */
    String domain() {
        return switch (this) {
            case EXP -> "from -" + LARGEST_EXPONENT + " to " + LARGEST_EXPONENT;
            case LN -> "above 0";
            case SQRT -> "at least 0";
        };
    }

    Rational at(Rational operand) {
        BigDecimal value =
                switch (this) {
                    case EXP -> exp(decimal(operand));
                    case LN -> ln(operand);
                    case SQRT -> decimal(operand).sqrt(WORK);
                };
        return Rational.of(value.round(RESULT));
    }

    /** Whether rounding changed nothing. Every other exponential or logarithm of a ratio is irrational. */
    boolean isExact(Rational operand, Rational value) {
        return switch (this) {
            case EXP -> operand.signum() == 0;
            case LN -> operand.equals(Rational.ONE);
            case SQRT -> value.times(value).equals(operand);
        };
    }

    /** Taylor's series for a halved operand, which is then squared as often. */
    private static BigDecimal exp(BigDecimal operand) {
        int halvings = operand.abs().toBigInteger().bitLength();
        BigDecimal small = operand.divide(TWO.pow(halvings), WORK);
        BigDecimal sum = BigDecimal.ONE;
        BigDecimal term = BigDecimal.ONE;
        for (int k = 1; k <= WORK.getPrecision(); k++) {
            term = term.multiply(small).divide(BigDecimal.valueOf(k), WORK);
            sum = sum.add(term, WORK);
        }
        return sum.pow(1 << halvings, WORK);
    }

    /** Takes a power of two out of an operand that is not near 1, where doing so would cancel digits. */
    private static BigDecimal ln(Rational operand) {
        int excess = operand.numerator().bitLength() - operand.denominator().bitLength();
        int doublings = excess - Integer.signum(excess);
        Rational power = Rational.of(BigInteger.ONE.shiftLeft(Math.abs(doublings)));
        return lnNearOne(doublings < 0 ? operand.times(power) : operand.dividedBy(power))
                .add(lnNearOne(Rational.of(2, 1)).multiply(BigDecimal.valueOf(doublings)), WORK);
    }

    /** The series of 2 artanh((x − 1) / (x + 1)), for x from 1/4 to 4. Three terms give more than a digit. */
    private static BigDecimal lnNearOne(Rational operand) {
        BigDecimal power = decimal(operand.minus(Rational.ONE).dividedBy(operand.plus(Rational.ONE)));
        BigDecimal square = power.multiply(power, WORK);
        BigDecimal sum = BigDecimal.ZERO;
        for (int k = 0; k < 3 * WORK.getPrecision(); k++) {
            sum = sum.add(power.divide(BigDecimal.valueOf(2L * k + 1), WORK), WORK);
            power = power.multiply(square, WORK);
        }
        return sum.multiply(TWO);
    }

    private static BigDecimal decimal(Rational value) {
        return new BigDecimal(value.numerator()).divide(new BigDecimal(value.denominator()), WORK);
    }
}
