package org.playcount.games.passes;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.playcount.base.Budget;
import org.playcount.base.Threshold;
import org.playcount.base.numbers.Integers;
import org.playcount.base.numbers.Rational;
import org.playcount.games.automaton.DrawDistribution;
import org.playcount.games.automaton.Input;
import org.playcount.games.automaton.Move;
import org.playcount.games.automaton.Step;
import org.playcount.games.flow.FlowGraph;
import org.playcount.games.flow.Liveness;
import org.playcount.games.symbolic.Comparison;
import org.playcount.games.symbolic.Formula;
import org.playcount.games.symbolic.Interval;
import org.playcount.games.symbolic.Junction;
import org.playcount.games.symbolic.Operation;
import org.playcount.games.symbolic.Substitution;
import org.playcount.games.symbolic.Sum;
import org.playcount.games.symbolic.Variable;
import org.playcount.games.term.Binder;
import org.playcount.games.term.Operator;
import org.playcount.games.term.Profile;
import org.playcount.games.term.Sort;
import org.playcount.games.term.SourceRange;

/**
 * Replaces a counted loop that adds independent draws to one register by a single draw of their sum, whose distribution is a
 * {@link DrawDistribution.Convolution}. The loop stays for the runs in which that distribution would be too long to write down.
 */
final class DrawSums {
    /** A loop stays if one round can go more ways. */
    private static final Threshold WAYS_OF_A_ROUND = new Threshold("WAYS_OF_A_ROUND", 2, 256);

    /** The most values of a sum that is drawn at once. Its weights may have twice as many bits. */
    private static final Threshold SUMMED_VALUES = new Threshold("SUMMED_VALUES", 8, 2048);

    private final GuardedLoop loop;
    private final Liveness liveness;
    private final Budget budget;

    // The chance of each effect of a round: what it adds to each register that it changes.
    private final Map<Map<Variable, BigInteger>, Rational> effects = new LinkedHashMap<>();
    private Optional<Move> draw = Optional.empty();
    private long ways = 1;

    private DrawSums(GuardedLoop loop, Liveness liveness, Budget budget) {
        this.loop = loop;
        this.liveness = liveness;
        this.budget = budget;
    }

    /** Only for an analysis without a depth, since the replaced rounds are no longer counted. A term with choices stays, since its worst play names each draw. */
    static void run(FlowGraph graph, Budget budget) {
        List<GuardedLoop> loops = GuardedLoop.allIn(graph);
        if (!loops.isEmpty() && !graph.hasChoices()) {
            Liveness liveness = new Liveness(graph, branch -> true, Set.of(), budget);
            for (GuardedLoop loop : loops) {
                DrawSums sums = new DrawSums(loop, liveness, budget);
                if (sums.follow(loop.round(), new LinkedHashMap<>(), Rational.ONE)) {
                    sums.replace(graph);
                }
            }
        }
    }

    /** Executes the rest of a round on each value of its draws. False unless those values decide all that the round does. */
    private boolean follow(FlowGraph.Node start, Map<Variable, Sum> updates, Rational chance) {
        FlowGraph.Node node = start;
        while (!node.equals(loop.head())) {
            budget.check();
            Substitution known = Substitution.of(updates).deferring();
            FlowGraph.Edge edge = node.out.stream()
                    .filter(way -> !(way.step instanceof Step.Branch branch)
                            || known.apply(branch.condition()).isTrue())
                    .findFirst()
                    .orElse(null);
            if (edge == null) {
                return false;
            } else if (edge.drawn().isPresent()) {
                return followEachValue(edge, updates, chance);
            } else if (edge.step instanceof Step.Assign assign && assign.value() instanceof Sum value) {
                updates.put(assign.register(), known.apply(value));
            } else if (edge.step != null
                    && !(edge.step instanceof Step.Branch
                            || edge.step instanceof Step.Interchangeable
                            || loop.owns(edge.step))) {
                return false;
            }
            node = edge.to;
        }
        Map<Variable, BigInteger> effect = new LinkedHashMap<>();
        for (Map.Entry<Variable, Sum> update : updates.entrySet()) {
            Sum change = update.getValue().minus(Sum.of(update.getKey()));
            if (update.getValue().hasTooLongNumber()
                    || (liveness.isLive(update.getKey(), node) && !change.isConstant())) {
                return false;
            } else if (liveness.isLive(update.getKey(), node) && !change.equals(Sum.ZERO)) {
                effect.put(update.getKey(), change.constant());
            }
        }
        effects.merge(effect, chance, Rational::plus);
        return true;
    }

