package org.playcount.analysis.observer;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.playcount.analysis.chains.Absorption;
import org.playcount.analysis.chains.ChainEquations;
import org.playcount.analysis.chains.Condensation;
import org.playcount.analysis.chains.ExactAbsorption;
import org.playcount.analysis.chains.MarkovChain;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.results.SeenMoves;
import org.playcount.analysis.results.Strategy;
import org.playcount.base.Budget;
import org.playcount.base.Numbering;
import org.playcount.base.SelfCheck;
import org.playcount.base.numbers.Rational;
import org.playcount.base.numbers.Weight;
import org.playcount.games.automaton.Move;
import org.playcount.games.term.SourceRange;

/** A strategy that picks by the belief alone, and so by what the context has seen. Its chain is solved forwards. */
final class BlindStrategy {
    private static final int MOST_RULES = 200;
    private static final int MOST_HISTORIES = 20 * MOST_RULES;

    /** The chance of each final belief that is reached. */
    final Map<Integer, Rational> finals = new TreeMap<>();

    private final Map<Outcome, Rational> outcomes = new EnumMap<>(Outcome.class);
    private final BeliefSpace space;
    private final MarkovChain chain = new MarkovChain();
    private final Map<Integer, Rational> rewards = new HashMap<>();
    private final Map<Integer, BeliefSpace.Option> taken = new HashMap<>();

    /** In each belief it takes the first option that is allowed. */
    BlindStrategy(BeliefSpace space, BiPredicate<Integer, BeliefSpace.Option> allowed, Budget budget) {
        this.space = space;
        Numbering<Integer> beliefs = new Numbering<>();
        Numbering<Integer> endings = new Numbering<>();

        for (beliefs.numberOf(0); chain.nodes() < beliefs.values().size(); chain.endNode()) {
            budget.check();
            int belief = beliefs.values().get(chain.nodes());
            BeliefSpace.Option option = space.optionsOf(belief).stream()
                    .filter(candidate -> allowed.test(belief, candidate))
                    .findFirst()
                    .orElseThrow(() -> new SelfCheck.Failed("a belief has no best option"));
            taken.put(belief, option);
            rewards.put(chain.nodes(), option.reward());
            BigInteger total = option.total();
            option.weights()
                    .forEach((target, weight) -> chain.addEdge(
                            chain.idOf(new Weight(weight, total)),
                            target < 0 || space.isFinal(target)
                                    ? ~endings.numberOf(target)
                                    : space.isOpen(target)
                                            ? ~endings.numberOf(Outcome.GREY.target())
                                            : beliefs.numberOf(target)));
        }
        Absorption absorption = ExactAbsorption.of(new Condensation(chain, chain.nodes(), budget), budget);
        outcomes.put(Outcome.DIVERGENT, absorption.trapped().reduced());
        absorption.endings().forEach((ending, weight) -> {
            int target = endings.values().get(~ending);
            Rational chance = weight.reduced();
            outcomes.merge(target < 0 ? Outcome.ofTarget(target) : Outcome.SAFE, chance, Rational::plus);
            if (target >= 0) {
                finals.put(target, chance);
            }
        });
    }

    /** For a strategy under which every run ends. */
    Rational meanReward(Budget budget) {
        return ChainEquations.meanReward(chain, rewards, budget);
    }

    Rational chanceOf(Outcome outcome) {
        return outcomes.getOrDefault(outcome, Rational.ZERO);
    }

    /** A shortest sequence of moves by which the strategy gets to a belief that it reaches. */
    List<Move> historyOf(int wanted) {
        Map<Integer, Map.Entry<Integer, Integer>> arrivals = new HashMap<>();
        for (Deque<Integer> open = new ArrayDeque<>(List.of(0)); !arrivals.containsKey(wanted); ) {
            int belief = open.pop();
            for (BeliefSpace.Branch branch : decisionAt(belief).getValue()) {
                if (branch.target() > 0
                        && arrivals.putIfAbsent(branch.target(), Map.entry(belief, branch.word())) == null
                        && taken.containsKey(branch.target())) {
                    open.add(branch.target());
                }
            }
        }
        Deque<List<Move>> parts = new ArrayDeque<>();
        for (Map.Entry<Integer, Integer> step = arrivals.get(wanted);
                step != null;
                step = arrivals.get(step.getKey())) {
            parts.push(space.stretches.movesOf(step.getValue()));
        }
        return parts.stream().flatMap(List::stream).toList();
    }

    /** The pick, and what can be seen after it. */
    private Map.Entry<String, List<BeliefSpace.Branch>> decisionAt(int belief) {
        List<List<BeliefSpace.Branch>> byPick = space.branchesOf(belief);
        int pick = space.optionsOf(belief, byPick).indexOf(taken.get(belief));
        return Map.entry(space.fanOf(belief).picks().get(pick), byPick.get(pick));
    }

    /** For each place of choice, the picks after the shortest histories. A last rule without a condition stands for all others. */
    List<Strategy.Choice> choices() {
        Map<SourceRange, Strategy.Choice> byPlace = new TreeMap<>(SourceRange.BY_START);
        Map<Integer, Map.Entry<String, List<BeliefSpace.Branch>>> decisions = new HashMap<>();
        Deque<Map.Entry<Integer, List<Move>>> open = new ArrayDeque<>(List.of(Map.entry(0, List.of())));
        for (int rules = 0, histories = 0;
                !open.isEmpty() && rules < MOST_RULES && histories < MOST_HISTORIES;
                histories++) {
            Map.Entry<Integer, List<Move>> history = open.pop();
            Map.Entry<String, List<BeliefSpace.Branch>> decision =
                    decisions.computeIfAbsent(history.getKey(), this::decisionAt);
            Stretches.Fan fan = space.fanOf(history.getKey());
            if (fan.picks().size() > 1) {
                Move question = fan.question().orElseThrow();
                byPlace.computeIfAbsent(
                                question.range(),
                                place -> new Strategy.Choice(question.tag(), place, new ArrayList<>()))
                        .rules()
                        .add(new Strategy.Rule(
                                List.of("seen: " + SeenMoves.inWords(history.getValue())),
                                List.of(),
                                decision.getKey()));
                rules++;
            }
            decision.getValue().stream()
                    .filter(branch -> taken.containsKey(branch.target()))
                    .takeWhile(any -> open.size() <= MOST_HISTORIES)
                    .forEach(branch -> open.add(Map.entry(
                            branch.target(),
                            Stream.concat(history.getValue().stream(), space.stretches.movesOf(branch.word()).stream())
                                    .toList())));
        }
        if (!open.isEmpty()) {
            byPlace.values()
                    .forEach(choice -> choice.rules().add(new Strategy.Rule(List.of(), List.of(), "not listed")));
        }
        return List.copyOf(byPlace.values());
    }
}
