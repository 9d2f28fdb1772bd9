package org.playcount.games.passes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.playcount.base.SelfCheck;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.automaton.Step;
import org.playcount.games.automaton.Transition;
import org.playcount.games.flow.FlowGraph;

/** The steps that a run has taken since its last state: a node in the trie of the transitions that leave that state. */
final class TransitionPrefix {
    /** Where an edge of a flow graph leads, and the transition that it completes, if any. */
    record Advance(TransitionPrefix next, @Nullable Transition completed) {}

    private final List<TransitionPrefix> atStates;
    private final Map<Step, TransitionPrefix> after = new HashMap<>();
    private @Nullable Transition ending;

    private TransitionPrefix(List<TransitionPrefix> atStates) {
        this.atStates = atStates;
    }

    static TransitionPrefix initial(Automaton automaton) {
        List<TransitionPrefix> atStates = new ArrayList<>();
        automaton.states().forEach(state -> atStates.add(new TransitionPrefix(atStates)));
        for (Transition transition : automaton.transitions()) {
            TransitionPrefix place = atStates.get(transition.from());
            for (Step step : transition.steps()) {
                place = place.after.computeIfAbsent(step, absent -> new TransitionPrefix(atStates));
            }
            SelfCheck.require(place.ending == null, "two transitions have the same steps");
            place.ending = transition;
        }
        return atStates.get(0);
    }

    /**
     * Follows an edge of the flow graph; nothing if the transitions that way were dropped for a contradictory guard.
     */
    Optional<Advance> along(FlowGraph.Edge edge) {
        return Optional.ofNullable(edge.step == null ? this : after.get(edge.step))
                .flatMap(next -> {
                    if (next.ending != null && (edge.move != null || next.ending.move() == null)) {
                        return Optional.of(new Advance(atStates.get(next.ending.to()), next.ending));
                    }
                    return edge.move == null ? Optional.of(new Advance(next, null)) : Optional.empty();
                });
    }
}
