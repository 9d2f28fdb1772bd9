package org.playcount.analysis.circuits;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.playcount.base.Budget;
import org.playcount.base.Threshold;
import org.playcount.base.numbers.Weight;

/**
 * The probability of a circuit's literal, as in fault tree analysis. A module, a gate that shares no input with the rest, is
 * solved apart and becomes one coin. No order of the coins suits all circuits, so two take turns.
 */
public final class CircuitProbability {
    /** The work that the second order gets in its first turn. */
    private static final Threshold FIRST_ORDER_WORK = new Threshold("FIRST_ORDER_WORK", 0, 4000);
    /** The first order gets so many times the work of the second. */
    private static final Threshold FAVOURITE_ORDER = new Threshold("FAVOURITE_ORDER", 0, 4);

    private CircuitProbability() {}

    /** Recurses as deeply as the circuit nests, and throws {@link Declined} if a diagram grows too large. */
    public static Weight of(Circuit original, int literal, Budget budget) {
        Rewriting.Output output = Rewriting.of(new Rewriting.Output(original, literal), budget);
        Circuit circuit = output.circuit();
        int root = Circuit.nodeOf(output.literal());
        int[] readers = circuit.readers(output.literal());
        Map<Integer, Weight> solved = new HashMap<>();
        Modules.of(circuit, root).stream()
                .forEach(module -> solved.put(
                        module,
                        circuit.isGate(module)
                                ? race(
                                        order -> new ModuleDiagram(circuit, module, solved, readers, order, budget),
                                        budget)
                                : circuit.chanceOf(module)));
        Weight chance = solved.getOrDefault(root, Weight.ONE);
        return Circuit.isNegated(output.literal()) ? Weight.ONE.minus(chance) : chance;
    }

    private static Weight race(Function<ModuleDiagram.Order, ModuleDiagram> diagrams, Budget budget) {
        ModuleDiagram favourite = diagrams.apply(ModuleDiagram.Order.MOST_READ_FIRST);
        ModuleDiagram second = null;
        for (long work = budget.thresholds().of(FIRST_ORDER_WORK); ; work += work / 2 + 1) {
            if (budget.tryWithin(work * budget.thresholds().of(FAVOURITE_ORDER), favourite::build)) {
                return favourite.probability();
            }
            second = second != null ? second : diagrams.apply(ModuleDiagram.Order.FEWEST_NEW_COINS_FIRST);
            if (budget.tryWithin(work, second::build)) {
                return second.probability();
            }
        }
    }
}
