package org.playcount.games.symbolic;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.playcount.base.Stopped;
import org.playcount.base.numbers.Integers;
import org.playcount.games.term.Operator;

/**
 * A product, quotient, remainder or power that does not simplify. Division truncates toward zero. Dividing by zero gives
 * 0 and a negative exponent 1, which only keeps expressions total: a run fails before it does so.
 */
public final class Operation extends Atom {
    /** No product or power may be longer. */
    public static final int MOST_BITS = 1 << 19;

    // Up to here a power is written as a product, which every analysis knows more about.
    private static final int MOST_FACTORS = 4;

    private final Operator operator;
    private final Sum left;
    private final Sum right;

    private Operation(Operator operator, Sum left, Sum right) {
        super(operator.name(), List.of(left, right), range(operator, left.range(), right.range()));
        this.operator = operator;
        this.left = left;
        this.right = right;
    }

    /** Applies any operator, to both operands. */
    public static Sum apply(Operator operator, Sum left, Sum right) {
        return switch (operator) {
            case PLUS -> left.plus(right);
            case MINUS -> left.minus(right);
            case TIMES -> product(left, right);
            case DIVIDE, REMAINDER -> division(operator, left, right);
            case POWER -> power(left, right);
            case MIN -> Choice.of(Comparison.atLeast(right, left), left, right);
            case MAX -> Choice.of(Comparison.atLeast(left, right), left, right);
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

    /** Throws {@link Stopped} if it would be longer than {@link #MOST_BITS}. */
    public static BigInteger power(BigInteger base, BigInteger exponent) {
        if (exponent.signum() <= 0) {
            return BigInteger.ONE;
        } else if (base.abs().compareTo(BigInteger.ONE) <= 0) {
            return exponent.testBit(0) ? base : base.abs();
        } else if (!Integers.isPowerWithin(base, exponent, MOST_BITS)) {
            throw new Stopped(Stopped.Reason.MEMORY_LIMIT);
        }
        return base.pow(exponent.intValueExact());
    }

    private static Sum power(Sum base, Sum exponent) {
        if (base.isConstant() && exponent.isConstant()) {
            return Sum.of(power(base.constant(), exponent.constant()));
        } else if (exponent.isConstant() && exponent.constant().compareTo(BigInteger.valueOf(MOST_FACTORS)) <= 0) {
            return Collections.nCopies(exponent.constant().max(BigInteger.ZERO).intValueExact(), base).stream()
                    .reduce(Sum.ONE, Operation::product);
        }
        return Sum.of(new Operation(Operator.POWER, base, exponent));
    }

    private static Sum product(Sum left, Sum right) {
        // Repeated squaring would soon ask for one multiplication that no time limit can interrupt.
        if (bits(left) + bits(right) > MOST_BITS) {
            throw new Stopped(Stopped.Reason.MEMORY_LIMIT);
        }
        if (left.isConstant()) {
            return right.times(left.constant());
        }
        return right.isConstant() ? left.times(right.constant()) : Sum.of(new Operation(Operator.TIMES, left, right));
    }

    private static int bits(Sum sum) {
        return Stream.of(sum.range().least(), sum.range().greatest(), sum.constant(), sum.coefficientAt(0))
                .filter(Objects::nonNull)
                .mapToInt(BigInteger::bitLength)
                .max()
                .orElse(0);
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
        }
        return Sum.of(new Operation(operator, dividend, divisor));
    }

    static Interval range(Operator operator, Interval left, Interval right) {
        return switch (operator) {
            case TIMES -> left.times(right);
            case DIVIDE -> left.quotient(right);
            case POWER -> left.power(right);
            default -> left.remainder(right);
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
