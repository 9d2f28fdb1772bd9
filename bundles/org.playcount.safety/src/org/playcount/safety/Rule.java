package org.playcount.safety;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.playcount.games.automaton.Input;
import org.playcount.games.automaton.Move;
import org.playcount.games.automaton.Transition;
import org.playcount.games.symbolic.Formula;
import org.playcount.games.symbolic.Junction;
import org.playcount.games.symbolic.Substitution;
import org.playcount.games.symbolic.Sum;
import org.playcount.games.symbolic.Value;
import org.playcount.games.symbolic.Variable;

/**
 * A transition as the solver sees it: with its label's guard and updates, and those that count the uses of arguments.
 *
 * @param drawn what its move draws, after the updates; a distribution reads the registers as they are before them
 */
record Rule(
        Transition transition, Formula guard, Map<Variable, Value> updates, Optional<Move.Drawn> drawn, boolean fails) {
    /** Its guard, and that what it draws can occur, in terms of the registers before it. */
    Formula condition(Function<Input, Variable> draws) {
        return Junction.all(List.of(
                guard, drawn.map(draw -> draw.admits(draws.apply(draw.input()))).orElse(Formula.of(true))));
    }

    /**
     * The values of the given registers after the transition.
     *
     * @param draws gives the symbol for a draw
     */
    List<Value> after(
            List<Variable> registers,
            Substitution before,
            Function<Variable, Value> unchanged,
            Function<Input, Variable> draws) {
        return registers.stream()
                .map(register -> drawn.filter(draw -> draw.register().equals(register))
                        .<Value>map(draw -> Sum.of(draws.apply(draw.input())))
                        .orElseGet(() -> before.apply(
                                updates.containsKey(register) ? updates.get(register) : unchanged.apply(register))))
                .toList();
    }
}
