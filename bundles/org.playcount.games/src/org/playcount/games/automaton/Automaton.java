package org.playcount.games.automaton;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.playcount.games.symbolic.Interval;
import org.playcount.games.term.SourceRange;
import org.playcount.games.term.Type;

/**
 * The symbolic game model of a term. State 0 is initial, and states and transitions stand at the position of their id.
 * The transitions out of a state form a decision tree: they agree on their steps up to where they branch apart.
 *
 * @param inputs those that some move draws from without a law
 *
 * @param bound the N of {@code ⊢N}
 * @param assumes whether the term can reject a run
 * @param results holds every value that the term can answer, whatever the bounds
 * @param range the source of the whole term
 * @param flow missing once the automaton has been rewritten to mean something else
 * @param finer the same automaton with a state at the head of every loop; null if this is that one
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
    /** With a state at the head of every loop, so that its cycles nest as the term's loops and calls do. */
    public Automaton withLoopHeads() {
        return finer == null ? this : finer;
    }

    /** Of the same term, with other states and transitions, which have a state at the head of every loop. */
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

    /** For a rewritten automaton that has the same outcomes as the given one. */
    public Automaton standingFor(Automaton original) {
        return new Automaton(
                states, transitions, type, inputs, unknowns, bound, assumes, results, range, original.flow, finer);
    }
}
