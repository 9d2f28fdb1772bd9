package org.playcount.games.passes;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.playcount.base.Budget;
import org.playcount.games.symbolic.Atom;
import org.playcount.games.symbolic.Choice;
import org.playcount.games.symbolic.Operation;
import org.playcount.games.symbolic.Sum;
import org.playcount.games.symbolic.Variable;
import org.playcount.games.term.Operator;

/** A polynomial in some registers, whose coefficients are sums over the other registers. */
record RegisterPolynomial(Map<RegisterPolynomial.Monomial, Sum> terms) {
    /** A product of registers, sorted by number. */
    record Monomial(List<Variable> factors) {
        static final Monomial EMPTY = new Monomial(List.of());

        Monomial times(Monomial other) {
            return new Monomial(Stream.concat(factors.stream(), other.factors.stream())
                    .sorted(Comparator.comparingInt(Variable::number))
                    .toList());
        }
    }

    /** Thrown for a value that is no polynomial, or too large a polynomial. */
    static final class NotPolynomial extends RuntimeException {
        private static final long serialVersionUID = 1L;

        NotPolynomial() {
            super(null, null, false, false);
        }
    }

    private static final int HIGHEST_DEGREE = 8;
    private static final int MOST_TERMS = 256;

    static RegisterPolynomial of(Sum sum, Predicate<Variable> isUnknown) {
        return new Reader(isUnknown, new HashMap<>()).of(sum);
    }

    /** @param known the atoms that have been read, so that a shared part is read once */
    private record Reader(Predicate<Variable> isUnknown, Map<Atom, RegisterPolynomial> known) {
        RegisterPolynomial of(Sum sum) {
            RegisterPolynomial total = constant(Sum.of(sum.constant()));
            for (int i = 0; i < sum.atoms().size(); i++) {
                Atom atom = sum.atoms().get(i);
                if (!known.containsKey(atom)) {
                    known.put(atom, read(atom));
                }
                total = total.plus(requireNonNull(known.get(atom)).times(constant(Sum.of(sum.coefficientAt(i)))));
            }
            return total;
        }

        private RegisterPolynomial read(Atom atom) {
            if (atom.variables().stream().noneMatch(isUnknown)) {
                return constant(Sum.of(atom));
            } else if (atom instanceof Variable register) {
                return RegisterPolynomial.of(new Monomial(List.of(register)));
            } else if (atom instanceof Operation product && product.operator() == Operator.TIMES) {
                return of(product.left()).times(of(product.right()));
            } else if (atom instanceof Choice choice
                    && choice.condition().variables().stream().noneMatch(isUnknown)) {
                return of(choice.whenTrue())
                        .times(constant(choice.condition().asSum()))
                        .plus(of(choice.whenFalse())
                                .times(constant(choice.condition().negate().asSum())));
            }
            throw new NotPolynomial();
        }
    }

    static RegisterPolynomial of(Monomial monomial) {
        return new RegisterPolynomial(Map.of(monomial, Sum.ONE));
    }

    static RegisterPolynomial constant(Sum value) {
        return new RegisterPolynomial(value.equals(Sum.ZERO) ? Map.of() : Map.of(Monomial.EMPTY, value));
    }

    /** The monomial with a value in place of a register. */
    static RegisterPolynomial of(Monomial monomial, Variable register, RegisterPolynomial value) {
        return monomial.factors.stream()
                .map(factor -> factor.equals(register) ? value : of(new Monomial(List.of(factor))))
                .reduce(constant(Sum.ONE), RegisterPolynomial::times);
    }

    RegisterPolynomial plus(RegisterPolynomial other) {
        Map<Monomial, Sum> sum = new LinkedHashMap<>(terms);
        other.terms.forEach((monomial, coefficient) -> sum.merge(monomial, coefficient, Sum::plus));
        return normalised(sum);
    }

    RegisterPolynomial times(RegisterPolynomial other) {
        Map<Monomial, Sum> sum = new LinkedHashMap<>();
        terms.forEach((first, left) -> other.terms.forEach((second, right) ->
                sum.merge(first.times(second), Operation.apply(Operator.TIMES, left, right), Sum::plus)));
        return normalised(sum);
    }

    private static RegisterPolynomial normalised(Map<Monomial, Sum> terms) {
        Budget.pollGoverning();
        terms.values().removeIf(Sum.ZERO::equals);
        if (terms.size() > MOST_TERMS
                || terms.keySet().stream().anyMatch(monomial -> monomial.factors.size() > HIGHEST_DEGREE)) {
            throw new NotPolynomial();
        }
        return new RegisterPolynomial(terms);
    }
}
