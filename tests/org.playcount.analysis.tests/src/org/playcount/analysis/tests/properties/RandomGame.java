package org.playcount.analysis.tests.properties;

import static org.playcount.analysis.tests.properties.RandomModels.assign;
import static org.playcount.analysis.tests.properties.RandomModels.constant;
import static org.playcount.analysis.tests.properties.RandomModels.read;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.playcount.analysis.results.Goal;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.results.Strategy;
import org.playcount.base.numbers.Rational;

/** A loop over a few states x, in each of which the input a picks one of a few moves. A strategy is a pick for each state. */
final class RandomGame {
    private static final Model.Condition NEVER = new Model.Coin(0, 1);

    private final Choices choices;
    private final int states;
    private final int picks;
    private final Model.Statement moves;
    private int assertions;

    RandomGame(Choices choices) {
        this.choices = choices;
        picks = choices.one(2, 2, 3);
        states = 1 + choices.below(picks == 2 ? 6 : 4);
        moves = cases(
                "x", states, state -> choices.oneIn(5) ? move(2) : cases("y", picks, pick -> move(choices.below(3))));
    }

    private Model.Statement move(int coins) {
        if (coins > 0) {
            Model.Statement heads = move(0);
            return new Model.If(
                    choices.one(new Model.Coin(1, 2), new Model.Coin(1, 3), new Model.Coin(999, 1000)),
                    heads,
                    move(coins - 1));
        }
        return switch (choices.below(14)) {
            case 10, 11 -> assign("x", constant(states));
            case 12 -> new Model.Assert(assertions++, NEVER);
            case 13 -> choices.oneIn(2) ? new Model.Assume(NEVER) : new Model.Assert(assertions++, NEVER);
            default -> assign("x", constant(choices.below(states)));
        };
    }

    private static Model.Statement cases(String local, int count, IntFunction<Model.Statement> each) {
        Model.Statement rest = each.apply(count - 1);
        for (int value = count - 2; value >= 0; value--) {
            rest = new Model.If(new Model.Compare(read(local), "=", constant(value)), each.apply(value), rest);
        }
        return rest;
    }

    private Model model(Model.Statement picking) {
        return new Model(
                Map.of("a", new Model.Domain(0, picks, 0, 1)),
                new Model.While(
                        new Model.Compare(read("x"), "<", constant(states)),
                        new Model.Sequence(List.of(picking, moves, assign("y", constant(0))))),
                Optional.empty());
    }

    String text() {
        return Wording.PLAIN.of(model(assign("y", read("a")))).replaceFirst("\n", " ~ any\n");
    }

    Stream<IntUnaryOperator> strategies() {
        IntUnaryOperator power =
                exponent -> BigInteger.valueOf(picks).pow(exponent).intValueExact();
        return IntStream.range(0, power.applyAsInt(states))
                .mapToObj(number -> state -> number / power.applyAsInt(state) % picks);
    }

    Map<Outcome, Rational> totals(IntUnaryOperator strategy) {
        Model model = model(cases("x", states, state -> assign("y", constant(strategy.applyAsInt(state)))));
        Truth truth = Truth.ofTable(Reference.of(model).orElseThrow(), "");
        return Goal.TOTALS.stream().collect(Collectors.toMap(outcome -> outcome, truth::total));
    }

    /** Reads the rules as a user would. Nothing if there are none. */
    Optional<IntUnaryOperator> following(Strategy shown) {
        List<Strategy.Rule> rules = shown.choices().get(0).rules();
        return rules.isEmpty()
                ? Optional.empty()
                : Optional.of(state -> Integer.parseInt(rules.stream()
                        .filter(rule -> rule.conditions().stream().allMatch(condition -> holds(condition, state)))
                        .findFirst()
                        .orElseThrow()
                        .pick()));
    }

    private static boolean holds(String condition, int state) {
        String[] words = condition.split(" ", -1);
        return IntStream.iterate(1, at -> at < words.length, at -> at + 2).allMatch(at -> {
            int order = Integer.compare(valueOf(words[at - 1], state), valueOf(words[at + 1], state));
            return order == 0 || words[at].equals(order < 0 ? "≤" : "≥");
        });
    }

    private static int valueOf(String word, int state) {
        return word.equals("x") ? state : Integer.parseInt(word);
    }
}
