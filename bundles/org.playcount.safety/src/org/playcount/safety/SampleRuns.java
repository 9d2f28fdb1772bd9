package org.playcount.safety;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.playcount.base.Budget;
import org.playcount.base.Stopped;
import org.playcount.base.Threshold;
import org.playcount.games.automaton.Input;
import org.playcount.games.automaton.Move;
import org.playcount.games.symbolic.Interval;
import org.playcount.games.symbolic.Substitution;
import org.playcount.games.symbolic.Sum;
import org.playcount.games.symbolic.Value;
import org.playcount.games.symbolic.Variable;

/** Random runs on small inputs, from a fixed seed, and the values that they have at each state. */
final class SampleRuns {
    /** How many transitions the sample runs take, from which invariants are first guessed. */
    private static final Threshold SAMPLED_TRANSITIONS = new Threshold("SAMPLED_TRANSITIONS", 0, 30_000);

    private static final int LONGEST_RUN = 300;
    private static final int MOST_POINTS = 600;
    private static final int MOST_BITS = 256;
    private static final int TRIES_PER_DRAW = 20;

    private final Rules rules;
    private final List<BigInteger> landmarks;
    private final Budget budget;
    private final SplittableRandom random = new SplittableRandom(0);
    private final Map<Integer, Set<List<BigInteger>>> points = new HashMap<>();
    private long transitions;
    private boolean failed;

    /** @param landmarks numbers that matter to the program, near which some inputs are drawn */
    SampleRuns(Rules rules, Collection<BigInteger> landmarks, Budget budget) {
        this.rules = rules;
        this.landmarks = List.copyOf(landmarks);
        this.budget = budget;
        while (!failed && transitions < budget.thresholds().of(SAMPLED_TRANSITIONS)) {
            try {
                run(4 << random.nextInt(5));
            } catch (Stopped tooLarge) {
                budget.check();
            }
        }
    }

    boolean hasFailed() {
        return failed;
    }

    /** Values for {@link Rules#numbers}. */
    Set<List<BigInteger>> at(int state) {
        return points.getOrDefault(state, Set.of());
    }

    private void run(int scale) {
        Map<Variable, Value> values = new HashMap<>();
        rules.lengths().forEach(length -> values.put(length, draw(length, scale)));
        Map<Integer, Integer> visits = new HashMap<>();
        int state = 0;
        for (int step = 0; step < LONGEST_RUN; step++) {
            budget.check();
            transitions++;
            Substitution before = Substitution.of(values);
            List<Rule> enabled = rules.leaving(state).stream()
                    .filter(rule -> before.apply(rule.guard()).isTrue())
                    .toList();
            if (enabled.isEmpty()) {
                return;
            }
            Rule rule = enabled.get(random.nextInt(enabled.size()));
            failed = rule.fails();
            state = rule.transition().to();
            if (failed || !rules.isEndangered(state) || !take(rule, values, scale)) {
                return;
            }
            List<BigInteger> point = rules.numbers(state).stream()
                    .map(number -> ((Sum) requireNonNull(values.get(number))).constant())
                    .toList();
            if (point.stream().anyMatch(value -> value.bitLength() > MOST_BITS)) {
                return;
            }
            // Late rounds of a loop are kept less often, to leave room for many runs.
            Set<List<BigInteger>> kept = points.computeIfAbsent(state, absent -> new LinkedHashSet<>());
            if (kept.size() < MOST_POINTS && random.nextInt(visits.merge(state, 1, Integer::sum)) < 3) {
                kept.add(point);
            }
        }
    }

    /** Updates the values, unless it finds nothing that the rule can draw. */
    private boolean take(Rule rule, Map<Variable, Value> values, int scale) {
        Function<Input, Variable> symbols = input -> input.draw(Rules.FIRST_FRESH);
        List<Variable> registers = rules.registers(rule.transition().to());
        for (int tries = 0; tries < TRIES_PER_DRAW; tries++) {
            rule.drawn()
                    .map(Move.Drawn::input)
                    .map(symbols)
                    .ifPresent(symbol -> values.put(symbol, draw(symbol, scale)));
            Substitution before = Substitution.of(values);
            if (before.apply(rule.condition(symbols)).isTrue()) {
                List<Value> after = rule.after(registers, Substitution.of(Map.of()), rules::contents, symbols).stream()
                        .map(before::apply)
                        .toList();
                IntStream.range(0, after.size()).forEach(i -> values.put(registers.get(i), after.get(i)));
                return true;
            }
        }
        return false;
    }

    private Sum draw(Variable symbol, int scale) {
        Interval range = symbol.range();
        BigInteger near = random.nextInt(4) == 0 ? landmarks.get(random.nextInt(landmarks.size())) : BigInteger.ZERO;
        BigInteger value = near.add(BigInteger.valueOf(random.nextInt(-scale / 4, scale)));
        if (range.least() != null && range.greatest() != null) {
            return Sum.of(
                    value.subtract(range.least()).mod(range.finite().size()).add(range.least()));
        }
        return Sum.of(range.least() == null ? value : value.max(range.least()));
    }
}
