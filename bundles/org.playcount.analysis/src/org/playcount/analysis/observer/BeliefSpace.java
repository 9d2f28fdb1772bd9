package org.playcount.analysis.observer;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.playcount.analysis.results.Bounds;
import org.playcount.analysis.results.Outcome;
import org.playcount.base.Budget;
import org.playcount.base.IntList;
import org.playcount.base.Meter;
import org.playcount.base.Numbering;
import org.playcount.base.SelfCheck;
import org.playcount.base.Threshold;
import org.playcount.base.numbers.Integers;
import org.playcount.base.numbers.Rational;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.symbolic.Variable;

/**
 * The beliefs that a context can come to, breadth first, with its options in each. A target is the number of a belief, or the
 * complement of an outcome's number. A final belief is one about the answers of runs that have succeeded.
 */
final class BeliefSpace {
    /** The first part that is solved has so many beliefs. */
    private static final Threshold FIRST_BELIEFS = new Threshold("FIRST_BELIEFS", 1, 64);

    private static final int WEIGHTS_PER_UNIT = 24;
    private static final int UNITS_PER_PAYMENT = 64;
    private static final int GROWTH = 4;

    /** What is seen next, where that leads, and its weight. */
    record Branch(int word, int target, BigInteger weight) {}

    /** The weight of each target under one pick, and the mean reward. */
    record Option(Map<Integer, BigInteger> weights, Rational reward) {
        BigInteger total() {
            return weights.values().stream().reduce(BigInteger.ZERO, BigInteger::add);
        }

        static Option of(List<Branch> branches, Rational reward) {
            Map<Integer, BigInteger> weights = new TreeMap<>();
            branches.forEach(branch -> weights.merge(branch.target, branch.weight, BigInteger::add));
            return new Option(weights, reward);
        }

        @Override
        public int hashCode() {
            return weights.entrySet().stream()
                    .mapToInt(entry ->
                            entry.getKey() * 0x9E3779B9 + entry.getValue().hashCode())
                    .reduce(reward.hashCode(), (hash, part) -> hash * 1_000_003 + part);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Option option && weights.equals(option.weights) && reward.equals(option.reward);
        }
    }

    // What a state is, in place of an outcome's target.
    private static final int UNKNOWN = 0;
    private static final int GOES_ON = 1;
    private static final int ANSWERS = 2;

    final Dialogue dialogue;
    final Stretches stretches;
    private final boolean hasRewards;
    private final Budget budget;
    private final Meter meter;
    private final Numbering<Belief> beliefs = new Numbering<>();
    // The distinct options of each belief that has been expanded; none for a final one.
    private final List<List<Option>> options = new ArrayList<>();
    private final IntList kinds = new IntList();

    private boolean hasCutOff;

    /** Draws into the register are rewards. The flag says whether the context also picks what undefined functions do. */
    BeliefSpace(Automaton automaton, Optional<Variable> rewards, Bounds bounds, boolean choosesCalls, Budget budget) {
        this.dialogue = new Dialogue(automaton, rewards, bounds, budget);
        this.stretches = new Stretches(dialogue, choosesCalls, budget);
        this.hasRewards = rewards.isPresent();
        this.budget = budget;
        this.meter = new Meter(budget, WEIGHTS_PER_UNIT, UNITS_PER_PAYMENT);
        Belief.Builder start = new Belief.Builder();
        start.add(dialogue.start().keySet().iterator().next(), BigInteger.ONE);
        beliefs.numberOf(start.build());
    }

    /** Explores ever larger parts, and has each solved, until the space is complete or the solver has enough. */
    void solveBy(BooleanSupplier solver) {
        for (long size = budget.thresholds().of(FIRST_BELIEFS); ; size *= GROWTH) {
            while (!isComplete() && options.size() < size) {
                int number = options.size();
                options.add(
                        isFinal(number)
                                ? List.of()
                                : optionsOf(number, branchesOf(number)).stream()
                                        .distinct()
                                        .toList());
            }
            if (solver.getAsBoolean() || isComplete()) {
                return;
            }
        }
    }

    boolean isComplete() {
        return options.size() == size();
    }

    /** Whether a depth has cut some runs off. */
    boolean hasCutOff() {
        return hasCutOff;
    }

    int size() {
        return beliefs.values().size();
    }

