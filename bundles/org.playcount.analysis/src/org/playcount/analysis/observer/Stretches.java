package org.playcount.analysis.observer;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.playcount.analysis.results.SeenMoves;
import org.playcount.analysis.tables.DialogueSteps;
import org.playcount.base.Budget;
import org.playcount.base.Numbering;
import org.playcount.base.Threshold;
import org.playcount.base.numbers.Integers;
import org.playcount.base.numbers.Rational;
import org.playcount.base.numbers.Weight;
import org.playcount.games.automaton.Move;
import org.playcount.games.automaton.Step;

/**
 * The arcs of a {@link Dialogue}, joined up to the context's next real alternative. Where a stretch ends depends only on its
 * moves, so the stretches of different states can be compared by those.
 */
final class Stretches {
    /** The most moves of one stretch. */
    private static final Threshold STRETCH_MOVES = new Threshold("STRETCH_MOVES", 1, 12);

    /** The number of a sequence of moves, the state after it, and a weight. */
    record Leg(int word, int next, BigInteger weight) {}

    /** For each pick of the context, legs whose weights add up to the total, and a mean reward. There is one empty pick if it has no choice. */
    record Fan(
            List<String> picks,
            List<List<Leg>> legs,
            List<Rational> rewards,
            BigInteger total,
            Optional<Move> question) {}

    private record Word(int before, Move last) {}

    private record End(int word, int state) {}

    private final Dialogue dialogue;
    private final boolean choosesCalls;
    private final Budget budget;
    private final Numbering<Word> words = new Numbering<>();
    private final Map<Integer, Fan> fans = new HashMap<>();

    /** The context picks the values of inputs that are {@code ~ any}, and perhaps what undefined functions do. */
    Stretches(Dialogue dialogue, boolean choosesCalls, Budget budget) {
        this.dialogue = dialogue;
        this.choosesCalls = choosesCalls;
        this.budget = budget;
    }

    List<Move> movesOf(int word) {
        Deque<Move> moves = new ArrayDeque<>();
        for (int at = word; at >= 0; at = words.values().get(at).before) {
            moves.push(words.values().get(at).last);
        }
        return List.copyOf(moves);
    }

    Fan from(int state) {
        return fans.computeIfAbsent(state, this::fanOf);
    }

    private Fan fanOf(int state) {
        List<Dialogue.Arc> arcs = dialogue.arcsOf(state, null);
        Map<String, Map<End, Rational>> byPick = new LinkedHashMap<>();
        Map<String, Rational> rewards = new HashMap<>();
        for (Dialogue.Arc arc : arcs) {
            DialogueSteps.Step step = arc.step();
            Rational chance = (isChosen(step) ? Weight.ONE : step.chance())
                    .times(
                            step.use() == null || choosesCalls
                                    ? Weight.ONE
                                    : step.use().chance())
                    .reduced();
            rewards.merge(
                    pickOf(step),
                    follow(arc, chance, byPick.computeIfAbsent(pickOf(step), absent -> new LinkedHashMap<>())),
                    Rational::plus);
        }
        // What needs no pick happens under each. It has no reward, since means are for contexts that choose calls too.
        Map<End, Rational> always = byPick.size() > 1 ? requireNonNullElse(byPick.remove(""), Map.of()) : Map.of();
        byPick.values().forEach(ends -> ends.putAll(always));
        BigInteger total = byPick.values().stream()
                .flatMap(ends -> ends.values().stream())
                .map(Rational::denominator)
                .reduce(BigInteger.ONE, Integers::lcm);
        return new Fan(
                List.copyOf(byPick.keySet()),
                byPick.values().stream()
                        .map(ends -> ends.entrySet().stream()
                                .map(end -> new Leg(
                                        end.getKey().word,
                                        end.getKey().state,
                                        end.getValue().times(Rational.of(total)).numerator()))
                                .toList())
                        .toList(),
                byPick.keySet().stream().map(rewards::get).toList(),
                total,
                Optional.ofNullable(arcs.get(arcs.size() - 1).step().move()));
    }

    private static boolean isChosen(DialogueSteps.Step step) {
        return requireNonNull(step.move()).data() instanceof Move.Drawn drawn
                && drawn.input().profile().chosen();
    }

    private String pickOf(DialogueSteps.Step step) {
        Move seen = requireNonNull(step.seen());
        String value = isChosen(step) ? SeenMoves.valueOf(seen) : "";
        return step.use() == null || !choosesCalls
                ? value
                : step.use().step() instanceof Step.Return ? ("return " + value).strip() : SeenMoves.useOf(seen);
    }

    /** Gives the mean reward. */
    private Rational follow(Dialogue.Arc first, Rational chance, Map<End, Rational> ends) {
        Map<End, Rational> open = new LinkedHashMap<>();
        Rational reward = extend(-1, first, chance, open);
        for (int moves = 1; !open.isEmpty(); moves++) {
            Map<End, Rational> longer = new LinkedHashMap<>();
            for (Map.Entry<End, Rational> way : open.entrySet()) {
                End end = way.getKey();
                if (moves >= budget.thresholds().of(STRETCH_MOVES) || !dialogue.isForced(end.state)) {
                    ends.merge(end, way.getValue(), Rational::plus);
                } else {
                    reward = reward.plus(
                            extend(end.word, dialogue.arcsOf(end.state, null).get(0), way.getValue(), longer));
                }
            }
            open = longer;
        }
        return reward;
    }

    private Rational extend(int word, Dialogue.Arc arc, Rational weight, Map<End, Rational> ends) {
        int longer = words.numberOf(new Word(word, arc.seen()));
        arc.next().forEach((state, chance) -> ends.merge(new End(longer, state), weight.times(chance), Rational::plus));
        return arc.reward().times(weight);
    }
}
