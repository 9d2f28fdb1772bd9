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

/** How far a run has got within a transition: a node of the decision tree that leaves a state. */
final class Progression {
    /** Where an edge of a flow graph leads, and the transition that it completes, if any. */
    record Advance(Progression next, @Nullable Transition completed) {}

    private final List<Progression> atStates;
    private final Map<Step, Progression> after = new HashMap<>();
    private @Nullable Transition ending;

    private Progression(List<Progression> atStates) {
        this.atStates = atStates;
    }

    static Progression initial(Automaton automaton) {
        List<Progression> atStates = new ArrayList<>();
        automaton.states().forEach(state -> atStates.add(new Progression(atStates)));
        for (Transition transition : automaton.transitions()) {
            Progression place = atStates.get(transition.from());
            for (Step step : transition.steps()) {
                place = place.after.computeIfAbsent(step, absent -> new Progression(atStates));
            }
            SelfCheck.require(place.ending == null, "two transitions have the same steps");
            place.ending = transition;
        }
        return atStates.get(0);
    }

    /** Nothing if no transition goes on that way, because its guard would contradict itself. */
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
