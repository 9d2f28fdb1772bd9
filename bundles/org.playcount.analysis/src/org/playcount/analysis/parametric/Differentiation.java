package org.playcount.analysis.parametric;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.playcount.analysis.results.Sensitivity;
import org.playcount.base.Budget;
import org.playcount.base.numbers.Rational;
import org.playcount.base.numbers.RationalInterval;
import org.playcount.games.term.Duals;
import org.playcount.games.term.Lot;
import org.playcount.games.term.RatioConstant;
import org.playcount.games.term.SourceRange;

/** Takes the derivatives by the chances of ways on to the constants and the coins, by the chain rule. */
public final class Differentiation {
    private static final int DIGITS_KEPT = 24;

    private final Duals duals = new Duals(Map.of());
    private final Map<Toss, Optional<List<Duals.Dual>>> chances = new HashMap<>();

    private Optional<List<Duals.Dual>> chancesOf(Toss toss) {
        return chances.computeIfAbsent(toss, absent -> toss.lot().chances(duals, toss.operands()));
    }

    /** A way without a chance matters if a constant can give it one, or if it is a way of a coin with a fixed chance. */
    public Ways waysOf(Toss toss) {
        return chancesOf(toss)
                .map(shares -> {
                    boolean isPlainCoin =
                            toss.lot().coin().isPresent() && toss.operands().isEmpty();
                    Map<Boolean, List<Integer>> byChance = IntStream.range(0, shares.size())
                            .filter(way -> shares.get(way).value().signum() > 0
                                    || isPlainCoin
                                    || !shares.get(way).isFlat())
                            .boxed()
                            .collect(Collectors.partitioningBy(
                                    way -> shares.get(way).value().signum() > 0));
                    return new Ways(requireNonNull(byChance.get(true)), requireNonNull(byChance.get(false)));
                })
                .orElseGet(() -> Ways.failing(toss));
    }

    public Rational chanceOf(Toss.Way way) {
        return dualOf(way).value();
    }

    private Duals.Dual dualOf(Toss.Way way) {
        return chancesOf(way.toss()).orElseThrow().get(way.number());
    }

    /** The influence of each constant, the greatest first. */
    public List<Sensitivity.Influence> byConstants(List<RatioConstant> constants, Gradient gradient) {
        Map<RatioConstant, RationalInterval> slopes = new HashMap<>();
        Set<RatioConstant> undefined = new HashSet<>();
        gradient.advantages().forEach((way, advantage) -> {
            Budget.pollGoverning();
            if (!advantage.equals(RationalInterval.ZERO)) {
                dualOf(way)
                        .slopes()
                        .forEach((constant, slope) ->
                                slopes.merge(constant, advantage.times(slope), RationalInterval::plus));
                undefined.addAll(dualOf(way).kinks());
            }
        });
        gradient.jumps()
                .forEach(toss -> chancesOf(toss).orElseThrow().forEach(share -> {
                    undefined.addAll(share.slopes().keySet());
                    undefined.addAll(share.kinks());
                }));
        return ranked(constants.stream().map(constant -> {
            Optional<RationalInterval> slope = Optional.of(slopes.getOrDefault(constant, RationalInterval.ZERO))
                    .filter(any -> !undefined.contains(constant));
            return influence(
                    constant.name(),
                    constant.range(),
                    Optional.of(constant.value()),
                    slope,
                    slope.map(known -> known.times(constant.value())),
                    gradient);
        }));
    }

    /** Likewise for coins. The derivative adds the same to the chance of each toss, and the elasticity scales each. */
    public List<Sensitivity.Influence> byCoins(List<Lot.Coin> coins, Gradient gradient) {
        Map<Lot.Coin, RationalInterval> shifted = new HashMap<>();
        Map<Lot.Coin, RationalInterval> scaled = new HashMap<>();
        Map<Lot.Coin, Set<Rational>> values = new HashMap<>();
        gradient.advantages()
                .forEach((way, advantage) -> way.toss()
                        .lot()
                        .coin()
                        .filter(any -> !advantage.equals(RationalInterval.ZERO))
                        .ifPresent(coin -> {
                            Budget.pollGoverning();
                            RationalInterval slope = way.number() == 1 ? advantage : advantage.negate();
                            shifted.merge(coin, slope, RationalInterval::plus);
                            scaled.merge(
                                    coin, slope.times(chanceOf(new Toss.Way(way.toss(), 1))), RationalInterval::plus);
                        }));
        chances.forEach((toss, shares) -> toss.lot()
                .coin()
                .ifPresent(coin -> shares.ifPresent(valid -> values.computeIfAbsent(coin, absent -> new HashSet<>())
                        .add(valid.get(1).value()))));
        Set<Lot.Coin> undefined = gradient.jumps().stream()
                .flatMap(toss -> toss.lot().coin().stream())
                .collect(Collectors.toSet());
        return ranked(coins.stream().map(coin -> {
            Optional<Lot.Coin> defined = Optional.of(coin).filter(any -> !undefined.contains(coin));
            return influence(
                    coin.name(),
                    coin.range(),
                    Optional.ofNullable(values.get(coin))
                            .filter(all -> all.size() == 1)
                            .map(all -> all.iterator().next()),
                    defined.map(any -> shifted.getOrDefault(coin, RationalInterval.ZERO)),
                    defined.map(any -> scaled.getOrDefault(coin, RationalInterval.ZERO)),
                    gradient);
        }));
    }

    private static Sensitivity.Influence influence(
            String name,
            SourceRange range,
            Optional<Rational> value,
            Optional<RationalInterval> derivative,
            Optional<RationalInterval> timesValue,
            Gradient gradient) {
        Budget.pollGoverning();
        return new Sensitivity.Influence(
                name,
                range,
                value,
                derivative.map(Differentiation::shortened),
                timesValue
                        .filter(any -> !gradient.value().mayBeZero())
                        .map(product -> shortened(product.dividedBy(gradient.value()))));
    }

    public static RationalInterval shortened(RationalInterval interval) {
        return interval.roundedOutward(DIGITS_KEPT);
    }

    private static List<Sensitivity.Influence> ranked(Stream<Sensitivity.Influence> influences) {
        Function<Optional<RationalInterval>, Rational> size =
                figure -> figure.map(RationalInterval::leastMagnitude).orElse(Rational.ONE.negate());
        return influences
                .sorted(Comparator.comparing((Sensitivity.Influence influence) -> size.apply(influence.elasticity()))
                        .thenComparing(influence -> size.apply(influence.derivative()))
                        .reversed())
                .toList();
    }
}
