package org.playcount.analysis.extremes;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.playcount.analysis.machine.Machine;
import org.playcount.analysis.tables.ChoiceTable;
import org.playcount.analysis.walk.Control;
import org.playcount.base.IntList;
import org.playcount.base.Progress;
import org.playcount.games.symbolic.Variable;
import org.playcount.games.term.Sort;

/**
 * Something that the context can see at one site, in each of some states there.
 *
 * @param values the distinct ones, ascending
 * @param ranks the position among those of each state's
 * @param doubtful for a cell that may lie beyond its array's end
 */
record Observation(String name, Sort sort, List<BigInteger> values, IntList ranks, boolean doubtful) {
    /** Those that are not the same in all the nodes. */
    static List<Observation> allAt(
            List<Integer> nodes, ChoiceTable table, UnaryOperator<String> spelling, Progress progress) {
        List<Observation> features = new ArrayList<>();
        for (Variable register : table.siteOf(nodes.get(0)).live()) {
            String name = spelling.apply(register.name());
            if (table.at(nodes.get(0)).isArray(register)) {
                int written = nodes.stream()
                        .mapToInt(node -> table.at(node).contentsOf(register).length - 1)
                        .max()
                        .orElseThrow();
                for (int index = 0; index <= written; index++) {
                    int position = index + 1;
                    features.add(of(
                            name + "[" + index + "]",
                            register.sort(),
                            index == written,
                            nodes,
                            table,
                            progress,
                            machine -> {
                                long[] contents = machine.contentsOf(register);
                                return machine.words().valueOf(contents[position < contents.length ? position : 0]);
                            }));
                }
            } else {
                features.add(of(
                        name,
                        register.sort(),
                        false,
                        nodes,
                        table,
                        progress,
                        machine -> machine.words().valueOf(machine.slots()[machine.slotOf(register)])));
            }
        }
        List<Control.Frame> frames = table.at(nodes.get(0)).control().frames();
        for (int i = 0; i < frames.size(); i++) {
            int depth = i;
            boolean isCall = frames.get(i) instanceof Control.InCall;
            long nesting = frames.subList(0, i + 1).stream()
                    .filter(frame -> (frame instanceof Control.InCall) == isCall)
                    .count();
            features.add(of(
                    (isCall ? "uses left" : "round") + (nesting == 1 ? "" : " at level " + nesting),
                    Sort.INT,
                    false,
                    nodes,
                    table,
                    progress,
                    machine -> {
                        Control.Frame frame = machine.control().frames().get(depth);
                        return BigInteger.valueOf(
                                frame instanceof Control.InCall call
                                        ? call.usesLeft()
                                        : ((Control.InLoop) frame).rounds());
                    }));
        }
        features.removeIf(feature -> feature.values.size() == 1);
        return features;
    }

    private static Observation of(
            String name,
            Sort sort,
            boolean doubtful,
            List<Integer> nodes,
            ChoiceTable table,
            Progress progress,
            Function<Machine, BigInteger> reading) {
        progress.spend(1 + nodes.size() / 4);
        List<BigInteger> seen =
                nodes.stream().map(node -> reading.apply(table.at(node))).toList();
        List<BigInteger> values = seen.stream().distinct().sorted().toList();
        IntList ranks = new IntList();
        seen.forEach(value -> ranks.add(Collections.binarySearch(values, value)));
        return new Observation(name, sort, values, ranks, doubtful);
    }

    int rankIn(int state) {
        return ranks.get(state);
    }

    /**
     * That the rank is at least the first, and below the second. It names only values at which a rule changes, since the passes
     * may have let one value stand for those above it.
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
