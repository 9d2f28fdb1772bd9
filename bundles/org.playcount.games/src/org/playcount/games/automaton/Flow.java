package org.playcount.games.automaton;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A term's steps before they are joined into transitions, which copies them. So the two ways of a decision meet again
 * where they do in the text. Nodes are numbered in the order of the text, from 0, and only an edge that closes a loop, an
 * edge to an end, or one that fails, goes back.
 *
 * @param edges those out of each node
 */
public record Flow(List<List<Edge>> edges) {
    /** Its step comes before its move. */
    public record Edge(@Nullable Step step, @Nullable Move move, int to) {}
}
