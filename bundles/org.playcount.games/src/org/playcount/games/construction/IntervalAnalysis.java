package org.playcount.games.construction;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.playcount.base.Budget;
import org.playcount.base.SelfCheck;
import org.playcount.base.Threshold;
import org.playcount.base.numbers.Range;
import org.playcount.games.automaton.DrawDistribution;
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

/**
 * Finds an interval for each register at each node, by abstract interpretation with delayed widening and narrowing. The
 * intervals prove that checks cannot fail, and bound the term's results.
 */
final class IntervalAnalysis {
    /** The rounds of a loop that are joined before widening starts. One shows that a flag or a toggle stays small. */
    private static final Threshold ROUNDS_BEFORE_WIDENING = new Threshold("ROUNDS_BEFORE_WIDENING", 0, 1);

    /** In so many further rounds, an end that moves stops at the next constant that its register is compared with. */
    private static final int ROUNDS_WITH_THRESHOLDS = 3;

    /** After so many further arrivals at a loop's head, every end that moves is widened at once. */
    private static final Threshold SPARE_ARRIVALS = new Threshold("SPARE_ARRIVALS", 0, 32);

    private final Map<Variable, NavigableSet<BigInteger>> compared = new HashMap<>();
    private final long joinedRounds;
    private final long spareArrivals;
    private final Map<FlowGraph.Edge, Integer> rounds = new HashMap<>();
    private final Map<FlowGraph.Node, Integer> arrivals = new HashMap<>();
    private final Map<FlowGraph.Node, Set<Variable>> grownAt = new HashMap<>();
    private final Set<Variable> tracked;
    private final Map<FlowGraph.Node, Map<Variable, Interval>> known = new HashMap<>();

    private final List<FlowGraph.Edge> checks;
    private final Map<FlowGraph.Edge, Sum> answers = new HashMap<>();

    IntervalAnalysis(FlowGraph graph, Budget budget) {
        this(graph, Set.of(), budget);
    }

    /** Also follows the wanted registers, where no check or answer needs them. */
    IntervalAnalysis(FlowGraph graph, Set<Variable> wanted, Budget budget) {
        checks = graph.edges().stream()
                .filter(edge -> edge.step instanceof Step.Branch branch && branch.decision() == Step.Decision.CHECK)
                .toList();
        for (FlowGraph.Edge edge : graph.edges()) {
            if (edge.to.kind == State.Kind.ACCEPTING
                    && edge.move != null
                    && edge.move.data() instanceof Move.Given answer) {
                answers.put(edge, answer.value());
            } else if (edge.step instanceof Step.Branch branch) {
                for (Formula conjunct : branch.condition().conjuncts()) {
                    if (conjunct instanceof Comparison comparison
                            && comparison.form().asAtom() instanceof Variable register) {
                        compared.computeIfAbsent(register, absent -> new TreeSet<>())
                                .add(comparison.bound());
                    }
                }
            }
        }
        joinedRounds = budget.thresholds().of(ROUNDS_BEFORE_WIDENING);
        spareArrivals = budget.thresholds().of(SPARE_ARRIVALS);
        tracked = new HashSet<>(influencing(graph));
        tracked.addAll(wanted);
        if (!tracked.isEmpty()) {
            solve(graph, budget);
            if (!rounds.isEmpty()) {
                narrow(graph, budget);
            }
        }
    }

