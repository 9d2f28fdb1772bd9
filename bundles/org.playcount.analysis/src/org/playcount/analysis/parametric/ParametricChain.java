package org.playcount.analysis.parametric;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.LongToIntFunction;
import java.util.function.UnaryOperator;
import org.playcount.analysis.chains.ChainEquations;
import org.playcount.analysis.chains.Condensation;
import org.playcount.analysis.chains.Field;
import org.playcount.analysis.chains.FloatField;
import org.playcount.analysis.chains.FractionField;
import org.playcount.analysis.chains.MarkovChain;
import org.playcount.analysis.machine.StateTable;
import org.playcount.analysis.results.EngineId;
import org.playcount.analysis.results.Outcome;
import org.playcount.base.Budget;
import org.playcount.base.Numbering;
import org.playcount.base.numbers.Rational;
import org.playcount.base.numbers.RationalInterval;
import org.playcount.base.numbers.Weight;

/** A Markov chain whose edges may name the way of a toss. All derivatives cost one more pass: expected visits times values. */
public final class ParametricChain implements ParametricModel {
    /** The edge of a way. */
    private record WayEdge(int node, int way, int target) {}

    private static final int NODES_PER_REPORT = 1 << 14;

    private final EngineId engine;
    private final MarkovChain chain;
    private final Budget budget;
    // The edge of a way has the complement of its number as its chance's id.
    private final Numbering<Toss.Way> ways = new Numbering<>();
    // The edges that no run takes, and that the chain therefore lacks.
    private final List<WayEdge> hypotheticals = new ArrayList<>();
    private final Map<Toss, Ways> followed = new HashMap<>();
    private final Map<Integer, Rational> rewards = new HashMap<>();
    private final Condensation order;

    /**
     * Explores all states, breadth first.
     *
     * @param states an empty table, which the caller may look at after a stop
     */
    public ParametricChain(StateSpace space, Function<Toss, Ways> waysOf, StateTable states, Budget budget) {
        this.engine = space.engine();
        this.chain = space.chain();
        this.budget = budget;
        LongToIntFunction targets = state -> {
            Outcome outcome = space.outcomeOf(state);
            return outcome == null ? states.numberOf(state) : outcome.target();
        };
        StateSpace.Edges edges = (target, chanceId) -> chain.addEdge(chanceId, targets.applyAsInt(target));
        states.numberOf(space.start());
        for (int node = 0; node < states.size(); node++) {
            long state = states.get(node);
            Toss toss = space.tossAt(state);
            if (toss == null) {
                Rational reward = space.rewardAt(state);
                if (reward.signum() != 0) {
                    rewards.put(node, reward);
                }
                space.expand(state, edges);
            } else {
                Ways open = followed.computeIfAbsent(toss, waysOf);
                for (int way : open.likely()) {
                    edges.add(
                            space.after(state, way),
                            open.isCertain() ? chain.idOf(Weight.ONE) : ~ways.numberOf(new Toss.Way(toss, way)));
                }
                for (int way : open.hypothetical()) {
                    hypotheticals.add(new WayEdge(
                            node, ways.numberOf(new Toss.Way(toss, way)), targets.applyAsInt(space.after(state, way))));
                }
            }
            chain.endNode();
            if (node % NODES_PER_REPORT == 0) {
                budget.report(new Budget.Status(0, states.size(), chain.edges()));
            }
        }
        this.order = new Condensation(chain, chain.nodes(), budget);
    }

    @Override
    public EngineId engine() {
        return engine;
    }

    @Override
    public Set<Outcome> outcomes() {
        Set<Outcome> outcomes = order.hasTrap() ? EnumSet.of(Outcome.DIVERGENT) : EnumSet.noneOf(Outcome.class);
        chain.endings().forEach(ending -> outcomes.add(Outcome.ofTarget(ending)));
        return outcomes;
    }

    @Override
    public <T> T valueOf(Measure measure, Field<T> field, BiFunction<Toss.Way, List<Integer>, T> shares) {
        Solved<T> solved = new Solved<>(
                field,
                way -> shares.apply(
                        way, requireNonNull(followed.get(way.toss())).all()),
                measure.outcomes());
        return (measure.isMoment() ? solved.moments(rewardsIn(field, UnaryOperator.identity())) : solved.chances)
                .apply(0);
    }

    @Override
    public Gradient exactGradient(Measure measure, Function<Toss.Way, Rational> chances) {
        return gradientIn(
                        new FractionField(budget),
                        weight -> {
                            budget.spend(weight.reductionCost());
                            return Optional.of(RationalInterval.of(weight.reduced()));
                        },
                        measure,
                        chances)
                .orElseThrow();
    }

    @Override
    public Optional<Gradient> boundedGradient(Measure measure, Function<Toss.Way, Rational> chances) {
        return gradientIn(new FloatField(budget), FloatField.Ends::exactly, measure, chances);
    }

