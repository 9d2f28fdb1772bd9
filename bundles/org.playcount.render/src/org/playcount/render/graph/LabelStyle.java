package org.playcount.render.graph;

import org.playcount.base.Budget;
import org.playcount.games.automaton.Automaton;

/** How much an export says on its edges. */
public enum LabelStyle {
    /** An edge for each transition, with its guard, updates and move. */
    FULL,
    /** As in the Automaton view. An automaton that is too large to lay out is folded. */
    SHORT;

    public Diagram diagramOf(Automaton automaton, Budget budget) {
        if (this == FULL) {
            return Diagram.full(automaton);
        }
        Folds folds = Folds.of(automaton, budget);
        return Diagram.merged(
                automaton, folds.nodes(GraphLayout.refusal(automaton).isEmpty() ? folds.all() : folds.openAtFirst()));
    }
}
