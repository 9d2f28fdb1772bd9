package org.playcount.games.construction;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.playcount.base.Progress;
import org.playcount.base.Stopped;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.automaton.Flow;
import org.playcount.games.automaton.Input;
import org.playcount.games.automaton.Move;
import org.playcount.games.automaton.Step;
import org.playcount.games.automaton.UnknownLength;
import org.playcount.games.flow.Contraction;
import org.playcount.games.flow.FlowGraph;
import org.playcount.games.flow.Liveness;
import org.playcount.games.symbolic.Interval;
import org.playcount.games.term.Judgement;

/** Turns a term into its symbolic automaton. */
public final class GameSemantics {
    private GameSemantics() {}

    /**
     * Recurses as deeply as the term nests.
     *
     * @throws TooLargeException if inlining gives too much
     * @throws Stopped if {@code progress} ends the work
     */
    public static Automaton automatonOf(Judgement judgement, Progress progress) {
        FlowGraph graph = new FlowGraph();
        Registers registers = new Registers();
        new Inliner(graph, registers, progress).play(judgement);
        boolean assumes = graph.edges().stream().anyMatch(edge -> edge.step instanceof Step.Reject);
        graph.dropUnreachable();
        List<Input> inputs = graph.edges().stream()
                .flatMap(
                        edge -> edge.move != null && edge.move.data() instanceof Move.Drawn drawn && drawn.law() == null
                                ? Stream.of(drawn.input())
                                : Stream.empty())
                .distinct()
                .toList();
        IntervalAnalysis intervals = new IntervalAnalysis(graph, progress);
        Interval results = intervals.results();
        intervals.removeProvedChecks();
        graph.dropUnreachable();
        Liveness liveness = new Liveness(
                graph,
                branch -> true,
                registers.unknowns().stream().map(UnknownLength::symbol).collect(Collectors.toSet()),
                progress);
        liveness.removeDeadAssignments();
        graph.bypassEmptyEdges();
        Optional<Flow> flow = Optional.of(graph.flow());
        Automaton automaton = null;
        for (boolean keepLoopHeads : List.of(true, false)) {
            Contraction contraction = new Contraction(graph, keepLoopHeads, liveness, progress);
            automaton = new Automaton(
                    contraction.states(),
                    contraction.transitions(),
                    judgement.type(),
                    inputs,
                    registers.unknowns(),
                    judgement.bound(),
                    assumes,
                    results,
                    judgement.term().range(),
                    flow,
                    automaton);
        }
        return requireNonNull(automaton);
    }
}
