package org.playcount.games.passes;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.playcount.base.Budget;
import org.playcount.base.numbers.Range;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.automaton.Flow;
import org.playcount.games.automaton.Move;
import org.playcount.games.automaton.State;
import org.playcount.games.automaton.Step;
import org.playcount.games.automaton.Transition;
import org.playcount.games.flow.FlowGraph;
import org.playcount.games.symbolic.Choice;
import org.playcount.games.symbolic.Comparison;
import org.playcount.games.symbolic.Formula;
import org.playcount.games.symbolic.Interval;
import org.playcount.games.symbolic.Junction;
import org.playcount.games.symbolic.Sum;
import org.playcount.games.symbolic.Variable;
import org.playcount.games.term.BaseType;
import org.playcount.games.term.Failure;
import org.playcount.games.term.Sort;
import org.playcount.games.term.SourceRange;
import org.playcount.games.term.Type;

/**
 * Reduces reachability to failure: instruments an automaton so that a run fails exactly when it would have taken one of
 * the chosen transitions, which is a hit.
 *
 * <p>The monitor works on the term's {@link Flow}, where several transitions can share edges. On shared edges a new
 * register tells which {@link TransitionPrefix} the run is in.
 */
public final class ReachMonitor {
    private static final Interval COUNTS = new Interval(BigInteger.ZERO, null);

    private final FlowGraph graph;
    private final Set<Integer> chosen;
    private final SourceRange range;
    // The monitor's register holds an index into the current node's list.
    private final Map<FlowGraph.Node, List<TransitionPrefix>> prefixes = new HashMap<>();
    // For each new node, the id of the old node that precedes it in the order of the text.
    private final Map<FlowGraph.Node, Integer> places = new HashMap<>();
    private final List<FlowGraph.Node> hits = new ArrayList<>();

    // The register that counts the hits; null if the first hit ends the run.
    private @Nullable Variable count;

    private ReachMonitor(Automaton automaton, Set<Integer> chosen) {
        this.graph = FlowGraph.of(automaton.flow().orElseThrow());
        this.chosen = chosen;
        this.range = automaton.range();
    }

    /**
     * Monitors transitions. The term's own failures no longer count. A run that can no longer hit is rejected at once,
     * and so is never grey.
     *
     * @param transitions by their ids
     * @return the automaton of a command
     */
    public static Automaton on(Automaton automaton, Set<Integer> transitions, Budget budget) {
        ReachMonitor monitor = new ReachMonitor(automaton, equivalent(automaton, transitions));
        monitor.follow(TransitionPrefix.initial(automaton), budget);
        monitor.instrument(budget);
        return monitor.finish(automaton, budget);
    }

    /**
     * Counts the hits instead. A run answers their number once it can no longer hit, whatever its own outcome would be.
     *
     * @return the automaton of an integer expression
     */
    public static Automaton counting(Automaton automaton, Set<Integer> transitions, Budget budget) {
        Set<Integer> later = transitions.stream()
                .filter(id -> automaton.transitions().get(id).from() != 0)
                .collect(Collectors.toSet());
        ReachMonitor monitor = new ReachMonitor(automaton, later);
        FlowGraph graph = monitor.graph;
        Variable count = graph.newRegister("Hits", Sort.INT, COUNTS);
        monitor.count = count;
        monitor.follow(TransitionPrefix.initial(automaton), budget);
        monitor.instrument(budget);
        // The opening question must stay first, so the count starts after it.
        FlowGraph.Node after = graph.cut(graph.initial.out.get(0));
        monitor.hits.add(graph.cursor);
        monitor.places.put(graph.cursor, graph.initial.id);
        graph.go(after, new Step.Assign(count, number(transitions.size() - later.size()), monitor.range), null);
        monitor.endRunsThatCannotHit(
                State.Kind.ACCEPTING,
                null,
                new Move(
                        Move.Player.P,
                        Move.Kind.ANSWER,
                        "",
                        null,
                        new Move.Given(Sum.of(count), Sort.INT),
                        monitor.range));
        return monitor.contracted(automaton, BaseType.EXP_INT, COUNTS, budget);
    }

