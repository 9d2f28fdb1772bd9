package org.playcount.counting.builtin;

import static org.playcount.base.numbers.Integers.divides;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.playcount.base.Budget;
import org.playcount.base.numbers.Range;
import org.playcount.counting.Constraint;
import org.playcount.counting.ConstraintSystem;
import org.playcount.counting.LinearForm;

/**
 * Counts the points of a box at which one linear form lies in a range. The number with Σ aᵢxᵢ ≤ t and 0 ≤ xᵢ < nᵢ is the
 * coefficient of z^t in Π (1 − z^(aᵢnᵢ)) / ((1 − z) Π (1 − z^aᵢ)), which is found by taking t apart digit by digit. The
 * cost grows with the sum of the coefficients, and only with the digits of the ranges.
 */
public final class WeightedSum {
    private static final List<BigInteger> RADIXES =
            Stream.of(2, 3, 5, 7).map(BigInteger::valueOf).toList();
    private static final int TERMS_PER_PAYMENT = 32;
    private static final int OPERATIONS_PER_UNIT = 8;

    private final ConstraintSystem system;
    private final LinearForm form;

    private WeightedSum(ConstraintSystem system, LinearForm form) {
        this.system = system;
        this.form = form;
    }

    /** Nothing unless all the system's constraints bound or fix one form, which has all its variables. */
    public static Optional<WeightedSum> of(ConstraintSystem system) {
        return system.constraints().stream()
                .findFirst()
                .map(first -> new WeightedSum(system, first.form().withConstant(BigInteger.ZERO)))
                .filter(sum -> sum.form.size() == system.box().size()
                        && system.constraints().stream().allMatch(sum::isBound));
    }

    private boolean isBound(Constraint constraint) {
        LinearForm other = constraint.form().withConstant(BigInteger.ZERO);
        return constraint.kind() != Constraint.Kind.NON_ZERO && (other.equals(form) || other.equals(form.negate()));
    }

    BigInteger sumOfCoefficients() {
        return steps().stream().reduce(BigInteger.ZERO, BigInteger::add);
    }

    private List<BigInteger> steps() {
        return form.variables().stream()
                .map(variable -> form.coefficientOf(variable).abs())
                .toList();
    }

    public BigInteger count(Budget budget) {
        Range possible = form.range(system::rangeOf);
        BigInteger least = possible.first();
        BigInteger greatest = possible.last();
        for (Constraint constraint : system.constraints()) {
            BigInteger constant = constraint.form().constantTerm();
            boolean rising = constraint.form().withConstant(BigInteger.ZERO).equals(form);
            BigInteger bound = rising ? constant.negate() : constant;
            boolean fixed = constraint.kind() == Constraint.Kind.ZERO;
            least = rising || fixed ? least.max(bound) : least;
            greatest = !rising || fixed ? greatest.min(bound) : greatest;
        }
        return least.compareTo(greatest) > 0
                ? BigInteger.ZERO
                : atMost(greatest.subtract(possible.first()), possible, budget)
                        .subtract(atMost(least.subtract(possible.first()).subtract(BigInteger.ONE), possible, budget));
    }

    /** At how many points the form exceeds its least value by at most so much. */
    private BigInteger atMost(BigInteger excess, Range possible, Budget budget) {
        // The box is symmetric, and the nearer end has fewer terms.
        BigInteger mirrored = possible.size().subtract(BigInteger.TWO).subtract(excess);
        if (mirrored.compareTo(excess) < 0) {
            return system.boxSize().subtract(atMost(mirrored, possible, budget));
        } else if (excess.signum() < 0) {
            return BigInteger.ZERO;
        }
        // The numerator's terms, by how far their exponents are below the wanted one.
        Map<BigInteger, BigInteger> terms = Map.of(excess, BigInteger.ONE);
        List<BigInteger> spans = form.variables().stream()
                .map(variable -> form.coefficientOf(variable)
                        .abs()
                        .multiply(system.rangeOf(variable).size()))
                .toList();
        List<BigInteger> steps = new ArrayList<>(steps());
        steps.add(BigInteger.ONE);
        for (BigInteger rest = excess; rest.signum() > 0; ) {
            BigInteger radix = radixFor(spans);
            // A factor 1 − z^span can wait while it is a function of z^radix.
            for (BigInteger span : spans) {
                if (!divides(radix, span)) {
                    terms = timesPowers(terms, span, 2, true, budget);
                }
            }
            spans = spans.stream()
                    .filter(span -> divides(radix, span))
                    .map(span -> span.divide(radix))
                    .toList();
            // Extending by 1 + z^a + … + z^((radix − 1)a) makes the denominator one too, so most terms drop out.
            for (BigInteger step : steps) {
                if (!divides(radix, step)) {
                    terms = timesPowers(terms, step, radix.intValue(), false, budget);
                }
            }
            steps.replaceAll(step -> divides(radix, step) ? step.divide(radix) : step);
            terms = thinned(terms, radix, budget);
            rest = rest.divide(radix);
        }
        return terms.getOrDefault(BigInteger.ZERO, BigInteger.ZERO);
    }

    /** If possible one that lets all the numerator's factors wait, since each may double the terms. */
    private static BigInteger radixFor(List<BigInteger> spans) {
        return RADIXES.stream()
                .filter(radix -> spans.stream().allMatch(span -> divides(radix, span)))
                .findFirst()
                .orElse(BigInteger.TWO);
    }

    /** The product with the sum of the first so many powers of ±z^exponent, without the terms beyond the wanted one. */
    private static Map<BigInteger, BigInteger> timesPowers(
            Map<BigInteger, BigInteger> terms, BigInteger exponent, int powers, boolean minus, Budget budget) {
        Map<BigInteger, BigInteger> product = new HashMap<>();
        forEach(terms, powers, budget, (below, coefficient) -> {
            for (int power = 0; power < powers && below.signum() >= 0; power++) {
                product.merge(below, coefficient, BigInteger::add);
                below = below.subtract(exponent);
                coefficient = minus ? coefficient.negate() : coefficient;
            }
        });
        return product;
    }

    private static Map<BigInteger, BigInteger> thinned(
            Map<BigInteger, BigInteger> terms, BigInteger radix, Budget budget) {
        Map<BigInteger, BigInteger> kept = new HashMap<>();
        forEach(terms, 1, budget, (below, coefficient) -> {
            if (divides(radix, below) && coefficient.signum() != 0) {
                kept.put(below.divide(radix), coefficient);
            }
        });
        return kept;
    }

    /** Pays as it goes: one pass over millions of terms could otherwise outlast the time limit and fill the heap. */
    private static void forEach(
            Map<BigInteger, BigInteger> terms,
            int operationsPerTerm,
            Budget budget,
            BiConsumer<BigInteger, BigInteger> action) {
        int visited = 0;
        for (Map.Entry<BigInteger, BigInteger> term : terms.entrySet()) {
            if (visited++ % TERMS_PER_PAYMENT == 0) {
                budget.spend((long) operationsPerTerm * TERMS_PER_PAYMENT / OPERATIONS_PER_UNIT);
            }
            action.accept(term.getKey(), term.getValue());
        }
    }
}
