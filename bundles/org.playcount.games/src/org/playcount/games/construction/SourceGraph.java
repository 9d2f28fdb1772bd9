package org.playcount.games.construction;

import java.util.Map;
import org.playcount.base.Budget;
import org.playcount.games.flow.FlowGraph;
import org.playcount.games.term.Judgement;
import org.playcount.games.term.SourceRange;

/**
 * The debugger's view of a term: the flow graph before any simplification, with every assignment and check. Between the
 * steps and moves of the automaton stand empty edges, the sequence points, which tell where in the source a run is.
 */
public record SourceGraph(FlowGraph.Node initial, Activation outermost, Map<FlowGraph.Edge, SequencePoint> points) {
    /** From here on the run is in the activation. */
    public record SequencePoint(Kind kind, SourceRange range, Activation activation) {}

    public enum Kind {
        /** A command, a declaration, a guard or a result is about to be evaluated. */
        STATEMENT,
        /** Only the activation changes. */
        SCOPE,
        /** The term has nothing left to do but answer. */
        FINISH
    }

    /** Recurses as deeply as the term nests, and throws what {@link GameSemantics#automatonOf} does. */
    public static SourceGraph of(Judgement judgement, Budget budget) {
        FlowGraph graph = new FlowGraph();
        SequencePoints points = new SequencePoints(graph, judgement.term());
        new Inliner(graph, new Registers(), points, budget).play(judgement, Map.of());
        return new SourceGraph(graph.initial, points.outermost(), points.all());
    }
}
