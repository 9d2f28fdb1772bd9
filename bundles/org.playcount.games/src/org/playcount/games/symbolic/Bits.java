package org.playcount.games.symbolic;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.playcount.base.Budget;
import org.playcount.base.numbers.Integers;
import org.playcount.base.numbers.Range;
import org.playcount.games.term.Operator;

/**
 * Bit operations in two's complement, on integers of any size. A constant mask or shift becomes quotients and
 * remainders by powers of two, which are counted without trying each value.
 */
public final class Bits {
    private Bits() {}

    static Sum and(Sum left, Sum right) {
        if (left.isConstant() && right.isConstant()) {
            return Sum.of(left.constant().and(right.constant()));
        } else if (left.isConstant()) {
            return masked(right, left.constant());
        } else if (right.isConstant()) {
            return masked(left, right.constant());
        }
        return left.equals(right) ? left : Sum.of(new Operation(Operator.BIT_AND, left, right));
    }

    /** Each run of ones in the mask keeps the difference of two residues. */
    private static Sum masked(Sum value, BigInteger mask) {
        if (mask.signum() < 0) {
            return value.minus(masked(value, mask.not()));
        }
        Sum kept = Sum.ZERO;
        for (BigInteger rest = mask; rest.signum() > 0; ) {
            Budget.pollGoverning();
            BigInteger start = BigInteger.ONE.shiftLeft(rest.getLowestSetBit());
            BigInteger end = BigInteger.ONE.shiftLeft(rest.add(start).getLowestSetBit());
            kept = kept.plus(residue(value, end)).minus(residue(value, start));
            rest = rest.subtract(end.subtract(start));
        }
        return kept;
    }

    /** From 0 to below the modulus, also for a negative value. */
    private static Sum residue(Sum value, BigInteger modulus) {
        Sum divisor = Sum.of(modulus);
        Optional<Sum> digits = lowDigits(value, modulus);
        return digits.isPresent()
                ? digits.get()
                : modulus.equals(BigInteger.ONE)
                        ? Sum.ZERO
                        : Choice.of(
                                Comparison.atLeast(value, Sum.ZERO),
                                Operation.apply(Operator.REMAINDER, value, divisor),
                                Operation.apply(Operator.REMAINDER, value.plus(Sum.ONE), divisor)
                                        .plus(divisor)
                                        .minus(Sum.ONE));
    }

    /** Rounds down, for a positive divisor. */
    static Sum floorQuotient(Sum value, Sum divisor) {
        Optional<Sum> digits = divisor.isConstant() && divisor.constant().signum() > 0
                ? lowDigits(value, divisor.constant())
                : Optional.empty();
        if (digits.isPresent()) {
            return value.minus(digits.get()).dividedExactly(divisor.constant());
        }
        return Choice.of(
                Comparison.atLeast(value, Sum.ZERO),
                Operation.apply(Operator.DIVIDE, value, divisor),
                Operation.apply(Operator.DIVIDE, value.plus(Sum.ONE), divisor).minus(Sum.ONE));
    }

    /** The value's residue, if that is just the terms which are no multiples of the modulus, as for a number that is written in digits. */
    static Optional<Sum> lowDigits(Sum value, BigInteger modulus) {
        Sum low = Sum.of(value.constant().mod(modulus));
        for (int i = 0; i < value.atoms().size(); i++) {
            if (!Integers.divides(modulus, value.coefficientAt(i))) {
                Interval range = value.atoms().get(i).range();
                if (range.least() == null || range.greatest() == null) {
                    return Optional.empty();
                }
                low = low.plus(Sum.of(value.atoms().get(i)).times(value.coefficientAt(i)));
            }
        }
        Range values = low.range().finite();
        BigInteger carry = Integers.floorDiv(values.first(), modulus).multiply(modulus);
        return Optional.of(low.minus(Sum.of(carry)))
                .filter(any -> values.last().subtract(carry).compareTo(modulus) < 0);
    }

    /** If the atom is a residue or a quotient that is rounded down, the same of another operand. */
    public static Optional<Sum> withOperand(Atom atom, UnaryOperator<Sum> change) {
        if (atom instanceof Choice choice
                && choice.whenTrue().asAtom() instanceof Operation division
                && division.right().isConstant()
                && division.operator().divides()) {
            UnaryOperator<Sum> operation = division.operator() == Operator.DIVIDE
                    ? operand -> floorQuotient(operand, division.right())
                    : operand -> residue(operand, division.right().constant());
            return Optional.of(division.left())
                    .filter(operand -> operation.apply(operand).equals(Sum.of(atom)))
                    .map(change)
                    .map(operation);
        }
        return Optional.empty();
    }

    /** An operand that is not negative bounds the result. Otherwise the result is no longer than the operands. */
    static Interval rangeOfAnd(Interval left, Interval right) {
        Interval range = Interval.ALL;
        Interval both = left.join(right);
        BigInteger least = both.least();
        if (least != null) {
            range = new Interval(BigInteger.ONE.shiftLeft(least.bitLength()).negate(), both.greatest());
        }
        for (Interval operand : List.of(left, right)) {
            if (operand.isAtLeast(BigInteger.ZERO)) {
                range = range.meet(new Interval(BigInteger.ZERO, operand.greatest()));
            }
        }
        return range;
    }
}
