package org.playcount.games.passes;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.playcount.base.Budget;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.flow.Contraction;
import org.playcount.games.flow.FlowGraph;
import org.playcount.games.flow.Liveness;

/** Rewrites automata, by way of their flow graphs. */
public final class Passes {
    private Passes() {}

    /** Runs all passes. With {@code depthBounded}, the result suits an analysis with a depth. */
    public static Automaton simplify(Automaton automaton, boolean depthBounded, Budget budget) {
        return simplify(automaton, depthBounded, budget, pass -> {});
    }

    /** Likewise, and tells the listener of each pass when it has run. */
    public static Automaton simplify(
            Automaton automaton, boolean depthBounded, Budget budget, Consumer<Pass> listener) {
        return apply(List.of(Pass.values()), automaton, depthBounded, budget, listener);
    }

    public static Automaton apply(
            List<Pass> passes, Automaton automaton, boolean depthBounded, Budget budget, Consumer<Pass> listener) {
        FlowGraph graph = FlowGraph.of(automaton);
        for (Pass pass : passes) {
            pass.rewrite(graph, depthBounded, budget);
            listener.accept(pass);
        }

        return contracted(graph, automaton, budget);
    }

    static Automaton contracted(FlowGraph graph, Automaton original, Budget budget) {
        graph.dropUnreachable();
        Liveness liveness = new Liveness(graph, branch -> true, Set.of(), budget);
        liveness.removeDeadAssignments();
        graph.bypassEmptyEdges();
        Contraction contraction = new Contraction(graph, true, liveness, budget);
        return original.rewritten(contraction.states(), contraction.transitions());
    }
}