    /** Whether the belief goes on, and has not been expanded yet. */
    boolean isOpen(int number) {
        return number >= options.size() && !isFinal(number);
    }

    Belief belief(int number) {
        return beliefs.values().get(number);
    }

    boolean isFinal(int number) {
        return kindOf(belief(number).state(0)) == ANSWERS;
    }

    List<Option> optionsOf(int number) {
        return options.get(number);
    }

    /** The picks of a belief that goes on. Those of all its states are the same, since the moves so far decide them. */
    Stretches.Fan fanOf(int number) {
        return stretches.from(belief(number).state(0));
    }

    /** For each pick, of its branches. */
    List<Option> optionsOf(int number, List<List<Branch>> branches) {
        Rational[] rewards = new Rational[branches.size()];
        Arrays.fill(rewards, Rational.ZERO);
        if (hasRewards) {
            belief(number).chances().forEach((state, chance) -> {
                meter.charge((long) WEIGHTS_PER_UNIT * rewards.length);
                Arrays.setAll(
                        rewards,
                        pick -> rewards[pick].plus(
                                stretches.from(state).rewards().get(pick).times(chance)));
            });
        }
        return IntStream.range(0, rewards.length)
                .mapToObj(pick -> Option.of(branches.get(pick), rewards[pick]))
                .toList();
    }

    /** For each pick. */
    List<List<Branch>> branchesOf(int number) {
        Belief belief = belief(number);
        List<Stretches.Fan> fans = IntStream.range(0, belief.size())
                .mapToObj(i -> stretches.from(belief.state(i)))
                .toList();
        BigInteger common = fans.stream().map(Stretches.Fan::total).distinct().reduce(BigInteger.ONE, Integers::lcm);
        BigInteger[] scaled = new BigInteger[belief.size()];
        Arrays.setAll(
                scaled, i -> belief.weight(i).multiply(common.divide(fans.get(i).total())));
        SelfCheck.require(
                fans.stream()
                        .allMatch(
                                fan -> fan.picks().size() == fans.get(0).picks().size()),
                "states that look alike offer different picks");
        return IntStream.range(0, fans.get(0).picks().size())
                .mapToObj(pick -> branchesOf(fans, scaled, pick))
                .toList();
    }

    private List<Branch> branchesOf(List<Stretches.Fan> fans, BigInteger[] scaled, int pick) {
        // By the word, and then by what the runs come to.
        Map<Long, Belief.Builder> groups = new LinkedHashMap<>();
        long lastKey = -1;
        Belief.Builder group = null;
        for (int i = 0; i < scaled.length; i++) {
            List<Stretches.Leg> legs = fans.get(i).legs().get(pick);
            for (int j = 0; j < legs.size(); j++) {
                Stretches.Leg leg = legs.get(j);
                int kind = kindOf(leg.next());
                long key = ((long) leg.word() << Integer.SIZE) | Integer.toUnsignedLong(kind);
                group = group != null && key == lastKey
                        ? group
                        : groups.computeIfAbsent(key, absent -> new Belief.Builder());
                lastKey = key;
                group.add(
                        leg.next(), leg.weight().equals(BigInteger.ONE) ? scaled[i] : scaled[i].multiply(leg.weight()));
            }
            meter.charge(legs.size() * (1L + scaled[i].bitLength() / Long.SIZE));
        }
        meter.charge((long) WEIGHTS_PER_UNIT * groups.size());
        List<Branch> branches = new ArrayList<>();
        groups.forEach((key, weights) -> {
            int word = (int) (key >> Integer.SIZE);
            branches.add(new Branch(
                    word, key.intValue() < 0 ? key.intValue() : beliefs.numberOf(weights.build()), weights.total()));
        });
        return branches;
    }

    private int kindOf(int state) {
        while (kinds.size() <= state) {
            kinds.add(UNKNOWN);
        }
        if (kinds.get(state) == UNKNOWN) {
            Optional<Outcome> outcome = dialogue.outcomeOf(state);
            hasCutOff |= outcome.equals(Optional.of(Outcome.GREY));
            kinds.set(
                    state, outcome.map(Outcome::target).orElseGet(() -> dialogue.isAnswer(state) ? ANSWERS : GOES_ON));
        }
        return kinds.get(state);
    }
}
