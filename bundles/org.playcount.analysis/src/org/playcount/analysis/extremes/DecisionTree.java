package org.playcount.analysis.extremes;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.playcount.analysis.results.Strategy;
import org.playcount.base.Budget;
import org.playcount.base.SelfCheck;

/**
 * Describes a strategy by few rules, by learning a decision tree as in ID3 and dtControl. The states are split by the
 * feature that leaves the least entropy, until one pick is optimal in all states of a leaf.
 */
final class DecisionTree {
    /** The ranks [from, until) of a feature. */
    private record Span(int from, int until) {}

    private record Branch(List<Integer> states, Map<Integer, Span> spans) {}

    private record Split(int feature, int rank, double entropy, int imbalance) {}

    private static final Comparator<Split> BEST_FIRST = Comparator.comparingLong(
                    (Split split) -> Math.round(split.entropy * 1e6))
            .thenComparingInt(Split::imbalance);

    private final Actions actions;
    private final List<StateFeature> features;
    private final List<BitSet> good;
    private final List<Strategy.Rule> rules = new ArrayList<>();
    private final int[] picks;
    private final double[] timesItsLog;

    /** @param good the picks that will do in each state */
    DecisionTree(Actions actions, List<StateFeature> features, List<BitSet> good, Budget budget) {
        this.actions = actions;
        this.features = features;
        this.good = good;
        this.picks = new int[good.size()];
        this.timesItsLog = IntStream.rangeClosed(0, good.size())
                .mapToDouble(count -> count * StrictMath.log(Math.max(1, count)))
                .toArray();
        Deque<Branch> open = new ArrayDeque<>(
                List.of(new Branch(IntStream.range(0, good.size()).boxed().toList(), Map.of())));
        while (!open.isEmpty()) {
            Branch branch = open.pop();
            budget.spend(1 + (long) branch.states.size() * (1 + features.size() + actions.size() / Long.SIZE) / 4);
            if (!close(branch)) {
                Split split = bestSplit(branch.states);
                open.push(part(branch, split, true));
                open.push(part(branch, split, false));
            }
        }
    }

    /** What the rules pick in the state. */
    int pickIn(int state) {
        return picks[state];
    }

    /** The rules. Those of the pick with the most conditions are replaced by one last rule that always applies. */
    List<Strategy.Rule> rules() {
        Map<String, Integer> conditions = new LinkedHashMap<>();
        rules.forEach(rule -> conditions.merge(rule.pick(), rule.conditions().size(), Integer::sum));
        String usual = Collections.max(conditions.entrySet(), Map.Entry.comparingByValue())
                .getKey();
        return Stream.concat(
                        rules.stream().filter(rule -> !rule.pick().equals(usual)),
                        Stream.of(new Strategy.Rule(List.of(), List.of(), usual)))
                .toList();
    }

    /** Makes the branch a leaf with a rule, if one pick is good in all its states, and tells whether it did. */
    private boolean close(Branch branch) {
        BitSet common = (BitSet) good.get(branch.states.get(0)).clone();
        branch.states.forEach(state -> common.and(good.get(state)));
        int pick = common.nextSetBit(0);
        if (pick >= 0) {
            branch.states.forEach(state -> picks[state] = pick);
            List<String> conditions = new ArrayList<>();
            List<String> variables = new ArrayList<>();
            branch.spans.forEach((feature, span) -> {
                conditions.add(features.get(feature).between(span.from, span.until));
                features.get(feature).variable().ifPresent(variables::add);
            });
            rules.add(new Strategy.Rule(List.copyOf(conditions), List.copyOf(variables), actions.text(pick)));
        }
        return pick >= 0;
    }

    private Split bestSplit(List<Integer> states) {
        int[] votes = new int[actions.size()];
        states.forEach(state -> good.get(state).stream().forEach(pick -> votes[pick]++));
        // For now, each state counts for the most popular of its picks.
        states.forEach(state -> picks[state] = good.get(state).stream()
                .reduce((one, other) -> votes[other] > votes[one] ? other : one)
                .orElseThrow());
        return IntStream.range(0, features.size())
                .boxed()
                .flatMap(feature -> bestSplit(states, feature).stream())
                .min(Comparator.comparing(
                                (Split split) -> features.get(split.feature).doubtful())
                        .thenComparing(BEST_FIRST))
                .orElseThrow(() -> new SelfCheck.Failed("a strategy tells states apart that look the same"));
    }

    private Optional<Split> bestSplit(List<Integer> states, int feature) {
        long[] sorted = states.stream()
                .mapToLong(state -> ((long) features.get(feature).rankIn(state) << Integer.SIZE) | picks[state])
                .sorted()
                .toArray();
        int[] below = new int[actions.size()];
        int[] above = new int[actions.size()];
        states.forEach(state -> above[picks[state]]++);
        double order =
                IntStream.of(above).mapToDouble(count -> timesItsLog[count]).sum();
        Split best = null;
        for (int count = 1; count < sorted.length; count++) {
            int pick = (int) sorted[count - 1];
            order -= timesItsLog[below[pick]++] + timesItsLog[above[pick]--];
            order += timesItsLog[below[pick]] + timesItsLog[above[pick]];
            int rank = (int) (sorted[count] >> Integer.SIZE);
            if (rank != sorted[count - 1] >> Integer.SIZE) {
                Split split = new Split(
                        feature,
                        rank,
                        timesItsLog[count] + timesItsLog[sorted.length - count] - order,
                        Math.abs(sorted.length - 2 * count));
                best = best == null || BEST_FIRST.compare(split, best) < 0 ? split : best;
            }
        }
        return Optional.ofNullable(best);
    }

    private Branch part(Branch branch, Split split, boolean upper) {
        StateFeature feature = features.get(split.feature);
        Map<Integer, Span> spans = new TreeMap<>(branch.spans);
        Span span =
                spans.getOrDefault(split.feature, new Span(0, feature.values().size()));
        spans.put(split.feature, upper ? new Span(split.rank, span.until) : new Span(span.from, split.rank));
        return new Branch(
                branch.states.stream()
                        .filter(state -> (feature.rankIn(state) >= split.rank) == upper)
                        .toList(),
                spans);
    }
}
