package org.playcount.games.term;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.playcount.base.SelfCheck;
import org.playcount.base.Stopped;
import org.playcount.base.numbers.Integers;
import org.playcount.base.numbers.Rational;
import org.playcount.base.numbers.RationalInterval;

/** Works chances out as dual numbers: values with their derivatives by the ratio constants. That is forward automatic differentiation. */
public final class Duals implements Chance.Algebra<Duals.Dual> {
    /** A value and its derivatives.
     *
     * @param slopes without those that are 0; they are intervals only where a real function was rounded
     * @param kinks the constants by which it has no derivative, as where a minimum is tied
     */
    public record Dual(Rational value, Map<RatioConstant, RationalInterval> slopes, Set<RatioConstant> kinks) {
        public boolean isFlat() {
            return slopes.isEmpty() && kinks.isEmpty();
        }
    }

    private static final int MOST_BITS = 1 << 19;

    // Real functions have thirty digits.
    private static final Rational ROUNDING = Rational.of(BigInteger.ONE, BigInteger.TEN.pow(28));
    private static final RationalInterval NEARLY_ONE =
            new RationalInterval(Rational.ONE.minus(ROUNDING), Rational.ONE.plus(ROUNDING));

    private final Map<RatioConstant, Rational> settings;
    private final Map<RatioConstant, Dual> known = new HashMap<>();

    /** @param settings values that replace those of constants; no real function may depend on them */
    public Duals(Map<RatioConstant, Rational> settings) {
        this.settings = settings;
    }

    @Override
    public Dual number(Rational value) {
        return new Dual(value, Map.of(), Set.of());
    }

    /** A constant changes by itself, as when a run sets it, and with those that it is computed from. */
    @Override
    public Dual named(RatioConstant constant) {
        Dual dual = known.get(constant);
        if (dual == null) {
            Rational set = settings.get(constant);
            Dual defined = set != null ? number(set) : constant.definition().in(this, List.of());
            dual = chained(
                    defined.value,
                    defined,
                    RationalInterval.ONE,
                    new Dual(Rational.ZERO, Map.of(constant, RationalInterval.ONE), Set.of()),
                    RationalInterval.ONE);
            known.put(constant, dual);
        }
        return dual;
    }

    @Override
    public Dual combine(Operator operator, Dual left, Dual right, SourceRange range) {
        RationalInterval one = RationalInterval.ONE;
        return switch (operator) {
            case PLUS -> chained(left.value.plus(right.value), left, one, right, one);
            case MINUS -> chained(left.value.minus(right.value), left, one, right, one.negate());
            case TIMES ->
                chained(
                        left.value.times(right.value),
                        left,
                        RationalInterval.of(right.value),
                        right,
                        RationalInterval.of(left.value));
            case DIVIDE -> quotient(left, right);
            case MIN, MAX ->
                left.value.equals(right.value)
                        ? tied(left, right)
                        : (left.value.compareTo(right.value) < 0) == (operator == Operator.MIN) ? left : right;
            default -> throw SelfCheck.unhandled(operator);
        };
    }

    private static Dual quotient(Dual left, Dual right) {
        if (right.value.signum() == 0) {
            throw new Chance.Undefined();
        }
        Rational value = left.value.dividedBy(right.value);
        return chained(
                value,
                left,
                RationalInterval.of(Rational.ONE.dividedBy(right.value)),
                right,
                RationalInterval.of(value.dividedBy(right.value).negate()));
    }

    private static Dual tied(Dual left, Dual right) {
        Dual gap = chained(Rational.ZERO, left, RationalInterval.ONE, right, RationalInterval.ONE.negate());
        return new Dual(left.value, left.slopes, union(gap.kinks, gap.slopes.keySet()));
    }

    @Override
    public Dual power(Dual base, int exponent) {
        if (exponent == 0) {
            return number(Rational.ONE);
        }
        if (!Integers.isPowerWithin(
                base.value.numerator().abs().max(base.value.denominator()), BigInteger.valueOf(exponent), MOST_BITS)) {
            throw new Stopped(Stopped.Reason.NUMBER_LIMIT);
        }
        Rational lower = base.value.power(exponent - 1);
        return scaled(lower.times(base.value), base, RationalInterval.of(lower.times(Rational.of(exponent, 1))));
    }

    @Override
    public Dual real(Chance.Real call, Dual argument) {
        Rational value = call.value();
        return switch (call.function()) {
            case EXP -> scaled(value, argument, NEARLY_ONE.times(value));
            case LN -> scaled(value, argument, RationalInterval.of(Rational.ONE.dividedBy(argument.value)));
            case SQRT ->
                value.signum() == 0
                        ? new Dual(value, Map.of(), union(argument.kinks, argument.slopes.keySet()))
                        : scaled(
                                value,
                                argument,
                                NEARLY_ONE.times(Rational.of(1, 2).dividedBy(value)));
        };
    }

    @Override
    public boolean isNegative(Dual weight) {
        return weight.value.signum() < 0;
    }

    private Dual scaled(Rational value, Dual inner, RationalInterval slope) {
        return chained(value, inner, slope, number(Rational.ZERO), RationalInterval.ZERO);
    }

    /** The chain rule, for a function of two numbers with the given partial derivatives. */
    private static Dual chained(
            Rational value, Dual left, RationalInterval byLeft, Dual right, RationalInterval byRight) {
        Map<RatioConstant, RationalInterval> slopes = new HashMap<>();
        left.slopes.forEach((constant, slope) -> slopes.put(constant, slope.times(byLeft)));
        right.slopes.forEach((constant, slope) -> slopes.merge(constant, slope.times(byRight), RationalInterval::plus));
        slopes.values().removeIf(RationalInterval.ZERO::equals);
        return new Dual(value, slopes, union(left.kinks, right.kinks));
    }

    private static Set<RatioConstant> union(Set<RatioConstant> first, Set<RatioConstant> second) {
        return second.isEmpty()
                ? first
                : Stream.concat(first.stream(), second.stream()).collect(Collectors.toSet());
    }
}
