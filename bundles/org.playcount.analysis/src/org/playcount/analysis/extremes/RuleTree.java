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
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.playcount.analysis.results.Strategy;
import org.playcount.base.Progress;
import org.playcount.base.SelfCheck;

/**
 * Finds few rules that pick a good move in each of some states. It splits the states by one feature after the other,
 * each time so as to leave the least entropy, until one pick is good in all that are left.
 */
final class RuleTree {
    /** The ranks of a feature from the first, and below the second. */
    private record Span(int from, int until) {}

    private record Branch(List<Integer> states, Map<Integer, Span> spans) {}

    private record Split(int feature, int rank, double disorder, int imbalance) {}

    private static final Comparator<Split> BEST_FIRST = Comparator.comparingLong(
                    (Split split) -> Math.round(split.disorder * 1e6))
            .thenComparingInt(Split::imbalance);

    private final PickList pickList;
    private final List<Observation> features;
    private final List<BitSet> good;
    private final List<Strategy.Rule> rules = new ArrayList<>();
    private final int[] picks;
    private final double[] timesItsLog;

    /** @param good the picks that will do in each state */
    RuleTree(PickList pickList, List<Observation> features, List<BitSet> good, Progress progress) {
        this.pickList = pickList;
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
            progress.spend(1 + (long) branch.states.size() * (1 + features.size() + pickList.size() / Long.SIZE) / 4);
            if (!close(branch)) {
                Split split = bestSplit(branch.states);
                open.push(part(branch, split, true));
                open.push(part(branch, split, false));
            }
        }
    }

    /** What the rules pick. */
    int pickIn(int state) {
        return picks[state];
    }

    /** The rules for the pick that has the most give way to one that always applies. */
    List<Strategy.Rule> rules() {
        String usual = Collections.max(
                        rules.stream()
                                .collect(Collectors.groupingBy(
                                        Strategy.Rule::pick,
                                        LinkedHashMap::new,
                                        Collectors.summingInt(
                                                rule -> rule.conditions().size())))
                                .entrySet(),
                        Map.Entry.comparingByValue())
                .getKey();
        return Stream.concat(
                        rules.stream().filter(rule -> !rule.pick().equals(usual)),
                        Stream.of(new Strategy.Rule(List.of(), usual)))
                .toList();
    }

    /** Makes a rule of it, if one pick is good throughout. */
    private boolean close(Branch branch) {
        BitSet common = (BitSet) good.get(branch.states.get(0)).clone();
        branch.states.forEach(state -> common.and(good.get(state)));
        int pick = common.nextSetBit(0);
        if (pick >= 0) {
            branch.states.forEach(state -> picks[state] = pick);
            rules.add(new Strategy.Rule(
                    branch.spans.entrySet().stream()
                            .map(span ->
                                    features.get(span.getKey()).between(span.getValue().from, span.getValue().until))
                            .toList(),
                    pickList.text(pick)));
        }
        return pick >= 0;
    }

    private Split bestSplit(List<Integer> states) {
        int[] votes = new int[pickList.size()];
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
        int[] below = new int[pickList.size()];
        int[] above = new int[pickList.size()];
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
        Observation feature = features.get(split.feature);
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
