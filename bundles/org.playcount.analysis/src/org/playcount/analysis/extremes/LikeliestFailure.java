package org.playcount.analysis.extremes;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.playcount.analysis.chains.MarkovChain;
import org.playcount.analysis.machine.Ending;
import org.playcount.analysis.machine.Site;
import org.playcount.analysis.results.Extremes;
import org.playcount.analysis.tables.ChoiceTable;
import org.playcount.base.Budget;
import org.playcount.base.SelfCheck;
import org.playcount.base.numbers.Rational;
import org.playcount.base.numbers.Weight;
import org.playcount.games.automaton.Step;
import org.playcount.games.term.Profile;

/** Finds the most probable path to a failure under a strategy, by Dijkstra's algorithm on logarithms of chances. */
final class LikeliestFailure {
    /** @param surprise the negative logarithm of the path's probability */
    private record Path(@Nullable Path before, int target, Weight lastChance, double surprise, int length) {}

    private LikeliestFailure() {}

    static Optional<Extremes.UnsafePlay> in(MemorylessStrategy strategy, Budget budget) {
        MarkovChain chain = strategy.table.chain();
        BitSet settled = new BitSet();
        PriorityQueue<Path> open = new PriorityQueue<>(Comparator.comparingDouble(Path::surprise)
                .thenComparingInt(Path::length)
                .thenComparingInt(Path::target));
        open.add(new Path(null, 0, Weight.ONE, 0, 0));
        while (!open.isEmpty()) {
            budget.check();
            Path path = open.remove();
            int node = path.target;
            if (node < 0 && strategy.table.at(0).ending(node) instanceof Ending.Failure failure) {
                return Optional.of(playOf(path, failure.place(), strategy, budget));
            } else if (strategy.isState(node) && !settled.get(node)) {
                settled.set(node);
                Map<Integer, Weight> next = strategy.table.isChoice(node)
                        ? Map.of(strategy.targetOf(node), Weight.ONE)
                        : chain.edgesOf(node)
                                .boxed()
                                .collect(Collectors.toMap(
                                        chain::target, chain::chance, Weight::plus, LinkedHashMap::new));
                next.forEach((target, chance) -> {
                    double surprise = path.surprise + logOf(chance.denominator()) - logOf(chance.numerator());
                    open.add(new Path(path, target, chance, surprise, path.length + 1));
                });
            }
        }
        return Optional.empty();
    }

    private static double logOf(BigInteger value) {
        int dropped = Math.max(0, value.bitLength() - Long.SIZE);
        return StrictMath.log(value.shiftRight(dropped).doubleValue()) + dropped * StrictMath.log(2);
    }

    private static Extremes.UnsafePlay playOf(
            Path whole, Step.Fail failure, MemorylessStrategy strategy, Budget budget) {
        Deque<Extremes.Turn> turns = new ArrayDeque<>();
        Weight probability = Weight.ONE;
        for (Path path = whole; path.before != null; path = path.before) {
            budget.spend(probability.cost());
            int node = path.before.target;
            probability = probability.times(path.lastChance);
            if (strategy.table.isChoice(node)) {
                turns.push(strategy.turnAt(node));
            } else if (strategy.table.siteOf(node).fork() instanceof Site.Draw draw) {
                BigInteger value = valueTo(path.target, node, draw, strategy.table);
                Optional<Rational> chance = Optional.of(path.lastChance.reduced());
                turns.push(new Extremes.Turn(
                        draw.input().owner().name(),
                        draw.range(),
                        Actions.textOf(value, draw.input().sort()),
                        chance,
                        false,
                        value));
            }
        }
        return new Extremes.UnsafePlay(probability.reduced(), List.copyOf(turns), failure);
    }

    private static BigInteger valueTo(int target, int node, Site.Draw draw, ChoiceTable table) {
        for (Profile.Band band : table.at(node).inputAt(draw).bands()) {
            for (BigInteger value : band.values()) {
                if (table.targetOf(node, value) == target) {
                    return value;
                }
            }
        }
        throw new SelfCheck.Failed("an edge of a table has no value");
    }
}
