package org.playcount.games.passes;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.playcount.base.Progress;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.automaton.State;
import org.playcount.games.automaton.Step;
import org.playcount.games.flow.Contraction;
import org.playcount.games.flow.FlowGraph;
import org.playcount.games.flow.Liveness;

/** Rewrites automata, by way of their flow graphs. */
public final class Passes {
    private Passes() {}

    /** All passes. With {@code depthBounded}, the result suits a run with a depth. */
    public static Automaton simplify(Automaton automaton, boolean depthBounded, Progress progress) {
        return apply(List.of(Pass.values()), automaton, depthBounded, progress);
    }

    public static Automaton apply(List<Pass> passes, Automaton automaton, boolean depthBounded, Progress progress) {
        FlowGraph graph = FlowGraph.of(automaton);
        passes.forEach(pass -> pass.rewrite(graph, depthBounded, progress));
        return contracted(graph, automaton, progress).standingFor(automaton);
    }

    /** Not a pass: runs that take one of the given branches fail at once, at the given place. */
    public static Automaton failingAfter(
            Automaton automaton, Predicate<Step.Branch> chosen, Step.Fail place, Progress progress) {
        FlowGraph graph = FlowGraph.of(automaton);
        for (FlowGraph.Edge edge : graph.edges()) {
            if (edge.step instanceof Step.Branch branch && chosen.test(branch)) {
                graph.cut(edge);
                graph.go(graph.end(State.Kind.FAILED), place, null);
            }
        }
        return contracted(graph, automaton, progress);
    }

    static Automaton contracted(FlowGraph graph, Automaton original, Progress progress) {
        graph.dropUnreachable();
        Liveness liveness = new Liveness(graph, branch -> true, Set.of(), progress);
        liveness.removeDeadAssignments();
        graph.bypassEmptyEdges();
        Contraction contraction = new Contraction(graph, true, liveness, progress);
        return original.rewritten(contraction.states(), contraction.transitions());
    }
}
