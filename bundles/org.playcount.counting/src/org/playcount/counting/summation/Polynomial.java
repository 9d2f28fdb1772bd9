package org.playcount.counting.summation;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.playcount.base.Budget;
import org.playcount.base.numbers.Integers;
import org.playcount.base.numbers.Rational;
import org.playcount.counting.LinearForm;

/** An immutable polynomial in numbered variables, with integer coefficients over one common denominator. */
public final class Polynomial {
    public static final Polynomial ZERO = constant(BigInteger.ZERO);
    public static final Polynomial ONE = constant(BigInteger.ONE);

    private final Map<Monomial, BigInteger> terms;
    private final BigInteger denominator;

    /** Takes the map over. */
    private Polynomial(Map<Monomial, BigInteger> terms, BigInteger denominator) {
        terms.values().removeIf(coefficient -> coefficient.signum() == 0);
        BigInteger common = denominator;
        for (BigInteger coefficient : terms.values()) {
            if (common.equals(BigInteger.ONE)) {
                break;
            }
            common = Integers.gcd(common, coefficient);
        }
        BigInteger divisor = common;
        if (!divisor.equals(BigInteger.ONE)) {
            terms.replaceAll((monomial, coefficient) -> coefficient.divide(divisor));
        }
        this.terms = terms;
        this.denominator = denominator.divide(divisor);
    }

    public static Polynomial constant(BigInteger value) {
        return new Polynomial(new HashMap<>(Map.of(Monomial.ONE, value)), BigInteger.ONE);
    }

    /** How many terms there are. */
    public int size() {
        return terms.size();
    }

    public boolean isZero() {
        return terms.isEmpty();
    }

    public int degreeIn(int variable) {
        int degree = 0;
        for (Monomial monomial : terms.keySet()) {
            degree = Math.max(degree, monomial.exponentOf(variable));
        }
        return degree;
    }

    /** The value where all variables are zero. */
    public Rational constantTerm() {
        return Rational.of(terms.getOrDefault(Monomial.ONE, BigInteger.ZERO), denominator);
    }

    public Polynomial plus(Polynomial other) {
        BigInteger common = Integers.lcm(denominator, other.denominator);
        Map<Monomial, BigInteger> sum = scaled(common.divide(denominator));
        other.scaled(common.divide(other.denominator))
                .forEach((monomial, coefficient) -> add(sum, monomial, coefficient));
        return new Polynomial(sum, common);
    }

    public Polynomial minus(Polynomial other) {
        return plus(other.negate());
    }

    public Polynomial negate() {
        return times(BigInteger.ONE.negate());
    }

    public Polynomial times(BigInteger factor) {
        return factor.equals(BigInteger.ONE) ? this : new Polynomial(scaled(factor), denominator);
    }

    public Polynomial times(Rational factor) {
        return factor.equals(Rational.ONE)
                ? this
                : new Polynomial(scaled(factor.numerator()), denominator.multiply(factor.denominator()));
    }

    public Polynomial times(LinearForm form) {
        Map<Monomial, BigInteger> product = new HashMap<>();
        terms.forEach((monomial, coefficient) -> addProduct(product, monomial, coefficient, form));
        return new Polynomial(product, denominator);
    }

    /** The positive number that leaves coprime integer coefficients when divided out. */
    public Rational content() {
        return Rational.of(terms.values().stream().reduce(BigInteger.ZERO, Integers::gcd), denominator);
    }

    public Set<Integer> variables() {
        Set<Integer> variables = new TreeSet<>();
        terms.keySet()
                .forEach(monomial ->
                        IntStream.range(0, monomial.size()).forEach(i -> variables.add(monomial.variableAt(i))));
        return variables;
    }

