package org.playcount.analysis.planning;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import org.playcount.analysis.conditions.Linearisation;
import org.playcount.analysis.engine.Query;
import org.playcount.analysis.tables.TableEngine;
import org.playcount.analysis.walk.ControlFlowGraph;
import org.playcount.base.Budget;
import org.playcount.base.numbers.Integers;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.automaton.Move;
import org.playcount.games.automaton.Step;
import org.playcount.games.automaton.Transition;
import org.playcount.games.symbolic.Cells;
import org.playcount.games.symbolic.Expression;
import org.playcount.games.symbolic.Operation;

/**
 * What the planner knows of an automaton.
 *
 * @param widestDraw the most values that one draw can have
 * @param liveRegisters the most that are live in one state
 * @param linear whether it multiplies, divides and takes remainders only by constants
 * @param endlessCounter whether its result adds up over a loop that no counter ends
 */
public record Features(
        BigInteger widestDraw, int liveRegisters, boolean arrays, boolean linear, boolean endlessCounter) {
    /** Only a thorough look, which takes longer, finds non-linear operations and an endless counter. */
    public static Features of(Query query, boolean thorough, Budget budget) {
        Automaton automaton = query.automaton();
        return new Features(
                automaton.transitions().stream().map(Features::valuesTried).reduce(BigInteger.ZERO, BigInteger::max),
                automaton.states().stream()
                        .mapToInt(state -> state.live().size())
                        .max()
                        .orElse(0),
                steps(automaton)
                        .anyMatch(step -> step instanceof Step.Assign assign && assign.value() instanceof Cells),
                thorough
                        && Stream.concat(
                                        steps(automaton).map(Step::operands),
                                        moves(automaton).map(Move::operands))
                                .<Expression>flatMap(List::stream)
                                .flatMap(Linearisation::nonLinearAtoms)
                                .noneMatch(Operation.class::isInstance),
                thorough
                        && TableEngine.firstMoment(automaton, query.bounds(), budget)
                                .isPresent()
                        && !new ControlFlowGraph(automaton.withLoopHeads(), budget.thresholds()).areAllLoopsCounted());
    }

    /** Of a draw that picks one of some interchangeable cells, a table tries only those that differ. */
    private static BigInteger valuesTried(Transition transition) {
        Move move = transition.move();
        if (move == null || !(move.data() instanceof Move.Drawn drawn)) {
            return BigInteger.ZERO;
        }
        return transition.steps().stream()
                        .anyMatch(step -> step instanceof Step.Interchangeable cells
                                && cells.pick().isPresent())
                ? BigInteger.TWO
                : drawn.input().values();
    }

    private static Stream<Step> steps(Automaton automaton) {
        return automaton.transitions().stream().flatMap(transition -> transition.steps().stream());
    }

    private static Stream<Move> moves(Automaton automaton) {
        return automaton.transitions().stream().flatMap(transition -> Stream.ofNullable(transition.move()));
    }

    String describe() {
        return "draws of up to " + Integers.abbreviated(widestDraw) + " values, up to " + liveRegisters
                + " live variables" + (arrays ? ", arrays" : "") + (linear ? ", linear" : "")
                + (endlessCounter ? ", a result that a loop without a counter adds up" : "");
    }
}