    /** Like {@link #on}, for runs that take one of some branches before they fail. A failure rejects the run. */
    public static Automaton after(Automaton automaton, Predicate<Step.Branch> branches, Budget budget) {
        ReachMonitor monitor = new ReachMonitor(automaton, Set.of());
        for (FlowGraph.Edge edge : monitor.graph.edges()) {
            if (edge.step instanceof Step.Branch branch && branches.test(branch)) {
                edge.to = monitor.graph.newNode();
                edge.move = null;
                monitor.hits.add(edge.to);
                monitor.places.put(edge.to, edge.from.id);
            } else if (edge.step instanceof Step.Fail) {
                edge.to = monitor.graph.newNode();
                edge.step = null;
            }
            edge.move = isTermsAnswer(edge.move) ? null : edge.move;
        }
        return monitor.finish(automaton, budget);
    }

    private Automaton finish(Automaton automaton, Budget budget) {
        endRunsThatCannotHit(State.Kind.REJECTED, new Step.Reject(range), null);
        for (FlowGraph.Node node : hits) {
            graph.cursor = node;
            graph.go(graph.end(State.Kind.FAILED), new Step.Fail(Failure.ABORT, range), null);
        }
        return contracted(automaton, BaseType.COM, Interval.ALL, budget);
    }

    private Automaton contracted(Automaton automaton, BaseType type, Interval results, Budget budget) {
        Automaton monitored = Passes.contracted(graph, automaton, budget);
        graph.nodes().sort(Comparator.comparing(node -> places.getOrDefault(node, node.id)));

        return new Automaton(
                monitored.states(),
                monitored.transitions(),
                Type.of(type),
                monitored.inputs(),
                monitored.unknowns(),
                monitored.bound(),
                count == null,
                results,
                monitored.range(),
                // A run that answers early leaves loops and branches in a way that the order of the text does not show.
                count == null ? Optional.of(graph.flow()) : Optional.empty(),
                null);
    }

    /**
     * The transitions, with each forced answer of the context replaced by its questions. The same runs take either
     * set.
     */
    public static Set<Integer> equivalent(Automaton automaton, Set<Integer> transitions) {
        Set<Integer> equivalent = new HashSet<>();
        Set<Integer> asked = new HashSet<>();
        for (int id : transitions) {
            Transition transition = automaton.transitions().get(id);
            Move move = transition.move();
            if (transition.from() != 0
                    && transition.steps().isEmpty()
                    && move != null
                    && move.player() == Move.Player.O) {
                asked.add(transition.from());
            } else {
                equivalent.add(id);
            }
        }
        automaton.transitions().stream()
                .filter(asking -> asked.contains(asking.to()))
                .forEach(asking -> equivalent.add(asking.id()));
        return equivalent;
    }

    private void follow(TransitionPrefix initial, Budget budget) {
        record Visit(FlowGraph.Node node, TransitionPrefix prefix) {}
        Set<Visit> seen = new HashSet<>();
        Deque<Visit> open = new ArrayDeque<>(List.of(new Visit(graph.initial, initial)));
        while (!open.isEmpty()) {
            budget.check();
            Visit visit = open.pop();
            if (seen.add(visit)) {
                prefixes.computeIfAbsent(visit.node, absent -> new ArrayList<>())
                        .add(visit.prefix);
                for (FlowGraph.Edge edge : visit.node.out) {
                    visit.prefix
                            .along(edge)
                            .filter(this::goesOn)
                            .ifPresent(advance -> open.push(new Visit(edge.to, advance.next())));
                }
            }
        }
    }

    private boolean isHit(TransitionPrefix.Advance advance) {
        return advance.completed() != null
                && chosen.contains(advance.completed().id());
    }

    private boolean goesOn(TransitionPrefix.Advance advance) {
        return count != null || !isHit(advance);
    }

    private List<TransitionPrefix> at(FlowGraph.Node node) {
        return prefixes.getOrDefault(node, List.of());
    }

