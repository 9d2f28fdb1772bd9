package org.playcount.games.passes;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.playcount.base.Progress;
import org.playcount.games.symbolic.Atom;
import org.playcount.games.symbolic.Choice;
import org.playcount.games.symbolic.Operation;
import org.playcount.games.symbolic.Sum;
import org.playcount.games.symbolic.Variable;
import org.playcount.games.term.Operator;

/** A polynomial in some registers. Its coefficients are sums that read only others. */
record Monomials(Map<Monomials.Product, Sum> terms) {
    /** Its factors are in order. */
    record Product(List<Variable> factors) {
        static final Product EMPTY = new Product(List.of());

        Product times(Product other) {
            return new Product(Stream.concat(factors.stream(), other.factors.stream())
                    .sorted(Comparator.comparingInt(Variable::number))
                    .toList());
        }
    }

    /** Unwinds work on a value that is no polynomial, or too large a one. */
    static final class Unfit extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Unfit() {
            super(null, null, false, false);
        }
    }

    private static final int HIGHEST_DEGREE = 8;
    private static final int MOST_TERMS = 256;

    static Monomials of(Sum sum, Predicate<Variable> isUnknown) {
        Monomials total = constant(Sum.of(sum.constant()));
        for (int i = 0; i < sum.atoms().size(); i++) {
            total = total.plus(of(sum.atoms().get(i), isUnknown).times(constant(Sum.of(sum.coefficientAt(i)))));
        }
        return total;
    }

    private static Monomials of(Atom atom, Predicate<Variable> isUnknown) {
        if (atom.variables().stream().noneMatch(isUnknown)) {
            return constant(Sum.of(atom));
        } else if (atom instanceof Variable register) {
            return of(new Product(List.of(register)));
        } else if (atom instanceof Operation product && product.operator() == Operator.TIMES) {
            return of(product.left(), isUnknown).times(of(product.right(), isUnknown));
        } else if (atom instanceof Choice choice
                && choice.condition().variables().stream().noneMatch(isUnknown)) {
            return of(choice.whenTrue(), isUnknown)
                    .times(constant(choice.condition().asSum()))
                    .plus(of(choice.whenFalse(), isUnknown)
                            .times(constant(choice.condition().negate().asSum())));
        }
        throw new Unfit();
    }

    static Monomials of(Product product) {
        return new Monomials(Map.of(product, Sum.ONE));
    }

    static Monomials constant(Sum value) {
        return new Monomials(value.equals(Sum.ZERO) ? Map.of() : Map.of(Product.EMPTY, value));
    }

    /** The product, with a value in place of a register. */
    static Monomials of(Product product, Variable register, Monomials value) {
        return product.factors.stream()
                .map(factor -> factor.equals(register) ? value : of(new Product(List.of(factor))))
                .reduce(constant(Sum.ONE), Monomials::times);
    }

    Monomials plus(Monomials other) {
        Map<Product, Sum> sum = new LinkedHashMap<>(terms);
        other.terms.forEach((product, coefficient) -> sum.merge(product, coefficient, Sum::plus));
        return tidied(sum);
    }

    Monomials times(Monomials other) {
        Map<Product, Sum> sum = new LinkedHashMap<>();
        terms.forEach((first, left) -> other.terms.forEach((second, right) ->
                sum.merge(first.times(second), Operation.apply(Operator.TIMES, left, right), Sum::plus)));
        return tidied(sum);
    }

    private static Monomials tidied(Map<Product, Sum> terms) {
        Progress.pollGoverning();
        terms.values().removeIf(Sum.ZERO::equals);
        if (terms.size() > MOST_TERMS
                || terms.keySet().stream().anyMatch(product -> product.factors.size() > HIGHEST_DEGREE)) {
            throw new Unfit();
        }
        return new Monomials(terms);
    }
}
