package org.playcount.analysis.chains;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.playcount.base.Progress;
import org.playcount.base.Threshold;
import org.playcount.base.numbers.Weight;

/**
 * Solves a sparse integer system exactly by Dixon's p-adic lifting: the matrix is factorised once, modulo a prime, and
 * each pass gives one more digit of the solution. A solution is checked against the system before it is returned.
 */
final class ExactSolver {

    /** Unwinds the elimination when a pivot is a multiple of the prime. */
    private static final class Singular extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Singular() {
            super(null, null, false, false);
        }
    }

    /** @param prime below 2³¹ */
    private record Residues(long prime) implements Elimination.Arithmetic {
        @Override
        public long plus(long first, long second) {
            return first + second < prime ? first + second : first + second - prime;
        }

        @Override
        public long times(long first, long second) {
            return first * second % prime;
        }

        @Override
        public long scale(long own, long[] others) {
            if (own == 1) {
                throw new Singular();
            }
            // Euclid's algorithm, keeping the multiple of 1 − own that each remainder is.
            int larger = (int) prime;
            int smaller = (int) ((prime + 1 - own) % prime);
            long before = 0;
            long inverse = 1;
            while (smaller > 1) {
                int remainder = larger % smaller;
                long next = before - larger / smaller * inverse;
                larger = smaller;
                smaller = remainder;
                before = inverse;
                inverse = next;
            }
            return Math.floorMod(inverse, prime);
        }
    }

    private final List<Map<Integer, BigInteger>> matrix;
    private final List<BigInteger> rightSide;
    private final Progress progress;

    private ExactSolver(List<Map<Integer, BigInteger>> matrix, List<BigInteger> rightSide, Progress progress) {
        this.matrix = matrix;
        this.rightSide = rightSide;
        this.progress = progress;
    }

    /**
     * The solution, over one common denominator.
     *
     * @param matrix by rows; no principal minor may be zero, which holds for a Markov chain that can be left
     */
    static List<Weight> solve(List<Map<Integer, BigInteger>> matrix, List<BigInteger> rightSide, Progress progress) {
        BigInteger prime = BigInteger.valueOf(progress.thresholds().of(Threshold.PRIME_FLOOR));
        while (true) {
            prime = prime.nextProbablePrime();
            Optional<Elimination> factors = factorise(matrix, prime, progress);
            if (factors.isPresent()) {
                return new ExactSolver(matrix, rightSide, progress).lift(factors.get(), prime);
            }
        }
    }

    private static Optional<Elimination> factorise(
            List<Map<Integer, BigInteger>> matrix, BigInteger prime, Progress progress) {
        Elimination factors = new Elimination(matrix.size(), new Residues(prime.longValueExact()), progress);
        for (int i = 0; i < matrix.size(); i++) {
            int row = i;
            factors.add(row, row, 1);
            matrix.get(row)
                    .forEach((column, entry) ->
                            factors.add(row, column, entry.negate().mod(prime).longValue()));
        }
        try {
            factors.run();
            return Optional.of(factors);
        } catch (Singular unsuitable) {
            return Optional.empty();
        }
    }

    private List<Weight> lift(Elimination factors, BigInteger prime) {
        BigInteger[] residual = rightSide.toArray(BigInteger[]::new);
        List<BigInteger> known = new ArrayList<>(Collections.nCopies(residual.length, BigInteger.ZERO));
        BigInteger modulus = BigInteger.ONE;
        for (int digits = 1, nextTry = 2; ; digits++) {
            progress.spend(factors.size() / 100 + residual.length * (1L + digits / 1000));
            long[] digit = Stream.of(residual)
                    .mapToLong(value -> value.mod(prime).longValue())
                    .toArray();
            factors.solve(digit);
            for (int i = 0; i < residual.length; i++) {
                residual[i] = residual[i]
                        .subtract(product(i, column -> BigInteger.valueOf(digit[column])))
                        .divide(prime);
                known.set(i, known.get(i).add(modulus.multiply(BigInteger.valueOf(digit[i]))));
            }
            modulus = modulus.multiply(prime);
            if (digits == nextTry) {
                nextTry += 1 + nextTry / 2;
                Optional<List<Weight>> solution = reconstruct(known, modulus);
                if (solution.isPresent()) {
                    return solution.get();
                }
            }
        }
    }

    /** The fractions that the residues stand for, if there are enough digits by now. */
    private Optional<List<Weight>> reconstruct(List<BigInteger> residues, BigInteger modulus) {
        int mostBits = Math.max(0, modulus.bitLength() / 2 - 1);
        BigInteger denominator = BigInteger.ONE;
        List<Weight> fractions = new ArrayList<>();
        for (BigInteger residue : residues) {
            BigInteger[] remainders = {modulus, residue.multiply(denominator).mod(modulus)};
            BigInteger[] factors = {BigInteger.ZERO, BigInteger.ONE};
            progress.spend(1 + mostBits / 64);
            // Euclid's algorithm, stopped half way, finds the fraction with the least numerator and denominator.
            while (remainders[1].bitLength() > mostBits) {
                progress.spend(1 + mostBits / 8192);
                BigInteger[] division = remainders[0].divideAndRemainder(remainders[1]);
                remainders = new BigInteger[] {remainders[1], division[1]};
                factors = new BigInteger[] {factors[1], factors[0].subtract(division[0].multiply(factors[1]))};
            }
            denominator = denominator.multiply(factors[1].abs());
            if (denominator.bitLength() > mostBits) {
                return Optional.empty();
            }
            fractions.add(new Weight(factors[1].signum() < 0 ? remainders[1].negate() : remainders[1], denominator));
        }
        BigInteger common = denominator;
        List<Weight> solution = fractions.stream()
                .map(fraction ->
                        new Weight(fraction.numerator().multiply(common.divide(fraction.denominator())), common))
                .toList();
        boolean solves = IntStream.range(0, matrix.size())
                .allMatch(i -> product(i, column -> solution.get(column).numerator())
                        .equals(rightSide.get(i).multiply(common)));
        return solves ? Optional.of(solution) : Optional.empty();
    }

    private BigInteger product(int row, IntFunction<BigInteger> vector) {
        progress.poll();
        BigInteger sum = BigInteger.ZERO;
        for (Map.Entry<Integer, BigInteger> entry : matrix.get(row).entrySet()) {
            sum = sum.add(entry.getValue().multiply(vector.apply(entry.getKey())));
        }
        return sum;
    }
}