    /** Contains every value that the term can answer. */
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
            } else if (edge.move != null
                    && edge.move.data() instanceof Move.Drawn drawn
                    && drawn.distribution() != null) {
                sources.computeIfAbsent(drawn.register(), absent -> new HashSet<>())
                        .addAll(Expression.variablesOf(drawn.distribution().operands()));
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

    private void solve(FlowGraph graph, Budget budget) {
        known.put(graph.initial, Map.of());
        NavigableSet<FlowGraph.Node> open = new TreeSet<>(Comparator.comparingInt(node -> node.id));
        open.add(graph.initial);
        while (!open.isEmpty()) {
            budget.check();
            FlowGraph.Node node = requireNonNull(open.pollFirst());
            for (FlowGraph.Edge edge : node.out) {
                Map<Variable, Interval> arriving = after(edge, requireNonNull(known.get(node)));
                if (arriving != null && absorb(edge, arriving)) {
                    open.add(edge.to);
                }
            }
        }
    }

    /** One descending pass. Sound intervals before a node give sound ones at the node, and often take a widening back. */
    private void narrow(FlowGraph graph, Budget budget) {
        Map<FlowGraph.Node, List<FlowGraph.Edge>> entering = graph.edges().stream()
                .collect(Collectors.groupingBy(
                        edge -> edge.to,
                        () -> new TreeMap<>(Comparator.comparingInt(node -> node.id)),
                        Collectors.toList()));
        entering.remove(graph.initial);
        entering.forEach((node, edges) -> {
            budget.check();
            edges.stream()
                    .flatMap(edge -> Stream.ofNullable(known.get(edge.from))
                            .flatMap(before -> Stream.ofNullable(after(edge, before))))
                    .reduce((one, other) -> merged(one, other, Interval::join))
                    .ifPresent(narrower -> known.put(node, narrower));
        });
    }

    /** For each assigned register, an interval that holds all that is ever assigned to it. */
    Map<Variable, Interval> assigned(FlowGraph graph) {
        Map<Variable, Interval> ranges = new HashMap<>();
        for (FlowGraph.Edge edge : graph.edges()) {
            if (edge.step instanceof Step.Assign assign && known.containsKey(edge.from)) {
                ranges.merge(assign.register(), rangesIn(known.get(edge.from)).of(assign.value()), Interval::join);
            }
        }
        return ranges;
    }

    /** Contains the value that the edge leaves in a followed register; nothing if the edge cannot be taken. */
    Optional<Interval> after(FlowGraph.Edge edge, Variable register) {
        return Optional.ofNullable(known.get(edge.from))
                .map(before -> after(edge, before))
                .map(after -> after.getOrDefault(register, register.range()));
    }

    /** Contains the value of a sum at the start of an edge that can be taken. */
    Interval before(FlowGraph.Edge edge, Sum sum) {
        return rangesIn(known.getOrDefault(edge.from, Map.of())).of(sum);
    }

    /** A register with no entry can have any value of its range. */
    private static Map<Variable, Interval> merged(
            Map<Variable, Interval> first, Map<Variable, Interval> second, BinaryOperator<Interval> merge) {
        Map<Variable, Interval> merged = new HashMap<>();
        first.forEach((register, interval) -> {
            Interval other = second.get(register);
            if (other != null) {
                merged.put(register, merge.apply(interval, other));
            }
        });
        return merged;
    }

    /** Joins or widens at the edge's target, and tells whether an interval grew. */
    private boolean absorb(FlowGraph.Edge edge, Map<Variable, Interval> arriving) {
        Map<Variable, Interval> old = known.get(edge.to);
        if (old == null) {
            known.put(edge.to, arriving);
            return true;
        }
        long widenings = edge.goesBack() ? countRound(edge) - joinedRounds : 0;
        Map<Variable, Interval> merged = merged(old, arriving, Interval::join);
        if (edge.goesBack()) {
            Set<Variable> grown = grownAt.computeIfAbsent(edge.to, absent -> new HashSet<>());
            boolean hasArrivalsToSpare =
                    arrivals.getOrDefault(edge.to, 0) <= spareArrivals + joinedRounds + ROUNDS_WITH_THRESHOLDS;
            merged.replaceAll((register, joined) -> {
                Interval before = requireNonNull(old.get(register));
                boolean isFirstGrowth = !joined.equals(before) && grown.add(register);
                // A flag may first be set in a late round, since the rounds of inner loops arrive in parts.
                if (widenings <= 0 || (isFirstGrowth && hasArrivalsToSpare)) {
                    return joined;
                }
                Interval widened = before.widen(joined);
                return widenings > ROUNDS_WITH_THRESHOLDS ? widened : widened.meet(betweenThresholds(register, joined));
            });
        }
        known.put(edge.to, merged);
        return !merged.equals(old);
    }

    /** One round of a loop with several back edges arrives in parts, so each edge counts its own, up to a point. */
    private long countRound(FlowGraph.Edge back) {
        return Math.max(rounds.merge(back, 1, Integer::sum), arrivals.merge(back.to, 1, Integer::sum) - spareArrivals);
    }

    private Interval betweenThresholds(Variable register, Interval values) {
        NavigableSet<BigInteger> constants = compared.getOrDefault(register, Collections.emptyNavigableSet());
        return new Interval(
                values.least() == null ? null : constants.floor(values.least()),
                values.greatest() == null ? null : constants.ceiling(values.greatest()));
    }

    /** The transfer function; null if the edge cannot be taken. */
    private @Nullable Map<Variable, Interval> after(FlowGraph.Edge edge, Map<Variable, Interval> before) {
        Map<Variable, Interval> after = before;
        if (edge.step instanceof Step.Assign assign && tracked.contains(assign.register())) {
            after = with(after, assign.register(), rangesIn(before).of(assign.value()));
        } else if (edge.step instanceof Step.Branch branch) {
            for (Formula conjunct : branch.condition().conjuncts()) {
                if (conjunct instanceof Comparison comparison
                        && comparison.form().asAtom() instanceof Variable register) {
                    Interval narrowed = comparison.narrow(rangesIn(after).of(comparison.form()));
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
        if (drawn.distribution() instanceof DrawDistribution.Uniform ends) {
            Interval values = new Interval(
                    ranges.of(ends.first()).least(), ranges.of(ends.last()).greatest());
            return values.isEmpty() ? Interval.ALL : values;
        } else if (drawn.distribution() instanceof DrawDistribution.Bernoulli) {
            return Interval.TRUTH;
        } else if (drawn.distribution() instanceof DrawDistribution.Convolution sum) {
            return new Interval(
                    BigInteger.ZERO,
                    ranges.of(sum.greatest()).join(Interval.TRUTH).greatest());
        } else if (drawn.distribution() instanceof DrawDistribution.Toss toss) {
            return Interval.of(Range.of(0, toss.lot().ways()));
        } else if (drawn.distribution() == null) {
            return Interval.of(drawn.input().domain());
        }
        throw SelfCheck.unhandled(drawn.distribution());
    }

    /** A register's whole range gets no entry, which keeps the maps small where there are many coins. */
    private Map<Variable, Interval> with(Map<Variable, Interval> intervals, Variable register, Interval interval) {
        Interval kept = interval.withShortEnds();
        if (!tracked.contains(register) || kept.equals(intervals.getOrDefault(register, register.range()))) {
            return intervals;
        }
        Map<Variable, Interval> changed = new HashMap<>(intervals);
        changed.put(register, kept);
        return changed;
    }

    private static Ranges rangesIn(Map<Variable, Interval> intervals) {
        return new Ranges(register -> intervals.getOrDefault(register, register.range()));
    }
}
