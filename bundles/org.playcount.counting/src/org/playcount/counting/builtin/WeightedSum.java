package org.playcount.counting.builtin;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.playcount.counting.Constraint;
import org.playcount.counting.ConstraintSystem;
import org.playcount.counting.Effort;
import org.playcount.counting.LinearForm;
import org.playcount.counting.Range;

/**
 * Counts the points of a box at which one linear form lies in a range. The number with Σ aᵢxᵢ ≤ t and 0 ≤ xᵢ < nᵢ is the
 * coefficient of z^t in Π (1 − z^(aᵢnᵢ)) / ((1 − z) Π (1 − z^aᵢ)), which is found by halving t. The cost grows with the sum
 * of the coefficients, and only with the digits of the ranges.
 */
public final class WeightedSum {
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

    public BigInteger count(Effort effort) {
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
                : atMost(greatest.subtract(possible.first()), possible, effort)
                        .subtract(atMost(least.subtract(possible.first()).subtract(BigInteger.ONE), possible, effort));
    }

    /** At how many points the form exceeds its least value by at most so much. */
    private BigInteger atMost(BigInteger excess, Range possible, Effort effort) {
        // The box is symmetric, and the nearer end has fewer terms.
        BigInteger mirrored = possible.size().subtract(BigInteger.TWO).subtract(excess);
        if (mirrored.compareTo(excess) < 0) {
            return system.boxSize().subtract(atMost(mirrored, possible, effort));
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
        for (int bits = excess.bitLength(); bits > 0; bits--) {
            // A factor 1 − z^span can wait while it is a function of z².
            for (BigInteger span : spans) {
                terms = span.testBit(0) ? timesBinomial(terms, span, true, effort) : terms;
            }
            spans = spans.stream()
                    .filter(span -> !span.testBit(0))
                    .map(span -> span.shiftRight(1))
                    .toList();
            // Extending by 1 + z^a for each odd a makes the denominator a function of z², so half of the terms drop
            // out.
            for (BigInteger step : steps) {
                terms = step.testBit(0) ? timesBinomial(terms, step, false, effort) : terms;
            }
            steps.replaceAll(step -> step.testBit(0) ? step : step.shiftRight(1));
            terms = halved(terms);
        }
        return terms.getOrDefault(BigInteger.ZERO, BigInteger.ZERO);
    }

    /** The product with 1 ± z^exponent, without the terms beyond the wanted one. */
    private static Map<BigInteger, BigInteger> timesBinomial(
            Map<BigInteger, BigInteger> terms, BigInteger exponent, boolean minus, Effort effort) {
        effort.spend(1L + terms.size() / 4);
        Map<BigInteger, BigInteger> product = new HashMap<>(terms);
        terms.forEach((below, coefficient) -> {
            if (below.compareTo(exponent) >= 0) {
                product.merge(below.subtract(exponent), minus ? coefficient.negate() : coefficient, BigInteger::add);
            }
        });
        return product;
    }

    private static Map<BigInteger, BigInteger> halved(Map<BigInteger, BigInteger> terms) {
        Map<BigInteger, BigInteger> even = new HashMap<>();
        terms.forEach((below, coefficient) -> {
            if (!below.testBit(0) && coefficient.signum() != 0) {
                even.put(below.shiftRight(1), coefficient);
            }
        });
        return even;
    }
}
