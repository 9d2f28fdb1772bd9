package org.playcount.games.symbolic;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.playcount.base.SelfCheck;
import org.playcount.base.Stopped;
import org.playcount.base.numbers.Integers;
import org.playcount.games.term.Operator;

/**
 * A product, quotient, remainder, power or bitwise and that does not simplify. Division truncates toward zero. To keep expressions
 * total, dividing by zero gives 0 and a negative exponent 1; a run fails before either happens. A product or a power of
 * constants that is too long to work out stays an operation, so that only the runs that evaluate it have to stop.
 */
public final class Operation extends Atom {
    /** The greatest bit length of a product or a power. */
    public static final int MOST_BITS = 1 << 19;

    // Up to this exponent a power is written as a product, which the analyses handle better.
    private static final int MOST_FACTORS = 4;

    private final Operator operator;
    private final Sum left;
    private final Sum right;

    Operation(Operator operator, Sum left, Sum right) {
        super(operator.name(), List.of(left, right), range(operator, left.range(), right.range()));
        this.operator = operator;
        this.left = left;
        this.right = right;
    }

    /** Applies any operator and simplifies. {@code &&} and {@code ||} read both operands here. */
    public static Sum apply(Operator operator, Sum left, Sum right) {
        return switch (operator) {
            case PLUS -> left.plus(right);
            case MINUS -> left.minus(right);
            case TIMES -> product(left, right);
            case DIVIDE, REMAINDER -> division(operator, left, right);
            case POWER -> power(left, right);
            case MIN -> Choice.of(Comparison.atLeast(right, left), left, right);
            case MAX -> Choice.of(Comparison.atLeast(left, right), left, right);
            case BIT_AND -> Bits.and(left, right);
            case BIT_OR -> left.plus(right).minus(Bits.and(left, right));
            case BIT_XOR -> left.plus(right).minus(Bits.and(left, right).times(BigInteger.TWO));
            case SHIFT_LEFT -> product(left, power(Sum.of(BigInteger.TWO), right));
            case SHIFT_RIGHT -> Bits.floorQuotient(left, power(Sum.of(BigInteger.TWO), right));
            case IMPLIES ->
                Junction.any(List.of(left.isTrue().negate(), right.isTrue())).asSum();
            case EQUAL -> Comparison.equal(left, right).asSum();
            case UNEQUAL -> Comparison.equal(left, right).negate().asSum();
            case LESS -> Comparison.atLeast(left, right).negate().asSum();
            case AT_MOST -> Comparison.atLeast(right, left).asSum();
            case GREATER -> Comparison.atLeast(right, left).negate().asSum();
            case AT_LEAST -> Comparison.atLeast(left, right).asSum();
            case AND, AND_THEN ->
                Junction.all(List.of(left.isTrue(), right.isTrue())).asSum();
            case OR, OR_ELSE ->
                Junction.any(List.of(left.isTrue(), right.isTrue())).asSum();
        };
    }

    public static Sum absolute(Sum value) {
        return Choice.of(Comparison.atLeast(value, Sum.ZERO), value, value.negate());
    }

    /** Throws {@link Stopped} if the power would be longer than {@link #MOST_BITS}. */
    public static BigInteger power(BigInteger base, BigInteger exponent) {
        if (exponent.signum() <= 0) {
            return BigInteger.ONE;
        } else if (base.abs().compareTo(BigInteger.ONE) <= 0) {
            return exponent.testBit(0) ? base : base.abs();
        } else if (!Integers.isPowerWithin(base, exponent, MOST_BITS)) {
            throw new Stopped(Stopped.Reason.NUMBER_LIMIT);
        }
        return base.pow(exponent.intValueExact());
    }

    private static Sum power(Sum base, Sum exponent) {
        if (base.isConstant() && exponent.isConstant()) {
            return Integers.isPowerWithin(base.constant(), exponent.constant(), MOST_BITS)
                    ? Sum.of(power(base.constant(), exponent.constant()))
                    : Sum.of(new Operation(Operator.POWER, base, exponent));
        } else if (exponent.isConstant() && exponent.constant().compareTo(BigInteger.valueOf(MOST_FACTORS)) <= 0) {
            return Collections.nCopies(exponent.constant().max(BigInteger.ZERO).intValueExact(), base).stream()
                    .reduce(Sum.ONE, Operation::product);
        }
        return Sum.of(new Operation(Operator.POWER, base, exponent));
    }

    private static Sum product(Sum left, Sum right) {
        if (left.isConstant() && !right.isConstant()) {
            return product(right, left);
        }
        // Repeated squaring would soon ask for one multiplication that no time limit can interrupt.
        return right.isConstant() && bits(left) + bits(right) <= MOST_BITS
                ? left.times(right.constant())
                : Sum.of(new Operation(Operator.TIMES, left, right));
    }

    private static int bits(Sum sum) {
        return Math.max(sum.constant().bitLength(), sum.coefficientAt(0).bitLength());
    }

    private static Sum division(Operator operator, Sum dividend, Sum divisor) {
        boolean quotient = operator == Operator.DIVIDE;
        if (divisor.equals(Sum.ZERO) || dividend.equals(Sum.ZERO)) {
            return Sum.ZERO;
        }
        if (divisor.isConstant()) {
            BigInteger by = divisor.constant();
            if (by.signum() < 0) {
                Sum positive = division(operator, dividend, divisor.negate());
                return quotient ? positive.negate() : positive;
            }
            if (quotient && dividend.asAtom() instanceof Operation inner && inner.isQuotientByConstant()) {
                return division(operator, inner.left, inner.right.times(by));
            }
            Interval quotients = dividend.range().quotient(divisor.range());
            if (quotients.isSingle()) {
                Sum whole = Sum.of(quotients.finite().first());
                return quotient ? whole : dividend.minus(whole.times(by));
            }
            if (Integers.divides(by, Integers.gcd(dividend.content(), dividend.constant()))) {
                return quotient ? dividend.dividedExactly(by) : Sum.ZERO;
            }
            Optional<Sum> digits =
                    dividend.atoms().size() > 1 && dividend.range().isAtLeast(BigInteger.ZERO)
                            ? Bits.lowDigits(dividend, by)
                            : Optional.empty();
            if (digits.isPresent()) {
                return quotient ? dividend.minus(digits.get()).dividedExactly(by) : digits.get();
            }
        }
        return Sum.of(new Operation(operator, dividend, divisor));
    }

    static Interval range(Operator operator, Interval left, Interval right) {
        return switch (operator) {
            case TIMES ->
                left.bits() + right.bits() > MOST_BITS
                        ? left.withShortEnds().times(right.withShortEnds())
                        : left.times(right);
            case DIVIDE -> left.quotient(right);
            case POWER -> left.power(right);
            case REMAINDER -> left.remainder(right);
            case BIT_AND -> Bits.rangeOfAnd(left, right);
            default -> throw SelfCheck.unhandled(operator);
        };
    }

    /** A constant divisor is always positive. */
    boolean isQuotientByConstant() {
        return operator == Operator.DIVIDE && right.isConstant();
    }

    public Operator operator() {
        return operator;
    }

    public Sum left() {
        return left;
    }

    public Sum right() {
        return right;
    }
}
