package org.playcount.analysis.formulas;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.playcount.analysis.chains.Field;
import org.playcount.base.Budget;
import org.playcount.base.numbers.Rational;

/** Arithmetic on quotients of polynomials. The states of a model mostly share few values, so each sum and each divisor is worked out once. */
final class QuotientField implements Field<Quotient> {
    private final Polynomials polynomials;
    private final Budget budget;
    private final Map<List<Quotient>, Quotient> sums = new HashMap<>();
    private final Map<List<Integer>, Optional<List<Quotient>>> divisors = new HashMap<>();
    private final Map<List<Object>, List<Quotient>> solutions = new HashMap<>();

    QuotientField(Polynomials polynomials, Budget budget) {
        this.polynomials = polynomials;
        this.budget = budget;
    }

    @Override
    public Quotient zero() {
        return Quotient.ZERO;
    }

    @Override
    public Quotient of(Rational value) {
        return Quotient.of(value);
    }

    @Override
    public Quotient plus(Quotient first, Quotient second) {
        if (first.isZero() || second.isZero()) {
            return first.isZero() ? second : first;
        }
        budget.spend(1L + first.powers().size() + second.powers().size());
        Quotient common = new Quotient(
                Rational.gcd(List.of(first.coefficient(), second.coefficient())),
                first.commonWith(second).powers());
        Quotient inverse = common.power(-1);
        return times(
                common,
                sums.computeIfAbsent(
                        List.of(first.joined(inverse), second.joined(inverse)),
                        rest -> polynomials.sum(rest.get(0), rest.get(1))));
    }

    Quotient minus(Quotient first, Quotient second) {
        return plus(first, second.negate());
    }

    @Override
    public Quotient times(Quotient first, Quotient second) {
        Quotient product = first.joined(second);
        for (Optional<Quotient> lower = cancelled(product); lower.isPresent(); lower = cancelled(product)) {
            product = lower.get();
        }
        return product;
    }

    /** The divisor must not be zero. */
    Quotient dividedBy(Quotient dividend, Quotient divisor) {
        return times(dividend, divisor.power(-1));
    }

    /** The same quotient without one common divisor; nothing if it is in lowest terms. */
    private Optional<Quotient> cancelled(Quotient quotient) {
        for (Map.Entry<Integer, Integer> below : quotient.powers().entrySet()) {
            for (Map.Entry<Integer, Integer> above :
                    below.getValue() < 0 ? quotient.powers().entrySet() : Set.<Map.Entry<Integer, Integer>>of()) {
                Optional<List<Quotient>> parts = above.getValue() < 0
                        ? Optional.empty()
                        : divisors.computeIfAbsent(
                                List.of(above.getKey(), below.getKey()),
                                pair -> polynomials.commonDivisor(pair.get(0), pair.get(1)));
                if (parts.isPresent()) {
                    Quotient divisor = parts.get().get(0);
                    return Optional.of(replaced(
                            replaced(quotient, above, divisor.joined(parts.get().get(1))),
                            below,
                            divisor.joined(parts.get().get(2))));
                }
            }
        }
        return Optional.empty();
    }

    /** With an equal product in place of one of the factors. */
    static Quotient replaced(Quotient quotient, Map.Entry<Integer, Integer> power, Quotient product) {
        return quotient.joined(
                product.joined(Polynomials.factor(power.getKey()).power(-1)).power(power.getValue()));
    }

    @Override
    public List<Quotient> solve(Cycle<Quotient> cycle, List<Quotient> right, boolean transposed) {
        return solutions.computeIfAbsent(
                List.of(cycle.staying(), right, transposed),
                absent -> Field.eliminate(
                        this, own -> minus(Quotient.ONE, own).power(-1), cycle, right, transposed, budget));
    }
}
