package org.playcount.analysis.symbolic;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.playcount.base.Cache;
import org.playcount.base.Progress;
import org.playcount.base.SelfCheck;
import org.playcount.base.Threshold;
import org.playcount.base.numbers.Checksum;
import org.playcount.base.numbers.Rational;
import org.playcount.base.numbers.Weight;
import org.playcount.counting.Constraint;
import org.playcount.counting.LinearForm;
import org.playcount.games.symbolic.Variable;

/** The Markov chain of a recurring loop: its nodes are found, and their rounds worked out, on demand. */
final class LoopChain {
    /** Runs one round of a loop. */
    interface Runner {
        Frontier run(Schedule.Stage loop, Configuration configuration, Density density, Weight weight);
    }

    /** A configuration at the head of a loop, with its symbols spread as the density says. */
    record Node(Configuration configuration, Density density) {}

    /**
     * What becomes of one unit of probability at a node.
     *
     * @param rest what leaves the loop or gets an outcome
     */
    record Round(Map<Node, Rational> next, Frontier rest, long cost) {}

    private final Schedule.Stage loop;
    private final Schedule schedule;
    private final Densities densities;
    private final Runner runner;
    private final Progress progress;
    private final List<Integer> heads;
    private final Set<Variable> carried;
    private final Cache<Node, Round> rounds = new Cache<>(Threshold.CACHED_ROUNDS);

    LoopChain(Schedule.Stage loop, Schedule schedule, Densities densities, Runner runner, Progress progress) {
        this.loop = loop;
        this.schedule = schedule;
        this.densities = densities;
        this.runner = runner;
        this.progress = progress;
        this.heads = loop.all()
                .filter(Schedule.Stage::recurs)
                .map(Schedule.Stage::state)
                .toList();
        this.carried = CarriedRegisters.of(loop, schedule);
    }

    /** Removes what waits at the heads, and gives each node's probability. */
    Map<Node, Weight> take(Frontier frontier) {
        Map<Node, Weight> nodes = new LinkedHashMap<>();
        for (int head : heads) {
            frontier.take(head).forEach((configuration, multiples) -> {
                Densities.Multiple sum = densities.combine(multiples);
                Rational total = densities.total(sum.density());
                SelfCheck.require(
                        Checksum.of(total).matches(sum.densityTotal()), "merging runs lost or gained probability");
                nodes.put(new Node(configuration, sum.density()), sum.weight().times(total));
            });
        }
        return nodes;
    }

    void put(Node node, Weight probability, Frontier frontier) {
        frontier.add(node.configuration, node.density, probability.times(unit(node)));
    }

    Round of(Node node) {
        return rounds.get(
                node,
                progress,
                () -> measured(() -> runner.run(loop, node.configuration, node.density, Weight.of(unit(node)))));
    }

    /**
     * A symbol that lives on from round to round, if its values are few enough to take one by one. Kept as a symbol, it
     * may have a new density after every round; taken by value, it may have finitely many nodes.
     */
    Optional<Variable> carriedSymbol(Node node) {
        List<Variable> live =
                schedule.automaton().states().get(node.configuration.state()).live();
        return IntStream.range(0, live.size())
                .filter(i -> carried.contains(live.get(i)))
                .boxed()
                .flatMap(i -> node.configuration.values().get(i).variables().stream())
                .filter(symbol -> progress.thresholds()
                        .admit(node.density.hull(symbol.number()).size(), Threshold.VALUES_CARRIED))
                .findFirst();
    }

    /** Not a round, but a step to a node for each value of the symbol. */
    Round byValue(Node node, Variable symbol) {
        List<Variable> live =
                schedule.automaton().states().get(node.configuration.state()).live();
        return measured(() -> {
            Frontier frontier = new Frontier();
            for (BigInteger value : node.density.hull(symbol.number())) {
                densities
                        .restrict(
                                node.density,
                                Constraint.zero(
                                        LinearForm.variable(symbol.number()).plus(value.negate())))
                        .ifPresent(fixed -> new Marginaliser(densities)
                                .marginalise(
                                        node.configuration.state(),
                                        live,
                                        SymbolicRun.of(node.configuration, live, fixed, Weight.ONE),
                                        Weight.of(unit(node)),
                                        frontier));
            }
            return frontier;
        });
    }

    private Round measured(Supplier<Frontier> work) {
        long before = progress.spent();
        Frontier frontier = work.get();
        SelfCheck.require(
                frontier.checksum(densities).matches(Checksum.ONE), "a round of a loop lost or gained probability");
        Map<Node, Rational> next = new LinkedHashMap<>();
        take(frontier).forEach((node, probability) -> next.put(node, probability.reduced()));
        progress.spend(10L + next.size());
        return new Round(next, frontier, progress.spent() - before);
    }

    private Rational unit(Node node) {
        return Rational.ONE.dividedBy(densities.total(node.density));
    }
}