    /** Gives each term's exponents, by variable, and its coefficient. */
    public void forEachTerm(BiConsumer<Map<Integer, Integer>, Rational> action) {
        terms.forEach((monomial, coefficient) -> action.accept(
                IntStream.range(0, monomial.size())
                        .boxed()
                        .collect(Collectors.toMap(monomial::variableAt, monomial::exponentAt)),
                Rational.of(coefficient, denominator)));
    }

    /** The renaming must be one to one. */
    public Polynomial renamed(IntUnaryOperator renaming) {
        Map<Monomial, BigInteger> renamed = new HashMap<>();
        terms.forEach((monomial, coefficient) -> {
            Monomial target = Monomial.ONE;
            for (int i = 0; i < monomial.size(); i++) {
                target = target.withExponent(renaming.applyAsInt(monomial.variableAt(i)), monomial.exponentAt(i));
            }
            renamed.put(target, coefficient);
        });
        return new Polynomial(renamed, denominator);
    }

    /** Replaces a variable by a form, which may mention that variable itself. */
    public Polynomial substitute(int variable, LinearForm value) {
        int degree = degreeIn(variable);
        if (degree == 0) {
            return this;
        }
        Map<Integer, Map<Monomial, BigInteger>> byPower = new HashMap<>();
        terms.forEach((monomial, coefficient) -> byPower.computeIfAbsent(
                        monomial.exponentOf(variable), power -> new HashMap<>())
                .put(monomial.withExponent(variable, 0), coefficient));
        Map<Monomial, BigInteger> horner = Map.of();
        for (int power = degree; power >= 0; power--) {
            Budget.pollGoverning();
            Map<Monomial, BigInteger> next = byPower.computeIfAbsent(power, absent -> new HashMap<>());
            horner.forEach((monomial, coefficient) -> addProduct(next, monomial, coefficient, value));
            horner = next;
        }
        return new Polynomial(horner, denominator);
    }

    /** The polynomial F with {@code F(x + 1) − F(x)} equal to this one and {@code F(0) = 0}, x being the variable. */
    public Polynomial antidifference(int variable) {
        BigInteger common = BigInteger.ONE;
        for (int power = degreeIn(variable); power > 0; power--) {
            common = Integers.lcm(common, PowerSums.of(power).denominator());
        }
        Map<Monomial, BigInteger> sum = new HashMap<>();
        for (Map.Entry<Monomial, BigInteger> term : terms.entrySet()) {
            PowerSums.Formula formula = PowerSums.of(term.getKey().exponentOf(variable));
            BigInteger factor = term.getValue().multiply(common.divide(formula.denominator()));
            for (int power = 1; power < formula.numerators().size(); power++) {
                BigInteger numerator = formula.numerators().get(power);
                if (numerator.signum() != 0) {
                    add(sum, term.getKey().withExponent(variable, power), factor.multiply(numerator));
                }
            }
        }
        return new Polynomial(sum, denominator.multiply(common));
    }

    private Map<Monomial, BigInteger> scaled(BigInteger factor) {
        Map<Monomial, BigInteger> result = new HashMap<>(terms);
        if (!factor.equals(BigInteger.ONE)) {
            result.replaceAll((monomial, coefficient) -> coefficient.multiply(factor));
        }
        return result;
    }

    private static void addProduct(
            Map<Monomial, BigInteger> sum, Monomial monomial, BigInteger coefficient, LinearForm form) {
        if (form.constantTerm().signum() != 0) {
            add(sum, monomial, coefficient.multiply(form.constantTerm()));
        }
        for (int i = 0; i < form.size(); i++) {
            add(sum, monomial.times(form.variableAt(i)), coefficient.multiply(form.coefficientAt(i)));
        }
    }

    private static void add(Map<Monomial, BigInteger> sum, Monomial monomial, BigInteger coefficient) {
        Integers.pollIfLong(coefficient);
        sum.merge(monomial, coefficient, BigInteger::add);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Polynomial that && denominator.equals(that.denominator) && terms.equals(that.terms);
    }

    @Override
    public int hashCode() {
        return terms.hashCode();
    }
}
