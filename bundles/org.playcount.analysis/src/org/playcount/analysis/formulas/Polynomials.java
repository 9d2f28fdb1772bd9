package org.playcount.analysis.formulas;

import static java.util.Objects.requireNonNull;

import cc.redberry.rings.Rings;
import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.PolynomialFactorDecomposition;
import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MonomialOrder;
import cc.redberry.rings.poly.multivar.MultivariateDivision;
import cc.redberry.rings.poly.multivar.MultivariateFactorization;
import cc.redberry.rings.poly.multivar.MultivariateGCD;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.playcount.analysis.results.RationalFunction;
import org.playcount.base.Budget;
import org.playcount.base.Numbering;
import org.playcount.base.Threshold;
import org.playcount.base.numbers.Rational;
import org.playcount.games.term.SourceRange;

/** The factors of quotients, by number. Each is primitive, and its lowest term is positive. Only this class uses the library. */
final class Polynomials {
    /** A formula is given up if one of its polynomials has more terms. */
    private static final Threshold POLYNOMIAL_TERMS = new Threshold("POLYNOMIAL_TERMS", 200, 20_000);

    /** A polynomial is only split into irreducible ones if its terms times its degree are at most so many. */
    private static final Threshold FACTORED_SIZE = new Threshold("FACTORED_SIZE", 0, 20_000);

    private static final int GREATEST_DEGREE = 1_000_000;
    private static final int HIGH_POWER = 8;
    private static final int PAIRS_PER_TERM = 500;
    private static final int PAIRS_PER_UNIT = 4;
    // What a greatest common divisor costs for each term.
    private static final int DIVISOR_COST = 10;

    private final List<String> names;
    private final Budget budget;
    private final MultivariatePolynomial<BigInteger> one;
    private final Numbering<MultivariatePolynomial<BigInteger>> factors = new Numbering<>();
    private final Map<Integer, Quotient> splittings = new HashMap<>();

    /** The names are the first factors. */
    Polynomials(List<String> names, Budget budget) {
        this.names = names;
        this.budget = budget;
        this.one = MultivariatePolynomial.one(names.size(), Rings.Z, MonomialOrder.GRLEX);
        IntStream.range(0, names.size()).forEach(variable -> factors.numberOf(one.createMonomial(variable, 1)));
    }

    static int exponent(long value) {
        if (Math.abs(value) > GREATEST_DEGREE) {
            throw tooLarge("a degree above %,d", GREATEST_DEGREE);
        }
        return (int) value;
    }

    private static NoFormula tooLarge(String what, long limit) {
        return new NoFormula(
                String.format(Locale.ROOT, "the formula grows too large, with " + what, limit),
                SourceRange.NOWHERE,
                true);
    }

    static Quotient factor(int number) {
        return new Quotient(Rational.ONE, new TreeMap<>(Map.of(number, 1)));
    }

    /** Both must be polynomials with whole coefficients. */
    Quotient sum(Quotient first, Quotient second) {
        return quotientOf(expanded(first).add(expanded(second)));
    }

    /** The greatest common divisor of two factors, and what is left of each without it; nothing if the divisor is 1. */
    Optional<List<Quotient>> commonDivisor(int first, int second) {
        if (first < names.size() || second < names.size()) {
            return Optional.empty();
        }
        MultivariatePolynomial<BigInteger> left = factors.values().get(first);
        MultivariatePolynomial<BigInteger> right = factors.values().get(second);
        budget.spend((long) DIVISOR_COST * (left.size() + right.size()));
        MultivariatePolynomial<BigInteger> divisor = MultivariateGCD.PolynomialGCD(left, right);
        return divisor.isConstant()
                ? Optional.empty()
                : Optional.of(List.of(
                        quotientOf(divisor.clone()),
                        quotientOf(MultivariateDivision.divideExact(left, divisor)),
                        quotientOf(MultivariateDivision.divideExact(right, divisor))));
    }

    /** The factor as a product of irreducible ones, unless it is large. */
    Quotient split(int number) {
        return splittings.computeIfAbsent(number, this::factorised);
    }

    private Quotient factorised(int number) {
        MultivariatePolynomial<BigInteger> polynomial = factors.values().get(number);
        long size = (long) polynomial.size() * polynomial.degreeMax();
        if (polynomial.degreeSum() == 1 || size > budget.thresholds().of(FACTORED_SIZE)) {
            return factor(number);
        }
        budget.spend(size);
        PolynomialFactorDecomposition<MultivariatePolynomial<BigInteger>> parts;
        try {
            parts = MultivariateFactorization.Factor(polynomial.clone());
        } catch (RuntimeException libraryFault) {
            // The library fails on a rare polynomial, and factors only make a formula shorter.
            return factor(number);
        }
        Quotient product = Quotient.ONE;
        for (int i = 0; i < parts.size(); i++) {
            product = product.joined(quotientOf(parts.get(i).clone()).power(parts.getExponent(i)));
        }
        // The library's unit can have the wrong sign, as for (1 − p)²(1 − q)(1 − r). Factors have no sign, so it is 1.
        Quotient unsigned = new Quotient(Rational.ONE, product.powers());
        return expanded(unsigned).equals(polynomial) ? unsigned : factor(number);
    }

