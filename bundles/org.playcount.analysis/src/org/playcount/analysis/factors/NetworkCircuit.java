package org.playcount.analysis.factors;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.playcount.analysis.circuits.Circuit;
import org.playcount.analysis.circuits.ModularDiagram;
import org.playcount.analysis.engine.Solution;
import org.playcount.analysis.machine.Ending;
import org.playcount.analysis.parametric.Toss;
import org.playcount.base.Budget;
import org.playcount.base.Threshold;
import org.playcount.base.Thresholds;
import org.playcount.base.numbers.Weight;

/** A Bayesian network as a Boolean circuit, with a literal for each value of each variable. Its width does not matter. */
final class NetworkCircuit {
    /** The circuit is not tried if the network's tables have more rows on average. */
    private static final Threshold CIRCUIT_ROWS = new Threshold("CIRCUIT_ROWS", 0, 16);

    /** A coin of the circuit. */
    sealed interface Coin {}

    record Fixed(Weight chance) implements Coin {}

    /** Whether a toss goes the first of some ways, given that it goes one of them. */
    record Share(Toss toss, List<Integer> ways) implements Coin {}

    private final BayesianNetwork network;
    private final Budget budget;
    final Circuit circuit = new Circuit();
    /** The coins, by their labels. */
    final List<Coin> coins = new ArrayList<>();

    private final Map<RandomVariable, int[]> literals = new HashMap<>();

    NetworkCircuit(BayesianNetwork network, Budget budget) {
        this.network = network;
        this.budget = budget;
        network.variables().forEach(this::add);
    }

    /** Whether the network is mostly made of coins and logical gates. */
    static boolean suits(BayesianNetwork network, Thresholds thresholds) {
        return network.variables().stream()
                        .mapToLong(variable -> Math.max(variable.size(), NetworkBuilder.casesOf(variable.parents())))
                        .average()
                        .orElse(0)
                <= thresholds.of(CIRCUIT_ROWS);
    }

    /** Credits each stretch of exits once it is solved, so the solution is sound whenever the work is stopped. */
    static void solve(BayesianNetwork network, Solution solution, Budget budget) {
        new NetworkCircuit(network, budget).credit(solution);
    }

    /** That none of the first so many exits happens. */
    int surviving(int exits) {
        return circuit.and(network.exits().stream()
                .limit(exits)
                .mapToInt(exit -> literalOf(exit.happens(), value -> value.signum() == 0)));
    }

    int answering(BigInteger result) {
        return circuit.and(
                IntStream.of(surviving(network.exits().size()), literalOf(network.result(), result::equals)));
    }

    private Weight probabilityOf(int literal) {
        return new ModularDiagram(circuit, literal, budget).probability(label -> ((Fixed) coins.get(label)).chance);
    }

    private int coin(Coin coin) {
        coins.add(coin);
        return circuit.coin(coins.size() - 1);
    }

    private void credit(Solution solution) {
        Weight before = Weight.ONE;

        for (int end : network.endsOfStretches()) {
            Weight after = probabilityOf(surviving(end));
            solution.credit(network.exits().get(end - 1).ending(), before.minus(after));
            budget.report(solution.ledger().confidence());
            before = after;
        }
        List<BigInteger> results = network.result().values().stream().distinct().toList();
        for (BigInteger result : results) {
            Weight share = result.equals(results.get(results.size() - 1)) ? before : probabilityOf(answering(result));
            if (!share.isZero()) {
                solution.credit(new Ending.Answer(result), share);
            }
            before = before.minus(share);
        }
    }

    private int literalOf(Quantity quantity, Predicate<BigInteger> wanted) {
        RandomVariable variable = quantity.variable();
        return variable == null
                ? (wanted.test(quantity.values().get(0)) ? Circuit.TRUE : Circuit.FALSE)
                : oneOf(variable, value -> wanted.test(quantity.values().get(value)));
    }

    /** By the values that are wanted or by the others, whichever are fewer. */
    private int oneOf(RandomVariable variable, IntPredicate wanted) {
        int[] own = requireNonNull(literals.get(variable));
        boolean isMost = 2 * IntStream.range(0, own.length).filter(wanted).count() > own.length;
        int any = circuit.or(IntStream.range(0, own.length)
                .filter(value -> wanted.test(value) != isMost)
                .map(value -> own[value]));
        return isMost ? Circuit.not(any) : any;
    }

    private void add(RandomVariable variable) {
        int cases = NetworkBuilder.casesOf(variable.parents());
        // For each value, the condition under which each case gives it.
        int[][] giving = new int[variable.size()][cases];
        Stream.of(giving).forEach(conditions -> Arrays.fill(conditions, Circuit.FALSE));
        for (int number = 0; number < cases; number++) {
            budget.spend(variable.size());
            draw(variable, number, giving);
        }
        int[] own = new int[variable.size()];
        for (int value = 0; value < own.length; value++) {
            own[value] = own.length == 2 && value == 1
                    ? Circuit.not(own[0])
                    : byParents(
                            variable.parents(),
                            IntStream.of(giving[value]).boxed().toList());
        }
        literals.put(variable, own);
    }

    /** Each value but the last has a coin, which is tossed if no earlier value was taken. */
    private void draw(RandomVariable variable, int number, int[][] giving) {
        int[] open = {Circuit.TRUE};
        BiConsumer<Integer, Integer> take = (coin, value) -> {
            giving[value][number] =
                    circuit.or(IntStream.of(giving[value][number], circuit.and(IntStream.of(open[0], coin))));
            open[0] = circuit.and(IntStream.of(open[0], Circuit.not(coin)));
        };
        if (variable.table() instanceof RandomVariable.Tosses tosses) {
            Toss toss = tosses.byCase().get(number);
            List<Integer> ways = tosses.waysOf().apply(toss).all();
            for (int i = 0; i < ways.size(); i++) {
                take.accept(
                        i == ways.size() - 1 ? Circuit.TRUE : coin(new Share(toss, ways.subList(i, ways.size()))),
                        tosses.values().indexOf(ways.get(i)));
            }
            return;
        }
        BigInteger[] rest = {variable.total()};
        variable.table().forCase(number, (weight, value) -> {
            take.accept(weight.equals(rest[0]) ? Circuit.TRUE : coin(new Fixed(new Weight(weight, rest[0]))), value);
            rest[0] = rest[0].subtract(weight);
        });
    }

    /** Shannon expansion by the last parent, of a literal for each case. */
    private int byParents(List<RandomVariable> parents, List<Integer> byCase) {
        if (parents.isEmpty()) {
            return byCase.get(0);
        }
        RandomVariable last = parents.get(parents.size() - 1);
        int stride = byCase.size() / last.size();
        int[] inner = IntStream.range(0, last.size())
                .map(value -> byParents(
                        parents.subList(0, parents.size() - 1), byCase.subList(value * stride, (value + 1) * stride)))
                .toArray();
        int[] distinct = IntStream.of(inner).distinct().toArray();
        IntUnaryOperator when = literal -> oneOf(last, value -> inner[value] == literal);
        // Where one of two ways is true, the other needs no condition, and the gate stays monotone.
        boolean isPlainOr = distinct.length == 2 && IntStream.of(distinct).anyMatch(literal -> literal == Circuit.TRUE);
        return circuit.or(IntStream.of(distinct)
                .boxed()
                .sorted(Comparator.reverseOrder())
                .mapToInt(literal -> isPlainOr && literal != Circuit.TRUE
                        ? literal
                        : circuit.and(IntStream.of(literal, when.applyAsInt(literal)))));
    }
}
