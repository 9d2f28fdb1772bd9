package org.playcount.analysis.extremes;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.playcount.analysis.machine.Machine;
import org.playcount.analysis.tables.ChoiceTable;
import org.playcount.analysis.walk.ControlStack;
import org.playcount.base.Budget;
import org.playcount.base.IntList;
import org.playcount.games.symbolic.Variable;
import org.playcount.games.term.Sort;

/**
 * A feature for the decision tree: a register, a cell or a count, with its value in each of some states of one site.
 *
 * @param variable the source variable, or the array of a cell; nothing for the count of a loop or a call
 * @param values the distinct values, ascending
 * @param ranks for each state, the position of its value in the list of values
 * @param doubtful whether the feature is a cell that may lie beyond its array's end
 */
record StateFeature(
        String name, Optional<String> variable, Sort sort, List<BigInteger> values, IntList ranks, boolean doubtful) {
    /** Reads a feature off the machine in each of the nodes. */
    private record Reader(List<Integer> nodes, ChoiceTable table, Budget budget) {
        StateFeature read(
                String name, Optional<String> variable, Sort sort, boolean doubtful, Function<Machine, BigInteger> of) {
            budget.spend(1 + nodes.size() / 4);
            List<BigInteger> seen =
                    nodes.stream().map(node -> of.apply(table.at(node))).toList();
            List<BigInteger> values = seen.stream().distinct().sorted().toList();
            IntList ranks = new IntList();
            seen.forEach(each -> ranks.add(Collections.binarySearch(values, each)));
            return new StateFeature(name, variable, sort, values, ranks, doubtful);
        }
    }

    /** The features that differ among the nodes, which are all at one site. */
    static List<StateFeature> allAt(
            List<Integer> nodes, ChoiceTable table, UnaryOperator<String> spelling, Budget budget) {
        Reader reader = new Reader(nodes, table, budget);
        List<StateFeature> features = new ArrayList<>();
        for (Variable register : table.siteOf(nodes.get(0)).live()) {
            String name = spelling.apply(register.name());
            if (!table.at(nodes.get(0)).isArray(register)) {
                features.add(reader.read(name, Optional.of(name), register.sort(), false, at -> at.valueOf(register)));
                continue;
            }
            int written = nodes.stream()
                    .mapToInt(node -> table.at(node).cellsWritten(register))
                    .max()
                    .orElseThrow();
            for (int i = 0; i <= written; i++) {
                int index = i;
                features.add(reader.read(
                        name + "[" + i + "]",
                        Optional.of(name),
                        register.sort(),
                        i == written,
                        at -> at.cellOf(register, index)));
            }
        }
        List<ControlStack.Frame> frames = table.at(nodes.get(0)).control().frames();
        for (int i = 0; i < frames.size(); i++) {
            int depth = i;
            features.add(reader.read(nameOf(frames, i), Optional.empty(), Sort.INT, false, at -> countOf(at, depth)));
        }
        features.removeIf(feature -> feature.values.size() == 1);
        return features;
    }

    private static String nameOf(List<ControlStack.Frame> frames, int depth) {
        boolean isCall = frames.get(depth) instanceof ControlStack.InCall;
        long nesting = frames.subList(0, depth + 1).stream()
                .filter(frame -> (frame instanceof ControlStack.InCall) == isCall)
                .count();
        return (isCall ? "uses left" : "round") + (nesting == 1 ? "" : " at level " + nesting);
    }

    private static BigInteger countOf(Machine machine, int depth) {
        ControlStack.Frame frame = machine.control().frames().get(depth);
        return BigInteger.valueOf(
                frame instanceof ControlStack.InCall call ? call.usesLeft() : ((ControlStack.InLoop) frame).rounds());
    }

    int rankIn(int state) {
        return ranks.get(state);
    }

    /**
     * The condition that the rank is in [from, until). The text names only values at which a rule changes, since the
     * passes may have let one value stand for the values above it.
     */
    String between(int from, int until) {
        if (sort == Sort.BOOL) {
            return from > 0 ? name : "¬" + name;
        } else if (until == values.size()) {
            return name + " ≥ " + values.get(from);
        }
        BigInteger last = values.get(until).subtract(BigInteger.ONE);
        return last.equals(values.get(from))
                ? name + " = " + last
                : (from == 0 ? "" : values.get(from) + " ≤ ") + name + " ≤ " + last;
    }
}
