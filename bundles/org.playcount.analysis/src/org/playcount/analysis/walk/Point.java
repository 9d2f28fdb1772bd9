package org.playcount.analysis.walk;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.playcount.analysis.Outcome;
import org.playcount.games.automaton.Move;
import org.playcount.games.automaton.State;
import org.playcount.games.automaton.Step;
import org.playcount.games.automaton.Transition;

/** A place in an automaton: a state, or a place between two steps that transitions from one state share. */
public final class Point {
    /** A step, or else the completion of a transition by its move. */
    public record Arc(@Nullable Step step, @Nullable Transition completed, Point next) {
        public @Nullable Move move() {
            return completed == null ? null : completed.move();
        }
    }

    private final int id;
    private final @Nullable State state;
    private final List<Arc> arcs = new ArrayList<>(2);

    Point(int id, @Nullable State state) {
        this.id = id;
        this.state = state;
    }

    public int id() {
        return id;
    }

    public @Nullable State state() {
        return state;
    }

    /** Several are the two ways of a decision, or the choices of an undefined function. */
    public List<Arc> arcs() {
        return arcs;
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
