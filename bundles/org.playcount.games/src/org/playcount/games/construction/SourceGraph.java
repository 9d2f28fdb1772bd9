package org.playcount.games.construction;

import java.util.Map;
import org.playcount.base.Progress;
import org.playcount.games.flow.FlowGraph;
import org.playcount.games.term.Judgement;
import org.playcount.games.term.SourceRange;

/**
 * A term's flow graph as it is first written, with every assignment and check. It has the steps and moves of the term's
 * automaton, and between them edges that only tell where in the source a run is.
 */
public record SourceGraph(FlowGraph.Node initial, Activation outermost, Map<FlowGraph.Edge, Landmark> landmarks) {
    /** From here on the run is in the activation. */
    public record Landmark(Kind kind, SourceRange range, Activation activation) {}

    public enum Kind {
        /** A command, a declaration, a guard or a result is about to be evaluated. */
        STATEMENT,
        /** Only the activation changes. */
        SCOPE,
        /** The term has nothing left to do but answer. */
        FINISH
    }

    /** Recurses as deeply as the term nests, and throws what {@link GameSemantics#automatonOf} does. */
    public static SourceGraph of(Judgement judgement, Progress progress) {
        FlowGraph graph = new FlowGraph();
        Landmarks landmarks = new Landmarks(graph, judgement.term());
        new Inliner(graph, new Registers(), landmarks, progress).play(judgement);
        return new SourceGraph(graph.initial, landmarks.outermost(), landmarks.all());
    }
}
