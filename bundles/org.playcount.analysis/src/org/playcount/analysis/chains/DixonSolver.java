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
import org.playcount.base.Budget;
import org.playcount.base.Threshold;
import org.playcount.base.numbers.Integers;
import org.playcount.base.numbers.Weight;

/**
 * Solves a sparse integer system exactly by Dixon's p-adic lifting: the matrix is factorised once, modulo a prime, and
 * each pass gives one more digit of the solution. A solution is checked against the system before it is returned.
 */
final class DixonSolver {
    /** Linear systems are solved modulo the first prime above this that suits them. */
    private static final Threshold PRIME_FLOOR = new Threshold("PRIME_FLOOR", 1, 2_000_000_000);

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
                throw new Elimination.Breakdown();
            }
            // The inverse of 1 − own, by the extended algorithm of Euclid.
            long inverse = 0;
            long nextInverse = 1;
            int remainder = (int) prime;
            for (int next = Math.floorMod(1 - own, remainder); next != 0; ) {
                int quotient = remainder / next;
                int rest = remainder - quotient * next;
                long factor = inverse - quotient * nextInverse;
                remainder = next;
                next = rest;
                inverse = nextInverse;
                nextInverse = factor;
            }
            return Math.floorMod(inverse, prime);
        }
    }

    private final List<Map<Integer, BigInteger>> matrix;
    private final List<BigInteger> rightSide;
    private final Budget budget;

    private DixonSolver(List<Map<Integer, BigInteger>> matrix, List<BigInteger> rightSide, Budget budget) {
        this.matrix = matrix;
        this.rightSide = rightSide;
        this.budget = budget;
    }

    /** @param matrix by rows; no principal minor may be zero, which holds for a Markov chain that can be left */
    static List<Weight> solve(List<Map<Integer, BigInteger>> matrix, List<Weight> rightSide, Budget budget) {
        // The common factor of the right side can be huge, and is kept out of the system.
        BigInteger denominator = rightSide.stream().map(Weight::denominator).reduce(BigInteger.ONE, Integers::lcm);
        List<BigInteger> whole = rightSide.stream()
                .map(weight -> weight.numerator().multiply(denominator.divide(weight.denominator())))
                .toList();
        BigInteger factor =
                whole.stream().reduce(BigInteger.ZERO, Integers::gcd).max(BigInteger.ONE);
        DixonSolver solver = new DixonSolver(
                matrix, whole.stream().map(value -> value.divide(factor)).toList(), budget);
        BigInteger prime =
                BigInteger.valueOf(budget.thresholds().of(PRIME_FLOOR)).nextProbablePrime();
        while (true) {
            try {
                return solver.lift(prime).stream()
                        .map(value -> value.times(new Weight(factor, denominator)))
                        .toList();
            } catch (Elimination.Breakdown singular) {
                prime = prime.nextProbablePrime();
            }
        }
    }

    private List<Weight> lift(BigInteger prime) {
        Elimination factors = new Elimination(matrix.size(), new Residues(prime.longValueExact()), budget);
        for (int row = 0; row < matrix.size(); row++) {
            factors.add(row, row, 1);
            for (Map.Entry<Integer, BigInteger> entry : matrix.get(row).entrySet()) {
                factors.add(
                        row,
                        entry.getKey(),
                        entry.getValue().negate().mod(prime).longValue());
            }
        }
        factors.run();
        BigInteger[] residual = rightSide.toArray(BigInteger[]::new);
        List<BigInteger> known = new ArrayList<>(Collections.nCopies(residual.length, BigInteger.ZERO));
        BigInteger modulus = BigInteger.ONE;
        for (int digits = 1, nextTry = 2; ; digits++) {
            budget.spend(factors.size() / 100 + residual.length * (1L + digits / 1000));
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

    /** Rational reconstruction: the fractions behind the residues, if there are enough digits by now. */
    private Optional<List<Weight>> reconstruct(List<BigInteger> residues, BigInteger modulus) {
        int mostBits = Math.max(0, modulus.bitLength() / 2 - 1);
        BigInteger denominator = BigInteger.ONE;
        List<Weight> fractions = new ArrayList<>();
        for (BigInteger residue : residues) {
            BigInteger[] remainders = {modulus, residue.multiply(denominator).mod(modulus)};
            BigInteger[] factors = {BigInteger.ZERO, BigInteger.ONE};
            budget.spend(1 + mostBits / 64);
            // Euclid's algorithm, stopped half way, finds the fraction with the least numerator and denominator.
            while (remainders[1].bitLength() > mostBits) {
                budget.spend(1 + mostBits / 8192);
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
        budget.poll();
        BigInteger sum = BigInteger.ZERO;
        for (Map.Entry<Integer, BigInteger> entry : matrix.get(row).entrySet()) {
            sum = sum.add(entry.getValue().multiply(vector.apply(entry.getKey())));
        }
        return sum;
    }
}
