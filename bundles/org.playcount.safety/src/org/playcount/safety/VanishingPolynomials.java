package org.playcount.safety;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.playcount.base.Budget;
import org.playcount.games.symbolic.Operation;
import org.playcount.games.symbolic.Sum;
import org.playcount.games.symbolic.Variable;
import org.playcount.games.term.Operator;

/**
 * Finds polynomials that are zero at given points, as Buchberger and Möller do: the monomials are taken by degree, and
 * one whose values depend on those of earlier ones gives a polynomial. Its multiples are then left out.
 *
 * <p>It works modulo a prime, and finds only polynomials with small coefficients. Now and then one is not zero in the
 * integers.
 */
final class VanishingPolynomials {
    private static final long PRIME = Integer.MAX_VALUE;
    private static final BigInteger BIG_PRIME = BigInteger.valueOf(PRIME);
    private static final long LARGEST_COEFFICIENT = 20_000;
    private static final int MOST_MONOMIALS = 250;

    /** Its factors are the indexes of variables, in ascending order. */
    private record Monomial(List<Integer> factors, Sum term) {}

    /** A polynomial's values at the points, then its coefficients. It is 1 at the pivot, where later rows are 0. */
    private static final class Row {
        final long[] entries;
        final int pivot;

        Row(long[] entries, int pivot) {
            this.entries = entries;
            this.pivot = pivot;
        }
    }

    private final List<Variable> variables;
    private final long[][] points;
    private final List<Monomial> independent = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();
    private final List<Sum> found = new ArrayList<>();

    private VanishingPolynomials(List<Variable> variables, Collection<List<BigInteger>> points) {
        this.variables = variables;
        this.points = points.stream()
                .map(point -> point.stream()
                        .mapToLong(value -> value.mod(BIG_PRIME).longValue())
                        .toArray())
                .toArray(long[][]::new);
    }

    static List<Sum> of(List<Variable> variables, Collection<List<BigInteger>> points, int mostDegree, Budget budget) {
        VanishingPolynomials search = new VanishingPolynomials(variables, points);
        List<Monomial> monomials = List.of(new Monomial(List.of(), Sum.ONE));
        for (int degree = 0;
                degree <= mostDegree && search.independent.size() + monomials.size() <= MOST_MONOMIALS;
                degree++) {
            int first = search.independent.size();
            for (Monomial monomial : monomials) {
                budget.check();
                search.take(monomial);
            }
            monomials = search.nextDegree(search.independent.subList(first, search.independent.size()));
        }
        return search.found;
    }

    /** The monomials that have only these among their divisors of one degree less. */
    private List<Monomial> nextDegree(List<Monomial> lower) {
        Set<List<Integer>> divisors = lower.stream().map(Monomial::factors).collect(Collectors.toSet());
        List<Monomial> higher = new ArrayList<>();
        for (Monomial monomial : lower) {
            for (int variable = monomial.factors.stream().reduce(0, Math::max);
                    variable < variables.size();
                    variable++) {
                List<Integer> factors = Stream.concat(monomial.factors.stream(), Stream.of(variable))
                        .toList();
                if (IntStream.range(0, factors.size())
                        .mapToObj(left -> without(factors, left))
                        .allMatch(divisors::contains)) {
                    higher.add(new Monomial(
                            factors, Operation.apply(Operator.TIMES, monomial.term, Sum.of(variables.get(variable)))));
                }
            }
        }
        return higher;
    }

    private static List<Integer> without(List<Integer> factors, int index) {
        List<Integer> rest = new ArrayList<>(factors);
        rest.remove(index);
        return rest;
    }

    private void take(Monomial monomial) {
        long[] entries = new long[points.length + independent.size() + 1];
        Arrays.fill(entries, 0, points.length, 1);
        for (int factor : monomial.factors) {
            for (int point = 0; point < points.length; point++) {
                entries[point] = entries[point] * points[point][factor] % PRIME;
            }
        }
        entries[entries.length - 1] = 1;
        for (Row row : rows) {
            long multiple = PRIME - entries[row.pivot];
            for (int i = 0; i < row.entries.length; i++) {
                entries[i] = (entries[i] + multiple * row.entries[i]) % PRIME;
            }
        }
        OptionalInt pivot = IntStream.range(0, points.length)
                .filter(point -> entries[point] != 0)
                .findFirst();
        if (pivot.isEmpty()) {
            inIntegers(monomial, Arrays.copyOfRange(entries, points.length, entries.length - 1))
                    .ifPresent(found::add);
        } else {
            long inverse = BigInteger.valueOf(entries[pivot.getAsInt()])
                    .modInverse(BIG_PRIME)
                    .longValue();
            rows.add(new Row(
                    LongStream.of(entries).map(entry -> entry * inverse % PRIME).toArray(), pivot.getAsInt()));
            independent.add(monomial);
        }
    }

    /** Multiplies the polynomial until each of its coefficients is small. */
    private Optional<Sum> inIntegers(Monomial leading, long[] coefficients) {
        for (long multiple = 1; multiple <= LARGEST_COEFFICIENT; multiple++) {
            int small = 0;
            while (small < coefficients.length
                    && Math.abs(signed(coefficients[small] * multiple)) <= LARGEST_COEFFICIENT) {
                small++;
            }
            if (small == coefficients.length) {
                Sum polynomial = leading.term.times(BigInteger.valueOf(multiple));
                for (int i = 0; i < coefficients.length; i++) {
                    polynomial = polynomial.plus(
                            independent.get(i).term.times(BigInteger.valueOf(signed(coefficients[i] * multiple))));
                }
                return Optional.of(polynomial);
            }
        }
        return Optional.empty();
    }

    private static long signed(long number) {
        return (number + PRIME / 2) % PRIME - PRIME / 2;
    }
}
