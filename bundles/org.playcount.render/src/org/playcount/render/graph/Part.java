package org.playcount.render.graph;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.playcount.games.automaton.State;

/** What a node of a diagram stands for: one state, or a fold of several. */
public sealed interface Part permits Part.Lone, Fold {
    record Lone(State state) implements Part {
        @Override
        public List<Integer> states() {
            return List.of(state.id());
        }

        @Override
        public String name() {
            return Labels.text(state);
        }

        // A state's live registers can be many.
        @Override
        public int hashCode() {
            return state.id();
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Lone lone && lone.state.equals(state);
        }
    }

    /** By their ids. */
    List<Integer> states();

    String name();
}
