package org.playcount.analysis.circuits;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import org.playcount.analysis.chains.Field;
import org.playcount.base.Budget;
import org.playcount.base.Threshold;
import org.playcount.base.numbers.Rational;
import org.playcount.base.numbers.Weight;

/** A circuit's literal as decision diagrams, as in fault tree analysis. A module, a gate that shares no input with the rest, has its own diagram and is one variable of the diagram above it. No order of the variables suits all circuits, so two take turns. */
public final class ModularDiagram {
    /** The work that the second order gets in its first turn. */
    private static final Threshold FIRST_ORDER_WORK = new Threshold("FIRST_ORDER_WORK", 0, 4000);

    /** The first order gets so many times the work of the second. */
    private static final Threshold FAVOURITE_ORDER = new Threshold("FAVOURITE_ORDER", 0, 4);

    private final Circuit circuit;
    private final int literal;
    private final Budget budget;
    // Each module comes after those within it.
    private final NavigableMap<Integer, ModuleDiagram> diagrams = new TreeMap<>();

    /** Recurses as deeply as the circuit nests, and throws {@link Declined} if a diagram grows too large. */
    public ModularDiagram(Circuit original, int output, Budget budget) {
        Rewriting.Output rewritten = Rewriting.of(new Rewriting.Output(original, output), budget);
        this.circuit = rewritten.circuit();
        this.literal = rewritten.literal();
        this.budget = budget;
        int[] readers = circuit.readers(literal);
        BitSet modules = Modules.of(circuit, Circuit.nodeOf(literal));
        modules.stream()
                .filter(circuit::isGate)
                .forEach(module -> diagrams.put(
                        module, race(order -> new ModuleDiagram(circuit, module, modules, readers, order, budget))));
    }

    private ModuleDiagram race(Function<ModuleDiagram.Order, ModuleDiagram> orders) {
        ModuleDiagram favourite = orders.apply(ModuleDiagram.Order.MOST_READ_FIRST);
        ModuleDiagram second = null;
        for (long work = budget.thresholds().of(FIRST_ORDER_WORK); ; work += work / 2 + 1) {
            if (budget.tryWithin(work * budget.thresholds().of(FAVOURITE_ORDER), favourite::build)) {
                return favourite;
            }
            second = second != null ? second : orders.apply(ModuleDiagram.Order.FEWEST_NEW_COINS_FIRST);
            if (budget.tryWithin(work, second::build)) {
                return second;
            }
        }
    }

    /** The function gives the chance of each coin, by its label. */
    public Weight probability(IntFunction<Weight> coins) {
        return ofLiteral(probabilities(diagrams, coins).apply(Circuit.nodeOf(literal)));
    }

    private Weight ofLiteral(Weight ofNode) {
        return Circuit.isNegated(literal) ? Weight.ONE.minus(ofNode) : ofNode;
    }

    /** Of each coin, and of each of the given modules. */
    private IntFunction<Weight> probabilities(Map<Integer, ModuleDiagram> modules, IntFunction<Weight> coins) {
        Map<Integer, Weight> solved = new HashMap<>(Map.of(0, Weight.ONE));
        IntFunction<Weight> nodes =
                node -> solved.containsKey(node) ? solved.get(node) : coins.apply(circuit.labelOf(node));
        modules.forEach((module, diagram) -> solved.put(
                module,
                WeightedCount.of(
                        diagram.bdd,
                        diagram.root(),
                        diagram.variables.stream().map(nodes::apply).toList(),
                        (weight, edge) -> {},
                        budget)));
        return nodes;
    }

    /** The probability. The receiver gets its derivative by the chance of each coin that it depends on, with that coin's label. */
    public Weight differentiate(IntFunction<Weight> coins, ObjIntConsumer<Weight> receiver) {
        int top = Circuit.nodeOf(literal);
        // The top module's probability comes with its derivatives.
        IntFunction<Weight> nodes = probabilities(diagrams.headMap(top), coins);
        Weight ofTop = null;
        Map<Integer, Weight> slopes =
                new TreeMap<>(Map.of(top, Circuit.isNegated(literal) ? Weight.ZERO.minus(Weight.ONE) : Weight.ONE));
        for (Map.Entry<Integer, ModuleDiagram> module : diagrams.descendingMap().entrySet()) {
            ModuleDiagram diagram = module.getValue();
            Weight outer = requireNonNull(slopes.remove(module.getKey()));
            Birnbaum.Result inner = Birnbaum.of(
                    diagram.bdd,
                    diagram.root(),
                    diagram.variables.stream().map(nodes::apply).toList(),
                    budget);
            ofTop = module.getKey() == top ? inner.probability() : ofTop;
            for (int level = 0; level < inner.slopes().size(); level++) {
                slopes.put(
                        diagram.variables.get(level), outer.times(inner.slopes().get(level)));
            }
        }
        slopes.remove(0);
        slopes.forEach((coin, slope) -> receiver.accept(slope, circuit.labelOf(coin)));
        return ofLiteral(ofTop != null ? ofTop : nodes.apply(top));
    }

    /**
     * The probability in any field, without a subtraction.
     *
     * @param coins the chance of a coin being true, by twice its label, and of being false, by the next number
     */
    public <T> T evaluate(Field<T> field, IntFunction<T> coins) {
        return new Evaluation<>(field, coins).ofLiteral(literal);
    }

    private final class Evaluation<T> {
        private final Field<T> field;
        private final IntFunction<T> coins;
        private final Map<Long, T> known = new HashMap<>();

        Evaluation(Field<T> field, IntFunction<T> coins) {
            this.field = field;
            this.coins = coins;
        }

        T ofLiteral(int wanted) {
            int node = Circuit.nodeOf(wanted);
            ModuleDiagram diagram = diagrams.get(node);
            return diagram != null
                    ? ofEdge(node, diagram, diagram.root() ^ (wanted & 1))
                    : node == 0 ? ofConstant(wanted) : coins.apply(2 * circuit.labelOf(node) + (wanted & 1));
        }

        private T ofConstant(int truth) {
            return truth == Circuit.TRUE ? field.of(Rational.ONE) : field.zero();
        }

        private T ofEdge(int module, ModuleDiagram diagram, int edge) {
            long key = ((long) module << Integer.SIZE) | edge;
            T value = Circuit.nodeOf(edge) == 0 ? ofConstant(edge) : known.get(key);
            if (value == null) {
                budget.check();
                int variable = 2 * diagram.variables.get(diagram.bdd.levelOf(edge));
                value = field.plus(
                        along(variable, ofEdge(module, diagram, diagram.bdd.whenTrue(edge))),
                        along(Circuit.not(variable), ofEdge(module, diagram, diagram.bdd.whenFalse(edge))));
                known.put(key, value);
            }
            return value;
        }

        private T along(int way, T worth) {
            return worth.equals(field.zero()) ? worth : field.times(ofLiteral(way), worth);
        }
    }
}