    private void instrument(Budget budget) {
        int most = prefixes.values().stream().mapToInt(List::size).max().orElse(1);
        Variable register = graph.newRegister("Within", Sort.INT, Interval.of(Range.of(0, most)));
        for (FlowGraph.Edge edge : graph.edges()) {
            budget.check();
            int before = graph.nodes().size();
            instrument(edge, register);
            graph.nodes().subList(before, graph.nodes().size()).forEach(node -> places.put(node, edge.from.id));
        }
    }

    private void instrument(FlowGraph.Edge edge, Variable register) {
        List<TransitionPrefix> before = at(edge.from);
        List<TransitionPrefix> after = at(edge.to);
        Sum position = before.size() == 1 ? Sum.ZERO : Sum.of(register);
        List<Formula> hitCases = new ArrayList<>();
        Sum next = null;
        for (int i = 0; i < before.size(); i++) {
            TransitionPrefix.Advance advance = before.get(i).along(edge).orElse(null);
            Formula here = Comparison.equal(position, number(i));
            if (advance != null && isHit(advance)) {
                hitCases.add(here);
            }
            if (advance != null && goesOn(advance)) {
                Sum there = number(after.indexOf(advance.next()));
                next = next == null ? there : Choice.of(here, there, next);
            }
        }
        edge.step = edge.step instanceof Step.Fail || (count != null && endsRun(edge.step)) ? null : edge.step;
        edge.move = isTermsAnswer(edge.move) ? null : edge.move;
        Step update = next != null && after.size() > 1 ? new Step.Assign(register, next, range) : null;
        if (next == null) {
            edge.to = graph.newNode();
        }
        if (!hitCases.isEmpty() || update != null) {
            splice(edge, next == null ? Formula.of(true) : Junction.any(hitCases), update);
        }
    }

    /**
     * Inserts the test for a hit and the register's update after the edge's step, but before its move or a loop's
     * entry.
     */
    private void splice(FlowGraph.Edge edge, Formula hit, @Nullable Step update) {
        // The node after a move must stay a state, and the node after an entry must stay the loop's head.
        Step entry = edge.step instanceof Step.Loop loop && loop.event() == Step.LoopEvent.ENTER ? edge.step : null;

        Move move = edge.move;
        FlowGraph.Node target = edge.to;
        if (edge.step == null || entry != null || endsRun(edge.step)) {
            edge.from.out.remove(edge);
            graph.cursor = edge.from;
        } else {
            edge.move = null;
            graph.cut(edge);
        }
        if (count != null && !hit.isFalse()) {
            hits.add(graph.step(new Step.Assign(count, Sum.of(count).plus(Choice.of(hit, Sum.ONE, Sum.ZERO)), range))
                    .to);
        } else if (hit.isTrue()) {
            hits.add(graph.go(graph.newNode(), null, move).to);
            return;
        } else if (!hit.isFalse()) {
            FlowGraph.Node caught = graph.decide(hit, range);
            FlowGraph.Node goingOn = graph.cursor;
            graph.cursor = caught;
            hits.add(graph.go(graph.newNode(), null, move).to);
            graph.cursor = goingOn;
        }
        graph.step(update);
        graph.go(target, entry, move);
    }

    private static boolean endsRun(@Nullable Step step) {
        return step instanceof Step.Reject || step instanceof Step.Diverge;
    }

    private static boolean isTermsAnswer(@Nullable Move move) {
        return move != null && move.tag().isEmpty() && move.player() == Move.Player.P;
    }

    private void endRunsThatCannotHit(State.Kind ending, @Nullable Step step, @Nullable Move move) {
        graph.dropUnreachable();
        Set<FlowGraph.Node> canHit = FlowGraph.leadingTo(hits);
        List<FlowGraph.Edge> edges = graph.edges();
        FlowGraph.Node missed = graph.newNode();
        edges.stream().filter(edge -> !canHit.contains(edge.to)).forEach(edge -> edge.to = missed);
        graph.cursor = missed;
        graph.go(graph.end(ending), step, move);
    }

    private static Sum number(int value) {
        return Sum.of(BigInteger.valueOf(value));
    }
}