    /** Nothing is subtracted within the field: gains and losses, and positive and negative rewards, are added up apart. */
    private <T> Optional<Gradient> gradientIn(
            Field<T> field,
            Function<T, Optional<RationalInterval>> enclosing,
            Measure measure,
            Function<Toss.Way, Rational> chances) {
        Solved<T> solved = new Solved<>(field, way -> field.of(chances.apply(way)), measure.outcomes());
        T one = field.of(Rational.ONE);
        IntFunction<T> visits = solved.equations.visits(node -> node == 0 ? one : field.zero());
        if (!measure.isMoment()) {
            return solved.gradient(solved.chances.apply(0), List.of(Map.entry(visits, solved.chances)), enclosing);
        }
        Optional<Gradient> sum = Optional.of(Gradient.ZERO);
        for (int sign :
                rewards.values().stream().map(Rational::signum).distinct().toList()) {
            Rational unit = Rational.of(sign, 1);
            IntFunction<T> amounts =
                    rewardsIn(field, reward -> reward.signum() == sign ? reward.times(unit) : Rational.ZERO);
            IntFunction<T> moments = solved.moments(amounts);
            // A toss changes what a run will collect, and whether that which it has collected will count.
            IntFunction<T> collected =
                    solved.equations.visits(node -> field.times(visits.apply(node), amounts.apply(node)));
            Optional<Gradient> part = solved.gradient(
                    moments.apply(0),
                    List.of(Map.entry(visits, moments), Map.entry(collected, solved.chances)),
                    enclosing);
            sum = sum.flatMap(known -> part.map(more -> known.plus(RationalInterval.of(unit), more)));
        }
        return sum;
    }

    private <T> IntFunction<T> rewardsIn(Field<T> field, UnaryOperator<Rational> part) {
        Map<Rational, T> known = new HashMap<>();
        return node -> known.computeIfAbsent(
                rewards.getOrDefault(node, Rational.ZERO), reward -> field.of(part.apply(reward)));
    }

    /** The chain's equations in one field, with each node's chance of some outcomes. */
    private final class Solved<T> {
        final Field<T> field;
        final ChainEquations<T> equations;
        final IntFunction<T> chances;

        Solved(Field<T> field, Function<Toss.Way, T> ofWay, Set<Outcome> outcomes) {
            this.field = field;
            List<T> fixed = chain.chances().stream()
                    .map(chance -> field.of(chance.reduced()))
                    .toList();
            List<T> named = ways.values().stream().map(ofWay).toList();
            this.equations = new ChainEquations<>(order, field, id -> id < 0 ? named.get(~id) : fixed.get(id), budget);
            T one = field.of(Rational.ONE);
            Function<Outcome, T> worth = outcome -> outcomes.contains(outcome) ? one : field.zero();
            this.chances = equations.values(
                    ending -> worth.apply(Outcome.ofTarget(ending)),
                    worth.apply(Outcome.DIVERGENT),
                    node -> field.zero());
        }

        /** A reward counts only if the run then succeeds. */
        IntFunction<T> moments(IntFunction<T> amounts) {
            return equations.values(
                    ending -> field.zero(),
                    field.zero(),
                    node -> field.times(amounts.apply(node), chances.apply(node)));
        }

        /** @param products pairs of a flow through the nodes, and of what each unit of it is worth */
        Optional<Gradient> gradient(
                T value,
                List<Map.Entry<IntFunction<T>, IntFunction<T>>> products,
                Function<T, Optional<RationalInterval>> enclosing) {
            // What the flow would be worth along each way, and what it is worth along the toss's first.
            List<T> along = new ArrayList<>(Collections.nCopies(ways.values().size(), field.zero()));
            List<T> instead = new ArrayList<>(along);
            Set<Toss> jumps = new HashSet<>();
            Consumer<WayEdge> compare = edge -> {
                int first = chain.target(chain.firstEdge(edge.node));
                if (edge.target != first && !equations.isTrapped(edge.node)) {
                    budget.check();
                    products.forEach(product -> {
                        IntFunction<T> flow = product.getKey();
                        IntFunction<T> worth = product.getValue();
                        along.set(
                                edge.way,
                                field.plus(
                                        along.get(edge.way),
                                        field.times(flow.apply(edge.node), worth.apply(edge.target))));
                        instead.set(
                                edge.way,
                                field.plus(
                                        instead.get(edge.way), field.times(flow.apply(edge.node), worth.apply(first))));
                    });
                }
            };
            for (int node = 0; node < chain.nodes(); node++) {
                for (int edge = chain.firstEdge(node) + 1;
                        edge < chain.firstEdge(node + 1) && chain.chanceId(edge) < 0;
                        edge++) {
                    compare.accept(new WayEdge(node, ~chain.chanceId(edge), chain.target(edge)));
                }
            }
            hypotheticals.forEach(compare);
            hypotheticals.stream()
                    .filter(edge -> equations.isTrapped(edge.node))
                    .forEach(edge -> jumps.add(ways.values().get(edge.way).toss()));
            Map<Toss.Way, RationalInterval> advantages = new LinkedHashMap<>();
            for (int way = 0; way < along.size(); way++) {
                Optional<RationalInterval> loss = enclosing.apply(instead.get(way));
                Optional<RationalInterval> advantage =
                        enclosing.apply(along.get(way)).flatMap(gain -> loss.map(gain::minus));
                if (advantage.isEmpty()) {
                    return Optional.empty();
                }
                advantages.put(ways.values().get(way), advantage.get());
            }
            return enclosing.apply(value).map(known -> new Gradient(known, advantages, jumps));
        }
    }
}
