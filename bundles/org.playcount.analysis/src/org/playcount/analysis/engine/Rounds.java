package org.playcount.analysis.engine;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.playcount.counting.Cache;
import org.playcount.counting.Checksum;
import org.playcount.counting.Constraint;
import org.playcount.counting.LinearForm;
import org.playcount.counting.Mass;
import org.playcount.counting.Progress;
import org.playcount.counting.Rational;
import org.playcount.counting.SelfCheck;
import org.playcount.counting.Threshold;
import org.playcount.games.symbolic.Variable;

/** The Markov chain of a recurring loop: its nodes are found, and their rounds worked out, on demand. */
final class Rounds {
    /** Runs one round of a loop. */
    interface Runner {
        Flow run(Schedule.Stage loop, Configuration configuration, Shape shape, Mass mass);
    }

    /** A configuration at the head of a loop, with its symbols spread as the shape says. */
    record Node(Configuration configuration, Shape shape) {}

    /**
     * What becomes of one unit of probability at a node.
     *
     * @param rest what leaves the loop or gets an outcome
     */
    record Round(Map<Node, Rational> next, Flow rest, long cost) {}

    private final Schedule.Stage loop;
    private final Schedule schedule;
    private final Shapes shapes;
    private final Runner runner;
    private final Progress progress;
    private final List<Integer> heads;
    private final Set<Variable> carried;
    private final Cache<Node, Round> rounds = new Cache<>(Threshold.CACHED_ROUNDS);

    Rounds(Schedule.Stage loop, Schedule schedule, Shapes shapes, Runner runner, Progress progress) {
        this.loop = loop;
        this.schedule = schedule;
        this.shapes = shapes;
        this.runner = runner;
        this.progress = progress;
        this.heads = loop.all()
                .filter(Schedule.Stage::recurs)
                .map(Schedule.Stage::state)
                .toList();
        this.carried = CarriedRegisters.of(loop, schedule);
    }

    /** Removes what waits at the heads, and gives each node's probability. */
    Map<Node, Mass> take(Flow flow) {
        Map<Node, Mass> nodes = new LinkedHashMap<>();
        for (int head : heads) {
            flow.take(head).forEach((configuration, multiples) -> {
                Shapes.Multiple sum = shapes.combine(multiples);
                Rational total = shapes.total(sum.shape());
                SelfCheck.require(
                        Checksum.of(total).matches(sum.shapeTotal()), "merging runs lost or gained probability");
                nodes.put(new Node(configuration, sum.shape()), sum.mass().times(total));
            });
        }
        return nodes;
    }

    void put(Node node, Mass probability, Flow flow) {
        flow.add(node.configuration, node.shape, probability.times(unit(node)));
    }

    Round of(Node node) {
        return rounds.get(
                node,
                progress,
                () -> measured(() -> runner.run(loop, node.configuration, node.shape, Mass.of(unit(node)))));
    }

    /**
     * A symbol that lives on from round to round, if its values are few enough to take one by one. Kept as a symbol, it
     * may have a new shape after every round; taken by value, it may have finitely many nodes.
     */
    Optional<Variable> carriedSymbol(Node node) {
        List<Variable> live =
                schedule.automaton().states().get(node.configuration.state()).live();
        return IntStream.range(0, live.size())
                .filter(i -> carried.contains(live.get(i)))
                .boxed()
                .flatMap(i -> node.configuration.values().get(i).variables().stream())
                .filter(symbol -> progress.thresholds()
                        .admit(node.shape.hull(symbol.number()).size(), Threshold.VALUES_CARRIED))
                .findFirst();
    }

    /** Not a round, but a step to a node for each value of the symbol. */
    Round byValue(Node node, Variable symbol) {
        List<Variable> live =
                schedule.automaton().states().get(node.configuration.state()).live();
        return measured(() -> {
            Flow flow = new Flow();
            for (BigInteger value : node.shape.hull(symbol.number())) {
                shapes.restrict(
                                node.shape,
                                Constraint.zero(
                                        LinearForm.variable(symbol.number()).plus(value.negate())))
                        .ifPresent(fixed -> new Settler(shapes)
                                .settle(
                                        node.configuration.state(),
                                        live,
                                        Strand.of(node.configuration, live, fixed, Mass.ONE),
                                        Mass.of(unit(node)),
                                        flow));
            }
            return flow;
        });
    }

    private Round measured(Supplier<Flow> work) {
        long before = progress.spent();
        Flow flow = work.get();
        SelfCheck.require(flow.checksum(shapes).matches(Checksum.ONE), "a round of a loop lost or gained probability");
        Map<Node, Rational> next = new LinkedHashMap<>();
        take(flow).forEach((node, probability) -> next.put(node, probability.reduced()));
        progress.spend(10L + next.size());
        return new Round(next, flow, progress.spent() - before);
    }

    private Rational unit(Node node) {
        return Rational.ONE.dividedBy(shapes.total(node.shape));
    }
}
