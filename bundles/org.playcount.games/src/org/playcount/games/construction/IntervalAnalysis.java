package org.playcount.games.construction;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.playcount.base.Progress;
import org.playcount.games.automaton.Law;
import org.playcount.games.automaton.Move;
import org.playcount.games.automaton.State;
import org.playcount.games.automaton.Step;
import org.playcount.games.flow.FlowGraph;
import org.playcount.games.symbolic.Comparison;
import org.playcount.games.symbolic.Expression;
import org.playcount.games.symbolic.Formula;
import org.playcount.games.symbolic.Interval;
import org.playcount.games.symbolic.Ranges;
import org.playcount.games.symbolic.Sum;
import org.playcount.games.symbolic.Variable;

/** Finds an interval for each register at each node, to prove that a check cannot fail and to bound the results. */
final class IntervalAnalysis {
    private final Set<Variable> tracked;
    private final Map<FlowGraph.Node, Map<Variable, Interval>> known = new HashMap<>();

    private final List<FlowGraph.Edge> checks;
    private final Map<FlowGraph.Edge, Sum> answers = new HashMap<>();

    IntervalAnalysis(FlowGraph graph, Progress progress) {
        checks = graph.edges().stream()
                .filter(edge -> edge.step instanceof Step.Branch branch && branch.decision() == Step.Decision.CHECK)
                .toList();
        for (FlowGraph.Edge edge : graph.edges()) {
            if (edge.to.kind == State.Kind.ACCEPTING
                    && edge.move != null
                    && edge.move.data() instanceof Move.Given answer) {
                answers.put(edge, answer.value());
            }
        }
        tracked = influencing(graph);
        if (!tracked.isEmpty()) {
            solve(graph, progress);
        }
    }

    /** Holds every value that the term can answer. */
    Interval results() {
        return answers.entrySet().stream()
                .map(answer -> rangesIn(known.getOrDefault(answer.getKey().from, Map.of()))
                        .of(answer.getValue()))
                .reduce(Interval::join)
                .orElse(Interval.ALL);
    }

    void removeProvedChecks() {
        for (FlowGraph.Edge edge : checks) {
            Step.Branch check = (Step.Branch) requireNonNull(edge.step);
            Formula condition =
                    rangesIn(known.getOrDefault(edge.from, Map.of())).simplify(check.condition());
            edge.step = check.taken() && condition.isTrue()
                    ? null
                    : new Step.Branch(condition, check.decision(), check.taken(), check.range());
        }
    }

    /** The registers whose values can flow into a check or an answer. */
    private Set<Variable> influencing(FlowGraph graph) {
        Map<Variable, Set<Variable>> sources = new HashMap<>();
        for (FlowGraph.Edge edge : graph.edges()) {
            if (edge.step instanceof Step.Assign assign) {
                sources.computeIfAbsent(assign.register(), absent -> new HashSet<>())
                        .addAll(assign.value().variables());
            } else if (edge.move != null && edge.move.data() instanceof Move.Drawn drawn && drawn.law() != null) {
                sources.computeIfAbsent(drawn.register(), absent -> new HashSet<>())
                        .addAll(Expression.variablesOf(drawn.law().operands()));
            }
        }
        Deque<Variable> open = new ArrayDeque<>(Expression.variablesOf(answers.values()));
        checks.forEach(edge -> open.addAll(
                ((Step.Branch) requireNonNull(edge.step)).condition().variables()));
        Set<Variable> found = new HashSet<>();
        while (!open.isEmpty()) {
            Variable register = open.pop();
            if (found.add(register)) {
                open.addAll(sources.getOrDefault(register, Set.of()));
            }
        }
        return found;
    }

    private void solve(FlowGraph graph, Progress progress) {
        known.put(graph.initial, Map.of());
        NavigableSet<FlowGraph.Node> open = new TreeSet<>(Comparator.comparingInt(node -> node.id));
        open.add(graph.initial);
        while (!open.isEmpty()) {
            progress.check();
            FlowGraph.Node node = requireNonNull(open.pollFirst());
            for (FlowGraph.Edge edge : node.out) {
                Map<Variable, Interval> arriving = after(edge, requireNonNull(known.get(node)));
                if (arriving != null && absorb(edge, arriving)) {
                    open.add(edge.to);
                }
            }
        }
    }

    /** Tells whether the target's intervals grew. A register that has no entry can be anything. */
    private boolean absorb(FlowGraph.Edge edge, Map<Variable, Interval> arriving) {
        Map<Variable, Interval> old = known.get(edge.to);
        if (old == null) {
            known.put(edge.to, arriving);
            return true;
        }
        Map<Variable, Interval> merged = new HashMap<>();
        old.forEach((register, interval) -> {
            Interval other = arriving.get(register);
            if (other != null) {
                merged.put(register, edge.goesBack() ? interval.widen(other) : interval.join(other));
            }
        });
        known.put(edge.to, merged);
        return !merged.equals(old);
    }

    /** Null if the edge cannot be taken. */
    private @Nullable Map<Variable, Interval> after(FlowGraph.Edge edge, Map<Variable, Interval> before) {
        Map<Variable, Interval> after = before;
        if (edge.step instanceof Step.Assign assign && assign.value() instanceof Sum value) {
            after = with(after, assign.register(), rangesIn(before).of(value));
        } else if (edge.step instanceof Step.Branch branch) {
            for (Formula conjunct : branch.condition().conjuncts()) {
                if (conjunct instanceof Comparison comparison
                        && comparison.form().asAtom() instanceof Variable register) {
                    Interval narrowed = rangesIn(after).of(comparison.form()).meet(comparison.allowed());
                    if (narrowed.isEmpty()) {
                        return null;
                    }
                    after = with(after, register, narrowed);
                }
            }
        }
        return edge.move != null && edge.move.data() instanceof Move.Drawn drawn
                ? with(after, drawn.register(), valuesOf(drawn, rangesIn(after)))
                : after;
    }

    private static Interval valuesOf(Move.Drawn drawn, Ranges ranges) {
        if (drawn.law() instanceof Law.Between ends) {
            Interval values = new Interval(
                    ranges.of(ends.first()).least(), ranges.of(ends.last()).greatest());
            return values.isEmpty() ? Interval.ALL : values;
        }
        return drawn.law() == null ? Interval.of(drawn.input().domain()) : Interval.TRUTH;
    }

    private Map<Variable, Interval> with(Map<Variable, Interval> intervals, Variable register, Interval interval) {
        if (!tracked.contains(register)) {
            return intervals;
        }
        Map<Variable, Interval> changed = new HashMap<>(intervals);
        changed.put(register, interval.withShortEnds());
        return changed;
    }

    private static Ranges rangesIn(Map<Variable, Interval> intervals) {
        return new Ranges(register -> intervals.getOrDefault(register, register.range()));
    }
}
