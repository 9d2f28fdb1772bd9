package org.playcount.analysis.tests.properties;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.playcount.base.graphs.Reachable;
import org.playcount.base.numbers.Rational;

/** A few states with two moves each. A move tosses a fair coin, and each side has a reward of either sign and a next state. */
final class RewardGame {
    private static final int FAILED = -1;

    /** The state after the last is success. */
    private record Side(int reward, int next) {}

    private final int states;
    // By state, move and side of the coin.
    private final Side[][][] sides;

    RewardGame(Choices choices) {
        states = 1 + choices.below(4);
        Integer[] rewards = choices.one(
                new Integer[] {0, 0, 1, 2}, new Integer[] {0, 0, -1, -3}, new Integer[] {0, 1, -1}, new Integer[] {
                    0, 1, -1, -2, -5
                });
        sides = new Side[states][2][2];
        for (Side[][] moves : sides) {
            for (Side[] move : moves) {
                Arrays.setAll(
                        move,
                        side -> new Side(choices.one(rewards), choices.oneIn(12) ? FAILED : choices.below(states + 1)));
                move[1] = choices.oneIn(2) ? move[0] : move[1];
            }
        }
    }

    String text() {
        Function<Side, String> side = taken ->
                "{ total += " + taken.reward + "; " + (taken.next == FAILED ? "abort" : "x := " + taken.next) + " }";
        Function<Side[], String> move = both -> both[0].equals(both[1])
                ? side.apply(both[0])
                : "{ if coin then " + side.apply(both[0]) + " else " + side.apply(both[1]) + " }";
        return "c : exp bool ~ any |-\nnew int x in new int total in\nwhile x < " + states + " do\n"
                + IntStream.range(0, states)
                        .mapToObj(state -> "if x = " + state + " then { if c then " + move.apply(sides[state][0])
                                + " else " + move.apply(sides[state][1]) + " }\n")
                        .collect(Collectors.joining("else "))
                + ";\ntotal";
    }

    boolean canBeWon() {
        return isSafe(0);
    }

    /** Nothing if it is infinite, or there is no context. */
    Optional<Rational> optimum(boolean greatest) {
        int sign = greatest ? 1 : -1;
        if (!canBeWon()
                || IntStream.range(0, states)
                        .filter(this::isReached)
                        .anyMatch(state -> strategies().anyMatch(strategy -> getsAhead(strategy, state, sign)))) {
            return Optional.empty();
        }
        return strategies()
                .filter(strategy -> wins(strategy, 0))
                .mapToObj(strategy -> collected(strategy, 0, states))
                .max(Comparator.comparing(value -> value.times(Rational.of(sign, 1))));
    }

    /** A strategy has a bit for each state. */
    private IntStream strategies() {
        return IntStream.range(0, 1 << states);
    }

    private List<Side> moveOf(int strategy, int state) {
        return state == FAILED || state == states ? List.of() : List.of(sides[state][strategy >> state & 1]);
    }

    private Set<Integer> reach(int strategy, int start) {
        return Reachable.from(
                List.of(start),
                state -> moveOf(strategy, state).stream().map(Side::next).toList());
    }

    private boolean wins(int strategy, int start) {
        return reach(strategy, start).stream()
                .allMatch(state -> reach(strategy, state).contains(states));
    }

    private boolean isSafe(int state) {
        return strategies().anyMatch(strategy -> wins(strategy, state));
    }

    /** By moves after which success can still be made sure. */
    private boolean isReached(int state) {
        return strategies()
                .anyMatch(strategy -> Reachable.from(
                                List.of(0),
                                from -> moveOf(strategy, from).stream().allMatch(side -> isSafe(side.next))
                                        ? moveOf(strategy, from).stream()
                                                .map(Side::next)
                                                .toList()
                                        : List.<Integer>of())
                        .contains(state));
    }

    /** Whether the strategy returns to the state for ever, in safety, and a round gains on average, or is fair but can gain. */
    private boolean getsAhead(int strategy, int home, int sign) {
        Set<Integer> cycle = reach(strategy, home);
        if (!cycle.stream()
                .allMatch(state -> state != states
                        && isSafe(state)
                        && reach(strategy, state).contains(home))) {
            return false;
        }
        int drift = sign * collected(strategy, home, home).signum();
        IntFunction<Rational> potential = state -> state == home ? Rational.ZERO : collected(strategy, state, home);
        return drift > 0
                || (drift == 0
                        && cycle.stream()
                                .anyMatch(state -> moveOf(strategy, state).stream()
                                        .anyMatch(side -> !potential
                                                .apply(side.next)
                                                .plus(Rational.of(side.reward, 1))
                                                .equals(potential.apply(state)))));
    }

    /** The mean reward from a state until a move leads to the end, by Gauss–Jordan elimination. */
    private Rational collected(int strategy, int start, int end) {
        Set<Integer> involved = reach(strategy, start);
        Rational[][] rows = new Rational[states][states + 1];
        for (int state = 0; state < states; state++) {
            Arrays.fill(rows[state], Rational.ZERO);
            rows[state][state] = Rational.ONE;
            for (Side side : involved.contains(state) ? moveOf(strategy, state) : List.<Side>of()) {
                rows[state][states] = rows[state][states].plus(Rational.of(side.reward, 2));
                if (side.next != end) {
                    rows[state][side.next] = rows[state][side.next].minus(Rational.of(1, 2));
                }
            }
        }
        for (int pivot = 0; pivot < states; pivot++) {
            for (int row = 0; row < states; row++) {
                Rational factor = row == pivot ? Rational.ZERO : rows[row][pivot].dividedBy(rows[pivot][pivot]);
                for (int column = 0; column <= states; column++) {
                    rows[row][column] = rows[row][column].minus(factor.times(rows[pivot][column]));
                }
            }
        }
        return rows[start][states].dividedBy(rows[start][start]);
    }
}
