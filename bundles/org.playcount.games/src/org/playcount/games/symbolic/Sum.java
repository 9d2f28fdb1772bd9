package org.playcount.games.symbolic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.playcount.base.numbers.Integers;

/** An integer expression in linear normal form: a constant plus multiples of distinct atoms. */
public final class Sum extends Value {
    public static final Sum ZERO = of(BigInteger.ZERO);
    public static final Sum ONE = of(BigInteger.ONE);

    // Variables by number, then the rest. Two unequal atoms rarely tie, and then only a simplification is lost.
    private static final Comparator<Atom> ORDER = Comparator.<Atom>comparingInt(
                    atom -> atom instanceof Variable variable ? variable.number() : Integer.MAX_VALUE)
            .thenComparingInt(Atom::hashCode);

    private final List<Atom> atoms;
    // The coefficient of each atom, then the constant.
    private final List<BigInteger> numbers;
    private final Interval range;

    private Sum(List<Atom> atoms, List<BigInteger> numbers) {
        super(numbers, atoms);
        this.atoms = atoms;
        this.numbers = numbers;
        this.range = range(Atom::range);
    }

    public static Sum of(BigInteger constant) {
        return new Sum(List.of(), List.of(constant));
    }

    public static Sum of(Atom atom) {
        Interval range = atom.range();
        return range.isSingle()
                ? of(range.finite().first())
                : new Sum(List.of(atom), List.of(BigInteger.ONE, BigInteger.ZERO));
    }

    public List<Atom> atoms() {
        return atoms;
    }

    public BigInteger coefficientAt(int position) {
        return numbers.get(position);
    }

    public BigInteger constant() {
        return numbers.get(atoms.size());
    }

    public boolean isConstant() {
        return atoms.isEmpty();
    }

    /** The atom, if the sum is nothing else. */
    public @Nullable Atom asAtom() {
        return atoms.size() == 1
                        && coefficientAt(0).equals(BigInteger.ONE)
                        && constant().signum() == 0
                ? atoms.get(0)
                : null;
    }

    /** Contains every value that the sum can take. */
    public Interval range() {
        return range;
    }

    Interval range(Function<Atom, Interval> ranges) {
        Interval total = Interval.only(constant());
        for (int i = 0; i < atoms.size(); i++) {
            total = total.plus(ranges.apply(atoms.get(i)).times(coefficientAt(i)));
        }
        return total;
    }

    /** Reads a truth value, 0 or 1, as a formula. */
    public Formula isTrue() {
        return Comparison.atLeast(this, ONE);
    }

    public Sum withConstant(BigInteger constant) {
        if (constant.equals(constant())) {
            return this;
        }
        List<BigInteger> changed = new ArrayList<>(numbers);
        changed.set(atoms.size(), constant);
        return new Sum(atoms, List.copyOf(changed));
    }

    public Sum plus(Sum other) {
        BigInteger constant = constant().add(other.constant());
        if (isConstant() || other.isConstant()) {
            return (isConstant() ? other : this).withConstant(constant);
        }
        Map<Atom, BigInteger> terms = new LinkedHashMap<>();
        for (Sum operand : List.of(this, other)) {
            for (int i = 0; i < operand.atoms.size(); i++) {
                terms.merge(operand.atoms.get(i), operand.coefficientAt(i), BigInteger::add);
            }
        }
        terms.values().removeIf(coefficient -> coefficient.signum() == 0);
        List<Atom> sorted = terms.keySet().stream().sorted(ORDER).toList();
        return new Sum(
                sorted,
                Stream.concat(sorted.stream().map(terms::get), Stream.of(constant))
                        .toList());
    }

    public Sum minus(Sum other) {
        return plus(other.negate());
    }

    public Sum negate() {
        return map(BigInteger::negate);
    }

    public Sum times(BigInteger factor) {
        return factor.signum() == 0 ? ZERO : factor.equals(BigInteger.ONE) ? this : map(factor::multiply);
    }

    /** The greatest common divisor of the coefficients. */
    BigInteger content() {
        return numbers.subList(0, atoms.size()).stream().reduce(BigInteger.ZERO, Integers::gcd);
    }

    Sum dividedExactly(BigInteger divisor) {
        return divisor.equals(BigInteger.ONE) ? this : map(number -> number.divide(divisor));
    }

    private Sum map(UnaryOperator<BigInteger> operation) {
        return new Sum(atoms, numbers.stream().map(operation).toList());
    }
}
