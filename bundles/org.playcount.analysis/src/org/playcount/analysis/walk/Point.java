package org.playcount.analysis.walk;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.playcount.analysis.results.Outcome;
import org.playcount.games.automaton.Move;
import org.playcount.games.automaton.State;
import org.playcount.games.automaton.Step;
import org.playcount.games.automaton.Transition;
import org.playcount.games.symbolic.Expression;
import org.playcount.games.symbolic.Variable;

/** A place in an automaton: a state, or a place between two steps that transitions from one state share. */
public final class Point {
    /** A step, or else the completion of a transition by its move. */
    public record Arc(@Nullable Step step, @Nullable Transition completed, Point next) {
        public @Nullable Move move() {
            return completed == null ? null : completed.move();
        }

        /** The register that it assigns, or draws into. */
        @Nullable
        Variable written() {
            if (step instanceof Step.Assign assign) {
                return assign.register();
            }
            Move move = move();
            return move != null && move.data() instanceof Move.Drawn drawn ? drawn.register() : null;
        }

        /** The registers that it reads or writes. */
        public Set<Variable> touched() {
            Set<Variable> touched = new HashSet<>();
            Optional.ofNullable(written()).ifPresent(touched::add);
            Optional.ofNullable(move()).ifPresent(move -> touched.addAll(Expression.variablesOf(move.operands())));
            if (step != null) {
                touched.addAll(Expression.variablesOf(step.operands()));
            }
            return touched;
        }

        boolean marks(int loopNumber, Step.LoopEvent event) {
            return step instanceof Step.Loop loop && loop.number() == loopNumber && loop.event() == event;
        }
    }

    private final @Nullable State state;
    private final List<Arc> arcs = new ArrayList<>(2);
    private final List<Point> predecessors = new ArrayList<>(1);

    Point(@Nullable State state) {
        this.state = state;
    }

    public @Nullable State state() {
        return state;
    }

    /** Several are the two ways of a decision, or the choices of an undefined function. */
    public List<Arc> arcs() {
        return arcs;
    }

    List<Point> predecessors() {
        return predecessors;
    }

    void add(Arc arc) {
        arcs.add(arc);
        arc.next.predecessors.add(this);
    }

    /** The outcome of a run that gets here without having failed, if runs end here. */
    public Optional<Outcome> end() {
        return Optional.ofNullable(
                state == null
                        ? null
                        : switch (state.kind()) {
                            case INNER -> null;
                            case ACCEPTING -> Outcome.SAFE;
                            case FAILED -> Outcome.UNSAFE;
                            case DIVERGENT -> Outcome.DIVERGENT;
                            case REJECTED -> Outcome.REJECTED;
                        });
    }
}
