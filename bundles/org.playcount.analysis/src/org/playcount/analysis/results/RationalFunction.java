package org.playcount.analysis.results;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.playcount.base.Budget;
import org.playcount.base.numbers.Rational;
import org.playcount.base.numbers.Weight;

/** A quotient of polynomials in lowest terms, as it is written: each may be a sum of products of powers of sums. */
public record RationalFunction(Polynomial numerator, Polynomial denominator) {
    /** A name, or a polynomial in brackets. */
    public sealed interface Base {
        Rational at(Map<String, Rational> point);

        /** About how many characters it takes. */
        long length();
    }

    public record Name(String text) implements Base {
        @Override
        public Rational at(Map<String, Rational> point) {
            return requireNonNull(point.get(text));
        }

        @Override
        public long length() {
            return text.length();
        }
    }

    public record Power(Base base, int exponent) {}

    public record Product(BigInteger coefficient, List<Power> powers) {
        Rational at(Map<String, Rational> point) {
            Budget.pollGoverning();
            return powers.stream()
                    .map(power -> power.base.at(point).power(power.exponent))
                    .reduce(Rational.of(coefficient), Rational::times);
        }

        long length() {
            return (coefficient.abs().equals(BigInteger.ONE) && !powers.isEmpty()
                            ? 0
                            : 1 + coefficient.abs().bitLength() * 3L / 10)
                    + powers.stream()
                            .mapToLong(power -> 1
                                    + power.base.length()
                                    + (power.exponent == 1
                                            ? 0
                                            : 1
                                                    + Integer.toString(power.exponent)
                                                            .length()))
                            .sum();
        }
    }

    /** Zero has no products. */
    public record Polynomial(List<Product> products) implements Base {
        public static final Polynomial ONE = new Polynomial(List.of(new Product(BigInteger.ONE, List.of())));

        @Override
        public Rational at(Map<String, Rational> point) {
            return products.stream()
                    .map(product -> Weight.of(product.at(point)))
                    .reduce(Weight.ZERO, Weight::plus)
                    .reduced();
        }

        @Override
        public long length() {
            return products.stream().mapToLong(product -> 2 + product.length()).sum();
        }
    }

    public Rational at(Map<String, Rational> point) {
        return numerator.at(point).dividedBy(denominator.at(point));
    }

    public long length() {
        return numerator.length() + denominator.length();
    }
}
