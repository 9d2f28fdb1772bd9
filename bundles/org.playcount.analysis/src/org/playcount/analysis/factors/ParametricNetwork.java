package org.playcount.analysis.factors;

import java.math.BigInteger;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.playcount.analysis.chains.Field;
import org.playcount.analysis.circuits.Circuit;
import org.playcount.analysis.circuits.ModularDiagram;
import org.playcount.analysis.engine.Query;
import org.playcount.analysis.parametric.Gradient;
import org.playcount.analysis.parametric.Measure;
import org.playcount.analysis.parametric.ParametricModel;
import org.playcount.analysis.parametric.Toss;
import org.playcount.analysis.parametric.Ways;
import org.playcount.analysis.results.EngineId;
import org.playcount.analysis.results.Outcome;
import org.playcount.base.Budget;
import org.playcount.base.numbers.Rational;
import org.playcount.base.numbers.RationalInterval;
import org.playcount.base.numbers.Weight;

/** A program with tosses as decision diagrams: one for each outcome, and if wanted for each result. It suits fault trees and Bayesian networks. */
public final class ParametricNetwork implements ParametricModel {
    private final NetworkCircuit translation;
    private final Function<Toss, Ways> waysOf;
    private final Map<Integer, ModularDiagram> diagrams = new HashMap<>();
    private final Map<Outcome, Integer> literals = new EnumMap<>(Outcome.class);
    private final Map<BigInteger, Integer> byResult = new TreeMap<>();
    private final Budget budget;

    /** Throws {@link Declined} if the factor engine does not suit the term. */
    public ParametricNetwork(Query query, boolean withResults, Function<Toss, Ways> waysOf, Budget budget) {
        this.budget = budget;
        this.waysOf = waysOf;
        BayesianNetwork whole = Unrolling.of(query, (way, visit) -> {}, waysOf, budget);
        BayesianNetwork network = withResults ? whole : BayesianNetwork.of(whole.exits(), Quantity.FALSE, List.of());
        this.translation = new NetworkCircuit(network, budget);
        Circuit circuit = translation.circuit;
        int before = Circuit.TRUE;
        for (int end : network.endsOfStretches()) {
            int after = translation.surviving(end);
            literals.merge(
                    network.exits().get(end - 1).ending().outcome(),
                    circuit.and(IntStream.of(before, Circuit.not(after))),
                    (first, second) -> circuit.or(IntStream.of(first, second)));
            before = after;
        }
        literals.put(Outcome.SAFE, before);
        literals.values().removeIf(literal -> literal == Circuit.FALSE);
        network.result().values().stream()
                .filter(result -> result.signum() != 0)
                .forEach(result -> byResult.put(result, translation.answering(result)));
    }

    @Override
    public EngineId engine() {
        return EngineId.FACTORS;
    }

    @Override
    public Set<Outcome> outcomes() {
        return literals.keySet();
    }

    /** The measure as a sum of multiples of diagrams' probabilities. Building a diagram may throw {@link Declined}. */
    private List<Map.Entry<Rational, ModularDiagram>> termsOf(Measure measure) {
        Stream<Map.Entry<Rational, Integer>> terms = measure.isMoment()
                ? byResult.entrySet().stream().map(result -> Map.entry(Rational.of(result.getKey()), result.getValue()))
                : Stream.of(Map.entry(Rational.ONE, literalOf(measure.outcomes())));
        return terms.map(term -> Map.entry(
                        term.getKey(),
                        diagrams.computeIfAbsent(
                                term.getValue(), literal -> new ModularDiagram(translation.circuit, literal, budget))))
                .toList();
    }

    /** By the outcomes that are wanted or by the others, whichever are fewer. */
    private int literalOf(Set<Outcome> wanted) {
        boolean isMost = 2 * literals.keySet().stream().filter(wanted::contains).count() > literals.size();
        int any = translation.circuit.or(literals.entrySet().stream()
                .filter(outcome -> wanted.contains(outcome.getKey()) != isMost)
                .mapToInt(Map.Entry::getValue));
        return isMost ? Circuit.not(any) : any;
    }

    @Override
    public <T> T valueOf(Measure measure, Field<T> field, BiFunction<Toss.Way, List<Integer>, T> shares) {
        Map<Integer, T> known = new HashMap<>();
        IntFunction<T> coins = side -> known.computeIfAbsent(side, absent -> {
            NetworkCircuit.Coin coin = translation.coins.get(side / 2);
            if (coin instanceof NetworkCircuit.Share share) {
                List<Integer> ways = side % 2 == 0
                        ? share.ways().subList(0, 1)
                        : share.ways().subList(1, share.ways().size());
                return ways.stream()
                        .map(way -> shares.apply(new Toss.Way(share.toss(), way), share.ways()))
                        .reduce(field.zero(), field::plus);
            }
            Rational chance = ((NetworkCircuit.Fixed) coin).chance().reduced();
            return field.of(side % 2 == 0 ? chance : Rational.ONE.minus(chance));
        });
        return termsOf(measure).stream()
                .map(term ->
                        field.times(field.of(term.getKey()), term.getValue().evaluate(field, coins)))
                .reduce(field.zero(), field::plus);
    }

    @Override
    public Gradient exactGradient(Measure measure, Function<Toss.Way, Rational> chances) {
        Function<NetworkCircuit.Share, Rational> whole = share -> share.ways().stream()
                .map(way -> chances.apply(new Toss.Way(share.toss(), way)))
                .reduce(Rational.ZERO, Rational::plus);
        Function<NetworkCircuit.Share, Rational> first = share ->
                chances.apply(new Toss.Way(share.toss(), share.ways().get(0))).dividedBy(whole.apply(share));
        List<Weight> coins = translation.coins.stream()
                .map(coin -> coin instanceof NetworkCircuit.Share share
                        ? Weight.of(first.apply(share))
                        : ((NetworkCircuit.Fixed) coin).chance())
                .toList();
        Map<Toss.Way, Weight> advantages = new LinkedHashMap<>();
        Weight value = Weight.ZERO;
        for (Map.Entry<Rational, ModularDiagram> term : termsOf(measure)) {
            value = value.plus(term.getValue()
                    .differentiate(coins::get, (slope, label) -> {
                        if (translation.coins.get(label) instanceof NetworkCircuit.Share share) {
                            // A share is its way's chance over what the earlier ways leave of 1.
                            Weight byOwn = slope.times(term.getKey().dividedBy(whole.apply(share)));
                            for (int way : waysOf.apply(share.toss()).all()) {
                                if (share.ways().indexOf(way) <= 0) {
                                    budget.spend(byOwn.cost());
                                    advantages.merge(
                                            new Toss.Way(share.toss(), way),
                                            way == share.ways().get(0) ? byOwn : byOwn.times(first.apply(share)),
                                            Weight::plus);
                                }
                            }
                        }
                    })
                    .times(term.getKey()));
        }
        Map<Toss.Way, RationalInterval> reduced = new LinkedHashMap<>();
        advantages.forEach((way, advantage) -> {
            budget.spend(advantage.reductionCost());
            reduced.put(way, RationalInterval.of(advantage.reduced()));
        });
        return new Gradient(RationalInterval.of(value.reduced()), reduced, Set.of());
    }
}
