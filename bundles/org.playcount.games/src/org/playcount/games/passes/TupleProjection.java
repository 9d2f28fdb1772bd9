package org.playcount.games.passes;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.playcount.base.Budget;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.automaton.Move;
import org.playcount.games.construction.Intervals;
import org.playcount.games.flow.FlowGraph;
import org.playcount.games.flow.Liveness;
import org.playcount.games.symbolic.Sum;
import org.playcount.games.term.BaseType;
import org.playcount.games.term.Sort;
import org.playcount.games.term.Type;

/** Turns a term that ends on a tuple into an expression with the same runs, which answers a function of the parts. */
public final class TupleProjection {
    private final Function<List<Move.Given>, Move.Given> answer;

    private TupleProjection(Function<List<Move.Given>, Move.Given> answer) {
        this.answer = answer;
    }

    /** For an automaton as it was built. */
    public static Automaton onPart(Automaton automaton, int part, Budget budget) {
        return of(
                automaton,
                automaton.type().result().parts().get(part).sort(),
                parts -> parts.get(part).value(),
                budget);
    }

    /** For an automaton as it was built. */
    public static Automaton of(Automaton automaton, Sort sort, Function<List<Move.Given>, Sum> value, Budget budget) {
        TupleProjection projection = new TupleProjection(parts -> new Move.Given(value.apply(parts), sort));
        FlowGraph graph = projection.apply(FlowGraph.of(automaton));
        Automaton contracted = Passes.contracted(graph, automaton, budget);

        FlowGraph flow = projection.apply(FlowGraph.of(automaton.flow().orElseThrow()));
        flow.dropUnreachable();
        new Liveness(flow, branch -> true, Set.of(), budget).removeDeadAssignments();
        flow.bypassEmptyEdges();
        return new Automaton(
                contracted.states(),
                contracted.transitions(),
                new Type(automaton.type().parameters(), BaseType.of(BaseType.Kind.EXP, sort)),
                automaton.inputs(),
                automaton.unknowns(),
                automaton.bound(),
                automaton.assumes(),
                Intervals.ofResults(graph, budget),
                automaton.range(),
                Optional.of(flow.flow()),
                null);
    }

    private FlowGraph apply(FlowGraph graph) {
        for (FlowGraph.Edge edge : graph.edges()) {
            Move move = edge.move;
            if (move != null && move.data() instanceof Move.Tuple tuple) {
                edge.move = move.with(answer.apply(tuple.parts()));
            }
        }
        return graph;
    }
}
