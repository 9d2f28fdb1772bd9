package org.playcount.analysis.symbolic;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.playcount.analysis.symbolic.WeakTopologicalOrder.Stage;
import org.playcount.base.Budget;
import org.playcount.base.Cache;
import org.playcount.base.SelfCheck;
import org.playcount.base.Threshold;
import org.playcount.base.numbers.Checksum;
import org.playcount.base.numbers.Rational;
import org.playcount.base.numbers.Weight;
import org.playcount.counting.Constraint;
import org.playcount.counting.LinearForm;
import org.playcount.games.symbolic.Variable;

/** The Markov chain of a recurring loop, built on demand. One transition of the chain is one round of the loop. */
final class LoopChain {
    /** A configuration at the head of a loop, with the density of its symbols. */
    record Node(Configuration configuration, Density density) {}

    /**
     * What becomes of one unit of probability at a node.
     *
     * @param rest what leaves the loop or gets an outcome
     */
    record Round(Map<Node, Rational> next, Frontier rest, long cost) {}

    private static final Threshold CACHED_ROUNDS = new Threshold("CACHED_ROUNDS", 0, 200_000);
    /** A loop-carried symbol may be enumerated if it has at most so many values. */
    private static final Threshold VALUES_CARRIED = new Threshold("VALUES_CARRIED", 0, 4096);

    final Densities densities;
    private final Stage loop;
    private final Stepper stepper;
    private final Budget budget;
    private final List<Integer> heads;
    private final Set<Variable> carried;
    private final Cache<Node, Round> rounds = new Cache<>(CACHED_ROUNDS);

    LoopChain(Stage loop, Stepper stepper) {
        this.loop = loop;
        this.stepper = stepper;
        this.densities = stepper.densities();
        this.budget = stepper.budget();
        this.heads = loop.recurringHeads();
        this.carried = CarriedRegisters.of(loop, stepper.order());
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
                budget,
                () -> measured(frontier -> {
                    frontier.add(node.configuration, node.density, Weight.of(unit(node)));
                    Propagation.round(stepper, loop, node.configuration.state(), frontier);
                }));
    }

    /**
     * A loop-carried symbol with few enough values to enumerate. Kept as a symbol, it may have a new density after
     * every round; enumerated, it may give a finite chain.
     */
    Optional<Variable> carriedSymbol(Node node) {
        List<Variable> live = stepper.order().live(node.configuration.state());
        return IntStream.range(0, live.size())
                .filter(i -> carried.contains(live.get(i)))
                .boxed()
                .flatMap(i -> node.configuration.values().get(i).variables().stream())
                .filter(symbol -> budget.thresholds()
                        .admit(node.density.hull(symbol.number()).size(), VALUES_CARRIED))
                .findFirst();
    }

    /** Not a round, but a step to a node for each value of the symbol. */
    Round byValue(Node node, Variable symbol) {
        int state = node.configuration.state();
        List<Variable> live = stepper.order().live(state);
        return measured(frontier -> {
            for (BigInteger value : node.density.hull(symbol.number())) {
                LinearForm excess = LinearForm.variable(symbol.number()).plus(value.negate());
                densities
                        .restrict(node.density, Constraint.zero(excess))
                        .map(fixed -> SymbolicRun.of(node.configuration, live, fixed, Weight.ONE))
                        .ifPresent(run -> frontier.addMarginal(state, live, run, Weight.of(unit(node))));
            }
        });
    }

    /** The work must put one unit of probability into an empty frontier. */
    private Round measured(Consumer<Frontier> work) {
        long before = budget.spent();
        Frontier frontier = new Frontier(densities);
        work.accept(frontier);
        SelfCheck.require(frontier.checksum().matches(Checksum.ONE), "a round of a loop lost or gained probability");
        Map<Node, Rational> next = new LinkedHashMap<>();
        take(frontier).forEach((node, probability) -> next.put(node, probability.reduced()));
        budget.spend(10L + next.size());
        return new Round(next, frontier, budget.spent() - before);
    }

    private Rational unit(Node node) {
        return Rational.ONE.dividedBy(densities.total(node.density));
    }
}