    /** A polynomial with a whole coefficient, as one product. */
    RationalFunction.Product asProduct(Quotient polynomial) {
        return new RationalFunction.Product(
                polynomial.coefficient().numerator(),
                polynomial.powers().entrySet().stream()
                        .sorted(Comparator.comparingInt(
                                power -> factors.values().get(power.getKey()).size()))
                        .map(power -> new RationalFunction.Power(
                                power.getKey() < names.size()
                                        ? new RationalFunction.Name(names.get(power.getKey()))
                                        : written(factors.values().get(power.getKey())),
                                power.getValue()))
                        .toList());
    }

    /** Whether a sum is raised so high that multiplying it out is not worth trying. */
    boolean hasHighPower(Quotient quotient) {
        return quotient.powers().tailMap(names.size()).values().stream()
                .anyMatch(power -> Math.abs(power) > HIGH_POWER);
    }

    /** A polynomial with a whole coefficient, multiplied out. */
    RationalFunction.Polynomial asSum(Quotient polynomial) {
        return written(expanded(polynomial));
    }

    /** By rising degree, and within a degree with the earlier names first. */
    private RationalFunction.Polynomial written(MultivariatePolynomial<BigInteger> polynomial) {
        return new RationalFunction.Polynomial(termsOf(polynomial)
                .map(term -> new RationalFunction.Product(
                        new java.math.BigInteger(term.coefficient.toByteArray()),
                        IntStream.range(0, names.size())
                                .filter(name -> term.exponents[name] > 0)
                                .mapToObj(name -> new RationalFunction.Power(
                                        new RationalFunction.Name(names.get(name)), term.exponents[name]))
                                .toList()))
                .toList());
    }

    private static Stream<Monomial<BigInteger>> termsOf(MultivariatePolynomial<BigInteger> polynomial) {
        return polynomial.collection().stream()
                .sorted(Comparator.comparingInt((Monomial<BigInteger> term) -> term.totalDegree)
                        .thenComparing((first, second) -> Arrays.compare(second.exponents, first.exponents)));
    }

    /** The library's operations change their left operand, so each result is a new object. */
    private MultivariatePolynomial<BigInteger> expanded(Quotient polynomial) {
        MultivariatePolynomial<BigInteger> product =
                one.createConstant(new BigInteger(polynomial.coefficient().numerator()));
        for (Map.Entry<Integer, Integer> power : polynomial.powers().entrySet()) {
            MultivariatePolynomial<BigInteger> factor = factors.values().get(power.getKey());
            boolean isName = power.getKey() < names.size();
            for (int left = isName ? 1 : power.getValue(); left > 0; left--) {
                long pairs = (long) product.size() * factor.size();
                requireSmall(pairs / PAIRS_PER_TERM);
                budget.spend(1 + pairs * (1 + product.lc().bitLength() / Long.SIZE) / PAIRS_PER_UNIT);
                product = product.multiply(isName ? one.createMonomial(power.getKey(), power.getValue()) : factor);
                requireSmall(product.size());
            }
        }
        return product;
    }

    private void requireSmall(long terms) {
        long most = budget.thresholds().of(POLYNOMIAL_TERMS);
        if (terms > most) {
            throw tooLarge("more than %,d terms", most);
        }
    }

    /** Takes out the content, and the powers of names that all terms share. The polynomial is used up. */
    private Quotient quotientOf(MultivariatePolynomial<BigInteger> polynomial) {
        if (polynomial.isZero()) {
            return Quotient.ZERO;
        }
        requireSmall(polynomial.size());
        budget.spend(polynomial.size());
        int[] shared = polynomial.monomialContent().exponents;
        BigInteger content = polynomial
                .content()
                .abs()
                .multiply(BigInteger.valueOf(termsOf(polynomial)
                        .findFirst()
                        .orElseThrow()
                        .coefficient
                        .signum()));
        SortedMap<Integer, Integer> powers = new TreeMap<>();
        IntStream.range(0, shared.length)
                .filter(name -> shared[name] > 0)
                .forEach(name -> powers.put(name, shared[name]));
        if (polynomial.size() > 1) {
            powers.put(factors.numberOf(requireNonNull(polynomial.divideOrNull(new Monomial<>(shared, content)))), 1);
        }
        return new Quotient(Rational.of(new java.math.BigInteger(content.toByteArray())), powers);
    }
}
