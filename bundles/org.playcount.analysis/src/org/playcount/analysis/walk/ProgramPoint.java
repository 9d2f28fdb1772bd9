package org.playcount.analysis.walk;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.playcount.analysis.results.Outcome;
import org.playcount.games.automaton.Move;
import org.playcount.games.automaton.State;
import org.playcount.games.automaton.Step;
import org.playcount.games.automaton.Transition;
import org.playcount.games.symbolic.Expression;
import org.playcount.games.symbolic.Variable;

/** A node of the control-flow graph: a state of the automaton, or a place between two steps of a transition. */
public final class ProgramPoint {
    /** A step, or else the completion of a transition by its move. */
    public record Arc(@Nullable Step step, @Nullable Transition completed, ProgramPoint next) {
        public @Nullable Move move() {
            return completed == null ? null : completed.move();
        }

        /** The register that the arc assigns, or draws into. */
        public @Nullable Variable written() {
            if (step instanceof Step.Assign assign) {
                return assign.register();
            }
            Move move = move();
            return move != null && move.data() instanceof Move.Drawn drawn ? drawn.register() : null;
        }

        public Set<Variable> read() {
            Move move = move();
            return Expression.variablesOf(step != null ? step.operands() : move != null ? move.operands() : List.of());
        }

        /** The registers that the arc reads or writes. */
        public Set<Variable> touched() {
            Set<Variable> touched = new HashSet<>(read());
            Optional.ofNullable(written()).ifPresent(touched::add);
            return touched;
        }

        private Stream<Variable> liveBefore() {
            return Stream.concat(read().stream(), next.live().stream().filter(register -> !register.equals(written())));
        }

        boolean marks(int loopNumber, Step.LoopEvent event) {
            return step instanceof Step.Loop loop && loop.number() == loopNumber && loop.event() == event;
        }
    }

    private final @Nullable State state;
    private final List<Arc> arcs = new ArrayList<>(2);
    private final List<ProgramPoint> predecessors = new ArrayList<>(1);
    private @Nullable List<Variable> live;

    ProgramPoint(@Nullable State state) {
        this.state = state;
        this.live = state == null ? null : state.live();
    }

    public @Nullable State state() {
        return state;
    }

    /** Several arcs are the two ways of a decision, or the choices of an undefined function. */
    public List<Arc> arcs() {
        return arcs;
    }

    /** The registers whose values can still matter, in a fixed order. */
    public List<Variable> live() {
        if (live == null) {
            live = arcs.stream().flatMap(Arc::liveBefore).distinct().toList();
        }
        return live;
    }

    List<ProgramPoint> predecessors() {
        return predecessors;
    }

    void add(Arc arc) {
        arcs.add(arc);
        arc.next.predecessors.add(this);
    }

    /** The outcome of a run that gets here without having failed, if runs end here. */
    public Optional<Outcome> end() {
        return switch (state == null ? State.Kind.INNER : state.kind()) {
            case INNER -> Optional.empty();
            case ACCEPTING -> Optional.of(Outcome.SAFE);
            case FAILED -> Optional.of(Outcome.UNSAFE);
            case DIVERGENT -> Optional.of(Outcome.DIVERGENT);
            case REJECTED -> Optional.of(Outcome.REJECTED);
        };
    }
}
