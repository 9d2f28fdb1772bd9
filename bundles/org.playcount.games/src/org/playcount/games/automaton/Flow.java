package org.playcount.games.automaton;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A term's immutable control-flow graph, with each step once; transitions copy steps. The two branches of a decision
 * therefore join where they do in the text. Nodes are numbered from 0 in the order of the text, and an edge goes back
 * only to close a loop, to end the play, or to fail.
 *
 * @param edges the outgoing edges of each node
 */
public record Flow(List<List<Edge>> edges) {
    /** The step happens before the move. */
    public record Edge(@Nullable Step step, @Nullable Move move, int to) {}
}
