package org.playcount.analysis.chains;

import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.playcount.base.Budget;
import org.playcount.base.numbers.Integers;
import org.playcount.base.numbers.Rational;
import org.playcount.base.numbers.Weight;

/** A dense transition matrix, as numerators over one denominator. Columns beyond the rows are absorbing states. */
public final class TransitionMatrix {
    private static final int BITS_PER_UNIT = 1024;

    private final BigInteger[][] entries;
    private final BigInteger denominator;

    private TransitionMatrix(BigInteger[][] entries, BigInteger denominator) {
        this.entries = entries;
        this.denominator = denominator;
    }

    public static TransitionMatrix of(List<List<Rational>> rows) {
        BigInteger common =
                rows.stream().flatMap(List::stream).map(Rational::denominator).reduce(BigInteger.ONE, Integers::lcm);
        return new TransitionMatrix(
                rows.stream()
                        .map(row -> row.stream()
                                .map(chance -> chance.numerator().multiply(common.divide(chance.denominator())))
                                .toArray(BigInteger[]::new))
                        .toArray(BigInteger[][]::new),
                common);
    }

    public List<Weight> row(int state) {
        return Stream.of(entries[state])
                .map(entry -> new Weight(entry, denominator))
                .toList();
    }

    /** The logarithm of the denominator, rounded up. */
    public int bits() {
        return denominator.subtract(BigInteger.ONE).bitLength();
    }

    /** The matrix of twice as many steps. */
    public TransitionMatrix squared(Budget budget) {
        BigInteger[][] square = new BigInteger[entries.length][];
        long cost = 1 + (long) Math.pow((double) bits() / BITS_PER_UNIT, 1.5);
        for (int i = 0; i < entries.length; i++) {
            BigInteger[] row = entries[i];
            square[i] = new BigInteger[row.length];
            for (int j = 0; j < row.length; j++) {
                BigInteger sum = j < entries.length ? BigInteger.ZERO : row[j].multiply(denominator);
                for (int k = 0; k < entries.length; k++) {
                    Integers.pollIfLong(row[k]);
                    sum = sum.add(row[k].multiply(entries[k][j]));
                }
                square[i][j] = sum;
                budget.spend(cost * (1 + entries.length / 8));
            }
        }
        return new TransitionMatrix(square, denominator.multiply(denominator));
    }

    public TransitionMatrix reduced() {
        BigInteger shared = Stream.of(entries).flatMap(Stream::of).reduce(denominator, Integers::gcd);
        return map(entry -> entry.divide(shared), denominator.divide(shared));
    }

    /** Rounds each entry to the given bits after the point, toward the floor or the ceiling. */
    public TransitionMatrix rounded(int bits, RoundingMode direction) {
        BinaryOperator<BigInteger> division = direction == RoundingMode.FLOOR ? Integers::floorDiv : Integers::ceilDiv;
        return map(entry -> division.apply(entry.shiftLeft(bits), denominator), BigInteger.ONE.shiftLeft(bits));
    }

    private TransitionMatrix map(UnaryOperator<BigInteger> change, BigInteger newDenominator) {
        return new TransitionMatrix(
                Stream.of(entries)
                        .map(row -> Stream.of(row)
                                .peek(Integers::pollIfLong)
                                .map(change)
                                .toArray(BigInteger[]::new))
                        .toArray(BigInteger[][]::new),
                newDenominator);
    }
}
