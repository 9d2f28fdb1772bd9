package org.playcount.games.term;

import java.math.BigInteger;
import java.util.List;
import org.playcount.base.Stopped;
import org.playcount.base.numbers.Rational;

/** A chance or a weight as an expression over ratio constants, which keep their names, and over integers of the run, the operands. */
public sealed interface Chance {
    int GREATEST_EXPONENT = 100_000;
    Chance ONE = new Literal(Rational.ONE);

    /** Works the chance out, or throws {@link Undefined} where a run would fail. */
    <T> T in(Algebra<T> algebra, List<BigInteger> operands);

    /** What chances are worked out in: numbers with their derivatives, or formulas. */
    interface Algebra<T> {
        T number(Rational value);

        T named(RatioConstant constant);

        /** A sum, difference, product, quotient, minimum or maximum. */
        T combine(Operator operator, T left, T right, SourceRange range);

        T power(T base, int exponent);

        T real(Real call, T argument);

        /** Whether a run surely fails that takes this as a weight. */
        boolean isNegative(T weight);
    }

    /** A division by zero, a negative exponent or weight, or an index outside its table. */
    final class Undefined extends RuntimeException {
        private static final long serialVersionUID = 1L;

        public Undefined() {
            super(null, null, false, false);
        }
    }

    record Literal(Rational value) implements Chance {
        @Override
        public <T> T in(Algebra<T> algebra, List<BigInteger> operands) {
            return algebra.number(value);
        }
    }

    record Named(RatioConstant constant) implements Chance {
        @Override
        public <T> T in(Algebra<T> algebra, List<BigInteger> operands) {
            return algebra.named(constant);
        }
    }

    /** An integer, or a truth value as 0 or 1. */
    record Operand(int position) implements Chance {
        @Override
        public <T> T in(Algebra<T> algebra, List<BigInteger> operands) {
            return algebra.number(Rational.of(operands.get(position)));
        }
    }

    record Binary(Operator operator, Chance left, Chance right, SourceRange range) implements Chance {
        @Override
        public <T> T in(Algebra<T> algebra, List<BigInteger> operands) {
            return algebra.combine(operator, left.in(algebra, operands), right.in(algebra, operands), range);
        }
    }

    /** The exponent is a literal or an operand. */
    record Power(Chance base, Chance exponent) implements Chance {
        @Override
        public <T> T in(Algebra<T> algebra, List<BigInteger> operands) {
            BigInteger times = exponent instanceof Operand operand
                    ? operands.get(operand.position)
                    : ((Literal) exponent).value.numerator();
            if (times.signum() < 0) {
                throw new Undefined();
            } else if (times.compareTo(BigInteger.valueOf(GREATEST_EXPONENT)) > 0) {
                throw new Stopped(Stopped.Reason.NUMBER_LIMIT);
            }
            return algebra.power(base.in(algebra, operands), times.intValueExact());
        }
    }

    /** An entry of a table, or a branch of an {@code if}. */
    record Pick(Operand index, List<Chance> options) implements Chance {
        @Override
        public <T> T in(Algebra<T> algebra, List<BigInteger> operands) {
            BigInteger place = operands.get(index.position);
            if (place.signum() < 0 || place.compareTo(BigInteger.valueOf(options.size())) >= 0) {
                throw new Undefined();
            }
            return options.get(place.intValueExact()).in(algebra, operands);
        }
    }

    /** A real function of a constant, with its rounded value. */
    record Real(Function function, Chance argument, Rational value, SourceRange range) implements Chance {
        public enum Function {
            EXP,
            LN,
            SQRT
        }

        @Override
        public <T> T in(Algebra<T> algebra, List<BigInteger> operands) {
            return algebra.real(this, argument.in(algebra, operands));
        }
    }
}
