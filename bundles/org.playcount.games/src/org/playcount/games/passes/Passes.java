package org.playcount.games.passes;

import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.playcount.base.Progress;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.automaton.State;
import org.playcount.games.automaton.Step;
import org.playcount.games.flow.Contraction;
import org.playcount.games.flow.FlowGraph;
import org.playcount.games.flow.Liveness;

/**
 * Each pass keeps the totals, the failures by place and the results of an automaton without unknown lengths. Plays and
 * the chances of branches are not kept.
 */
public final class Passes {
    private Passes() {}

    /** All passes. With {@code depthBounded}, the result suits a run with a depth. */
    public static Automaton simplify(Automaton automaton, boolean depthBounded, Progress progress) {
        Automaton sliced = slice(automaton, depthBounded, progress);
        // What only fed the cells that were dropped can go too.
        return splitArrays(sliced, progress)
                .map(split -> slice(split, depthBounded, progress))
                .orElse(sliced);
    }

    /** Drops the registers, draws, decisions and moves that cannot affect an outcome or the result. */
    public static Automaton slice(Automaton automaton, boolean depthBounded, Progress progress) {
        FlowGraph graph = FlowGraph.of(automaton);
        new Slicing(graph, depthBounded, progress).run();
        return contracted(graph, automaton, progress);
    }

    /** Keeps only the cells that matter of each array that is read at fixed places. Nothing if there is no such array. */
    public static Optional<Automaton> splitArrays(Automaton automaton, Progress progress) {
        FlowGraph graph = FlowGraph.of(automaton);
        return new ArraySplitting(graph, progress).run()
                ? Optional.of(contracted(graph, automaton, progress))
                : Optional.empty();
    }

    /** Not a pass: runs that take one of the given branches fail at once, at the given place. */
    public static Automaton failingAfter(
            Automaton automaton, Predicate<Step.Branch> chosen, Step.Fail place, Progress progress) {
        FlowGraph graph = FlowGraph.of(automaton);
        for (FlowGraph.Edge edge : graph.edges()) {
            if (edge.step instanceof Step.Branch branch && chosen.test(branch)) {
                edge.to = graph.newNode();
                graph.cursor = edge.to;
                graph.go(graph.end(State.Kind.FAILED), place, null);
            }
        }
        return contracted(graph, automaton, progress);
    }

    private static Automaton contracted(FlowGraph graph, Automaton original, Progress progress) {
        graph.dropUnreachable();
        Liveness liveness = new Liveness(graph, branch -> true, Set.of(), progress);
        liveness.removeDeadAssignments();
        graph.bypassEmptyEdges();
        Contraction contraction = new Contraction(graph, true, liveness, progress);
        return original.rewritten(contraction.states(), contraction.transitions());
    }
}
