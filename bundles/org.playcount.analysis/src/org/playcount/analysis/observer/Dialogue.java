package org.playcount.analysis.observer;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.playcount.analysis.chains.Absorption;
import org.playcount.analysis.chains.ChainEquations;
import org.playcount.analysis.chains.Condensation;
import org.playcount.analysis.chains.ExactAbsorption;
import org.playcount.analysis.chains.MarkovChain;
import org.playcount.analysis.machine.StateTable;
import org.playcount.analysis.results.Bounds;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.tables.DialogueSteps;
import org.playcount.base.Budget;
import org.playcount.base.Numbering;
import org.playcount.base.Threshold;
import org.playcount.base.Thresholds;
import org.playcount.base.numbers.Rational;
import org.playcount.base.numbers.Weight;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.automaton.Input;
import org.playcount.games.automaton.Move;
import org.playcount.games.symbolic.Variable;

/**
 * A term as a weighted automaton over the moves that its context sees. A state is a configuration just before such a move, or an
 * ending. The hidden draws between two moves are a Markov chain, which is solved exactly. States are made on demand.
 */
final class Dialogue {
    /** The chance of each state that can follow, and the mean reward on the way there. */
    private record Closure(Map<Integer, Rational> next, Rational reward) {}

    /** A visible step, with its closure. */
    record Arc(DialogueSteps.Step step, Map<Integer, Rational> next, Rational reward) {
        Move seen() {
            return requireNonNull(step.seen());
        }
    }

    /** The most values of an input that are tried one by one. */
    private static final Threshold SEEN_VALUES = new Threshold("SEEN_VALUES", 256, 1 << 16);

    final DialogueSteps steps;
    private final Budget budget;
    private final Optional<Variable> rewards;
    private final StateTable states = new StateTable();
    private final Map<Long, Closure> closures = new HashMap<>();
    // All configurations with the same final answer are one state.
    private final Map<Move, Integer> statesOfAnswers = new HashMap<>();

    /** The automaton must be as it was built, since passes drop and move visible moves. Draws into the register are rewards. */
    Dialogue(Automaton automaton, Optional<Variable> rewards, Bounds bounds, Budget budget) {
        this.rewards = rewards;
        this.steps = new DialogueSteps(automaton, bounds, budget);
        this.budget = budget;
    }

    /** The inputs that have more values than can be tried. */
    static List<Input> tooWideIn(Automaton automaton, Thresholds thresholds) {
        return automaton.inputs().stream()
                .filter(input -> !input.isBuiltin()
                        && (input.domain() == null || !thresholds.admit(input.values(), SEEN_VALUES)))
                .toList();
    }

    Map<Integer, Rational> start() {
        return closure(steps.start()).next;
    }

    Optional<Outcome> outcomeOf(int state) {
        return steps.outcomeAt(states.get(state));
    }

    /** Whether the state's move is the final answer. */
    boolean isAnswer(int state) {
        return steps.forcedAt(states.get(state)).filter(Move::isFinal).isPresent();
    }

    /** Whether exactly one move follows, other than the final answer. */
    boolean isForced(int state) {
        return steps.forcedAt(states.get(state)).filter(move -> !move.isFinal()).isPresent();
    }

    Move answerOf(int state) {
        return requireNonNull(steps.from(states.get(state), null).get(0).seen());
    }

    /** With a wanted move, only the arcs for that. */
    List<Arc> arcsOf(int state, @Nullable Move wanted) {
        return steps.from(states.get(state), wanted).stream()
                .filter(step -> wanted == null || wanted.equals(step.seen()))
                .map(step -> {
                    Closure closure = closure(step.next());
                    return new Arc(step, closure.next, closure.reward);
                })
                .toList();
    }

    private int stateOf(long configuration) {
        int state = states.numberOf(configuration);
        return isAnswer(state) ? statesOfAnswers.computeIfAbsent(answerOf(state), absent -> state) : state;
    }

    private Closure closure(long configuration) {
        return steps.isHidden(configuration)
                ? closures.computeIfAbsent(configuration, this::solved)
                : new Closure(Map.of(stateOf(configuration), Rational.ONE), Rational.ZERO);
    }

    private Closure solved(long configuration) {
        Map<Integer, Rational> collected = new HashMap<>();
        StateTable hidden = new StateTable();
        Numbering<Integer> reached = new Numbering<>();
        MarkovChain chain = new MarkovChain();
        for (hidden.numberOf(configuration); chain.nodes() < hidden.size(); chain.endNode()) {
            Map<Integer, Weight> edges = new LinkedHashMap<>();
            for (DialogueSteps.Step step : steps.from(hidden.get(chain.nodes()), null)) {
                if (step.move() != null
                        && step.move().data() instanceof Move.Drawn drawn
                        && rewards.equals(Optional.of(drawn.register()))) {
                    collected.put(chain.nodes(), Rational.of(requireNonNull(step.value())));
                }
                edges.merge(
                        steps.isHidden(step.next())
                                ? hidden.numberOf(step.next())
                                : ~reached.numberOf(stateOf(step.next())),
                        step.chance(),
                        (one, other) -> new Weight(one.numerator().add(other.numerator()), one.denominator()));
            }
            edges.forEach((target, chance) -> chain.addEdge(chain.idOf(chance), target));
        }
        Absorption absorption = ExactAbsorption.of(new Condensation(chain, chain.nodes(), budget), budget);
        Map<Integer, Rational> next = new TreeMap<>();
        absorption
                .endings()
                .forEach((ending, chance) -> next.put(reached.values().get(~ending), chance.reduced()));
        if (!absorption.trapped().isZero()) {
            next.merge(
                    stateOf(steps.ending(Outcome.DIVERGENT)),
                    absorption.trapped().reduced(),
                    Rational::plus);
        }
        // Where a run can diverge, no mean counts.
        boolean collects = !collected.isEmpty() && absorption.trapped().isZero();
        return new Closure(next, collects ? ChainEquations.meanReward(chain, collected, budget) : Rational.ZERO);
    }
}
