package org.playcount.games.construction;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.playcount.base.Budget;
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
import org.playcount.games.term.Binder;
import org.playcount.games.term.Judgement;
import org.playcount.games.term.ParametricJudgement;
import org.playcount.games.term.Term;

/**
 * Builds a term's symbolic automaton, by algorithmic game semantics: inlines the term into a flow graph, removes proved
 * checks and dead assignments, and contracts silent paths into transitions.
 */
public final class GameSemantics {
    private GameSemantics() {}

    /**
     * Recurses as deeply as the term nests.
     *
     * @throws TooLargeException if inlining gives too much
     * @throws Stopped if {@code budget} ends the work
     */
    public static Automaton automatonOf(Judgement judgement, Budget budget) {
        return automatonOf(judgement, Map.of(), budget);
    }

    /** Likewise. No engine can take the automaton, since its tosses have no numbers as chances. */
    public static Automaton automatonOf(ParametricJudgement parametric, Budget budget) {
        return automatonOf(parametric.judgement(), parametric.redraws(), budget);
    }

    private static Automaton automatonOf(Judgement judgement, Map<Binder, Term> redraws, Budget budget) {
        FlowGraph graph = new FlowGraph();
        Registers registers = new Registers();
        new Inliner(graph, registers, budget).play(judgement, redraws);
        boolean assumes = graph.edges().stream().anyMatch(edge -> edge.step instanceof Step.Reject);
        graph.dropUnreachable();
        List<Input> inputs = graph.edges().stream()
                .flatMap(edge -> edge.move != null
                                && edge.move.data() instanceof Move.Drawn drawn
                                && drawn.distribution() == null
                        ? Stream.of(drawn.input())
                        : Stream.empty())
                .distinct()
                .toList();
        IntervalAnalysis intervals = new IntervalAnalysis(graph, budget);
        Interval results = intervals.results();
        intervals.removeProvedChecks();
        graph.dropUnreachable();
        Liveness liveness = new Liveness(
                graph,
                branch -> true,
                registers.unknowns().stream().map(UnknownLength::symbol).collect(Collectors.toSet()),
                budget);
        liveness.removeDeadAssignments();
        graph.bypassEmptyEdges();
        Optional<Flow> flow = Optional.of(graph.flow());
        Automaton automaton = null;
        for (boolean keepLoopHeads : List.of(true, false)) {
            Contraction contraction = new Contraction(graph, keepLoopHeads, liveness, budget);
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