    private boolean followEachValue(FlowGraph.Edge edge, Map<Variable, Sum> updates, Rational chance) {
        Move.Drawn drawn = edge.drawn().orElseThrow();
        Input input = drawn.input();
        if (drawn.distribution() != null
                || !budget.thresholds().admit(input.values().add(BigInteger.valueOf(ways - 1)), WAYS_OF_A_ROUND)) {
            return false;
        }
        ways += input.values().longValueExact() - 1;
        draw = draw.or(() -> Optional.ofNullable(edge.move));
        for (Profile.Band band : input.bands()) {
            for (BigInteger value : band.values()) {
                Map<Variable, Sum> with = new LinkedHashMap<>(updates);
                with.put(drawn.register(), Sum.of(value));
                if (!follow(edge.to, with, chance.times(Rational.of(band.weight(), input.total())))) {
                    return false;
                }
            }
        }
        return true;
    }

    private void replace(FlowGraph graph) {
        Map<Variable, Sum> induction = new LinkedHashMap<>();
        Map<Variable, NavigableMap<BigInteger, Rational>> random = new HashMap<>();
        effects.keySet().stream()
                .flatMap(effect -> effect.keySet().stream())
                .distinct()
                .forEach(register -> {
                    NavigableMap<BigInteger, Rational> changes = new TreeMap<>();
                    effects.forEach((effect, chance) ->
                            changes.merge(effect.getOrDefault(register, BigInteger.ZERO), chance, Rational::plus));
                    induction.put(register, Sum.of(register).withConstant(changes.firstKey()));
                    if (changes.size() > 1) {
                        random.put(register, changes);
                    }
                });
        Comparison guard = loop.guard();
        Sum change = Substitution.of(induction).deferring().apply(guard.form()).minus(guard.form());
        if (random.size() != 1
                || !Collections.disjoint(random.keySet(), guard.variables())
                || !change.isConstant()
                || change.equals(Sum.ZERO)
                || guard.relation()
                        != (change.constant().signum() > 0
                                ? Comparison.Relation.AT_MOST
                                : Comparison.Relation.AT_LEAST)) {
            return;
        }
        Sum distance = Sum.of(guard.bound())
                .minus(guard.form())
                .times(BigInteger.valueOf(change.constant().signum()));
        random.forEach((sum, changes) -> emit(graph, distance, change.constant().abs(), induction, sum, changes));
    }

    /**
     * @param distance how far the guard's form is from its bound, which each round lessens by the stride
     * @param induction each register after a round that adds the least to it
     */
    private void emit(
            FlowGraph graph,
            Sum distance,
            BigInteger stride,
            Map<Variable, Sum> induction,
            Variable sum,
            NavigableMap<BigInteger, Rational> changes) {
        BigInteger unit = changes.keySet().stream()
                .map(change -> change.subtract(changes.firstKey()))
                .reduce(BigInteger.ZERO, Integers::gcd);
        BigInteger span = changes.lastKey().subtract(changes.firstKey()).divide(unit);
        Rational least = Rational.gcd(changes.values());
        BigInteger values = BigInteger.valueOf(budget.thresholds().of(SUMMED_VALUES));
        BigInteger mostRounds = values.divide(span)
                .min(values.shiftLeft(1)
                        .divide(BigInteger.valueOf(least.denominator().bitLength())));
        if (mostRounds.compareTo(BigInteger.TWO) < 0) {
            return;
        }
        List<BigInteger> weights = IntStream.rangeClosed(0, span.intValueExact())
                .mapToObj(i -> changes.getOrDefault(
                        changes.firstKey().add(unit.multiply(BigInteger.valueOf(i))), Rational.ZERO))
                .map(chance -> chance.dividedBy(least).numerator())
                .toList();
        SourceRange range = loop.mark().range();
        Move first = draw.orElseThrow();
        String name = "the sum of "
                + ((Move.Drawn) requireNonNull(first.data())).input().owner().name();
        Variable rounds = graph.newRegister("Rounds", Sort.INT, Interval.ALL);
        Variable drawn = graph.newRegister("Sum", Sort.INT, Interval.ALL);
        Move move = first.with(new Move.Drawn(
                drawn,
                new Input(new Binder(name, range), drawn.name(), Sort.INT, null, Profile.UNIFORM),
                new DrawDistribution.Convolution(Sum.of(rounds), weights),
                null));
        Formula isShort = Junction.all(List.of(
                Comparison.atLeast(distance, Sum.ZERO),
                Comparison.atLeast(distance, Sum.of(mostRounds.multiply(stride)))
                        .negate()));
        for (FlowGraph.Edge entry : loop.entries()) {
            Step enter = entry.step;
            entry.step = null;
            graph.cut(entry);
            FlowGraph.Node atOnce = graph.decide(isShort, range);
            graph.go(loop.head(), enter, null);
            graph.cursor = atOnce;
            graph.step(new Step.Assign(
                    rounds,
                    Operation.apply(Operator.DIVIDE, distance, Sum.of(stride)).plus(Sum.ONE),
                    range));
            graph.move(null, move);
            induction.forEach((register, after) -> {
                Sum value = Sum.of(register).plus(Sum.of(rounds).times(after.constant()));
                graph.step(new Step.Assign(
                        register,
                        register.equals(sum) ? value.plus(Sum.of(drawn).times(unit)) : value,
                        range));
            });
            graph.go(loop.exit(), null, null);
        }
    }
}
