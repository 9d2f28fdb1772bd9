package org.playcount.games.automaton;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.playcount.games.symbolic.Interval;
import org.playcount.games.term.SourceRange;
import org.playcount.games.term.Type;

/**
 * The symbolic game model of a term: a register automaton whose words are the term's plays. State 0 is initial, and
 * states and transitions stand at the position of their id. The transitions out of a state form a decision tree: they
 * agree on their steps up to where they branch apart.
 *
 * @param inputs the inputs that some move draws from with a fixed distribution
 * @param bound the N of {@code ⊢N}
 * @param assumes whether the term can reject a run
 * @param results contains every value that the term can answer, whatever the bounds
 * @param range the source of the whole term
 * @param flow the control-flow graph; missing once the passes have rewritten the automaton
 * @param finer the same automaton with a state at the head of every loop; null if this automaton has those states
 */
public record Automaton(
        List<State> states,
        List<Transition> transitions,
        Type type,
        List<Input> inputs,
        List<UnknownLength> unknowns,
        OptionalInt bound,
        boolean assumes,
        Interval results,
        SourceRange range,
        Optional<Flow> flow,
        @Nullable Automaton finer) {
    /** The automaton with a state at the head of every loop, so that cycles nest as the term's loops and calls do. */
    public Automaton withLoopHeads() {
        return finer == null ? this : finer;
    }

    public boolean hasLoops() {
        return transitions.stream()
                .flatMap(transition -> transition.steps().stream())
                .anyMatch(Step.Loop.class::isInstance);
    }

    /** An automaton of the same term. The new states must include the head of every loop. */
    public Automaton rewritten(List<State> newStates, List<Transition> newTransitions) {
        return new Automaton(
                newStates,
                newTransitions,
                type,
                inputs,
                unknowns,
                bound,
                assumes,
                results,
                range,
                Optional.empty(),
                null);
    }
}
