package org.playcount.analysis.formulas;

import java.math.MathContext;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.playcount.analysis.parametric.Toss;
import org.playcount.analysis.parametric.Ways;
import org.playcount.base.SelfCheck;
import org.playcount.base.numbers.Rational;
import org.playcount.games.term.Chance;
import org.playcount.games.term.Duals;
import org.playcount.games.term.Operator;
import org.playcount.games.term.RatioConstant;
import org.playcount.games.term.SourceRange;

/** Works the chances of tosses out as quotients of polynomials in the chosen constants. */
final class SymbolicChances implements Chance.Algebra<Quotient> {
    // A point that is tried lies between the constants' values and one of the ends: near them, very near them, or near
    // the end.
    private static final List<Rational> ENDS =
            List.of(Rational.of(1, 7), Rational.ZERO, Rational.ONE, Rational.of(100, 1));
    private static final List<Integer> DIVISORS = List.of(3, 100, 1);

    private final List<RatioConstant> names;
    private final QuotientField field;
    private final Map<RatioConstant, Quotient> constants = new HashMap<>();
    private final Map<Toss, Optional<List<Quotient>>> chances = new LinkedHashMap<>();

    SymbolicChances(List<RatioConstant> names, QuotientField field) {
        this.names = names;
        this.field = field;
        names.forEach(name -> constants.put(name, Polynomials.factor(constants.size())));
    }

    private Optional<List<Quotient>> chancesOf(Toss toss) {
        return chances.computeIfAbsent(toss, absent -> toss.lot().chances(this, toss.operands()));
    }

    Ways waysOf(Toss toss) {
        return chancesOf(toss)
                .map(shares -> new Ways(
                        IntStream.range(0, shares.size())
                                .filter(way -> !shares.get(way).isZero())
                                .boxed()
                                .toList(),
                        List.of()))
                .orElseGet(() -> Ways.failing(toss));
    }

    Quotient shareOf(Toss.Way way, List<Integer> among) {
        List<Quotient> shares = chancesOf(way.toss()).orElseThrow();
        return field.dividedBy(
                shares.get(way.number()), among.stream().map(shares::get).reduce(Quotient.ZERO, field::plus));
    }

    /** Values for the names at which the formulas hold. If possible they differ from each other and from a half, so that a check there sees a mix-up. Their own values are tried first. */
    Map<RatioConstant, Rational> point() {
        Optional<Map<RatioConstant, Rational>> own = Optional.of(pointAt(RatioConstant::value));
        boolean isTelling = Stream.concat(names.stream().map(RatioConstant::value), Stream.of(Rational.of(1, 2)))
                        .distinct()
                        .count()
                == names.size() + 1;
        Stream<Map<RatioConstant, Rational>> moved = DIVISORS.stream()
                .flatMap(divisor -> ENDS.stream()
                        .map(end -> pointAt(name -> {
                            Rational share = divisor == 1
                                    ? Rational.ONE.minus(Rational.of(1, 50L + names.indexOf(name)))
                                    : Rational.of(1, (long) divisor * (2 + names.indexOf(name)) + 1);
                            return name.value()
                                    .plus(end.minus(name.value()).times(share))
                                    .rounded(new MathContext(divisor > 10 ? 6 : 2));
                        })));
        return Stream.of(own.stream().filter(any -> isTelling), moved, own.stream())
                .flatMap(points -> points)
                .filter(this::holdsAt)
                .findFirst()
                .orElseThrow(() -> new NoFormula(
                        "no values were found at which each chance that depends on the names is strictly between 0 and 1; set the names to such values",
                        SourceRange.NOWHERE,
                        false));
    }

    boolean coversOwnValues() {
        return holdsAt(pointAt(RatioConstant::value));
    }

    private Map<RatioConstant, Rational> pointAt(Function<RatioConstant, Rational> value) {
        return names.stream().collect(Collectors.toMap(name -> name, value));
    }

    private boolean holdsAt(Map<RatioConstant, Rational> point) {
        Duals duals = new Duals(point);
        try {
            names.forEach(duals::named);
            constants.keySet().forEach(duals::named);
        } catch (Chance.Undefined divisionByZero) {
            return false;
        }
        return chances.entrySet().stream().allMatch(toss -> {
            Optional<List<Duals.Dual>> there =
                    toss.getKey().lot().chances(duals, toss.getKey().operands());
            return toss.getValue()
                    .map(shares -> there.isPresent()
                            && IntStream.range(0, shares.size())
                                    .allMatch(way -> shares.get(way).isZero()
                                            || there.get().get(way).value().signum() > 0))
                    .orElse(true);
        });
    }

    @Override
    public Quotient number(Rational value) {
        return Quotient.of(value);
    }

    @Override
    public Quotient named(RatioConstant constant) {
        Quotient value = constants.get(constant);
        if (value == null) {
            value = constant.definition().in(this, List.of());
            constants.put(constant, value);
        }
        return value;
    }

    @Override
    public Quotient combine(Operator operator, Quotient left, Quotient right, SourceRange range) {
        if (operator == Operator.DIVIDE && right.isZero()) {
            throw new Chance.Undefined();
        }
        return switch (operator) {
            case PLUS -> field.plus(left, right);
            case MINUS -> field.minus(left, right);
            case TIMES -> field.times(left, right);
            case DIVIDE -> field.dividedBy(left, right);
            case MIN, MAX -> {
                Quotient gap = field.minus(left, right);
                if (!gap.isConstant()) {
                    throw new NoFormula(
                            "min, max or abs is taken of a name here, so the figures are no single quotient of polynomials; leave that name out",
                            range,
                            false);
                }
                yield (gap.coefficient().signum() < 0) == (operator == Operator.MIN) ? left : right;
            }
            default -> throw SelfCheck.unhandled(operator);
        };
    }

    @Override
    public Quotient power(Quotient base, int exponent) {
        return base.power(exponent);
    }

    @Override
    public Quotient real(Chance.Real call, Quotient argument) {
        if (!argument.isConstant()) {
            throw new NoFormula(
                    call.function().name().toLowerCase(Locale.ROOT)
                            + " is taken of a name here, so the figures are no quotients of polynomials in it; make the chance a constant of its own, and name that instead",
                    call.range(),
                    false);
        }
        return Quotient.of(call.value());
    }

    @Override
    public boolean isNegative(Quotient weight) {
        return weight.isConstant() && weight.coefficient().signum() < 0;
    }
}
