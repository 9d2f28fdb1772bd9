package org.playcount.analysis.extremes;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.playcount.analysis.chains.MarkovChain;
import org.playcount.analysis.decisions.DecisionProcess;
import org.playcount.analysis.decisions.Optimum;
import org.playcount.analysis.results.Extremes;
import org.playcount.analysis.results.Strategy;
import org.playcount.analysis.tables.ChoiceTable;
import org.playcount.base.IntList;
import org.playcount.base.Progress;
import org.playcount.base.SelfCheck;
import org.playcount.base.Threshold;
import org.playcount.games.term.SourceRange;

/** One context: a pick at each choice that its runs get to, and the rules that say so. */
final class Opponent {
    final ChoiceTable table;
    /** How many of the table's nodes count. */
    final int states;

    private final IntFunction<PickList> pickLists;
    private final UnaryOperator<String> spelling;
    private final Progress progress;
    private final int[] picks;
    private final int[] targets;
    private final Map<Integer, List<Strategy.Rule>> rules = new LinkedHashMap<>();

    /**
     * @param pickLists by node
     * @param explained whether rules are wanted
     */
    Opponent(
            ChoiceTable table,
            int states,
            Optimum.Moves moves,
            IntFunction<PickList> pickLists,
            UnaryOperator<String> spelling,
            boolean explained,
            Progress progress) {
        this.table = table;
        this.states = states;
        this.pickLists = pickLists;
        this.spelling = spelling;
        this.progress = progress;
        this.picks = new int[states];
        this.targets = new int[states];
        Optimum.Moves optimal =
                (choice, target) -> moves.allow(choice, DecisionProcess.nodeFor(target, states, table::outcomeOf));
        BitSet possible = reached(optimal);
        decide(possible, optimal, explained);
        BitSet actual = reached();
        if (explained && !actual.equals(possible)) {
            // Fewer states need fewer rules.
            decide(
                    actual,
                    (choice, target) -> (!isState(target) || actual.get(target)) && optimal.allow(choice, target),
                    true);
        }
    }

    boolean isState(int target) {
        return target >= 0 && target < states;
    }

    /** By its runs. */
    BitSet reached() {
        return reached((choice, target) -> targets[choice] == target);
    }

    /** For a choice that is reached. */
    int targetOf(int choice) {
        return targets[choice];
    }

    Extremes.Turn turnAt(int choice) {
        PickList pickList = pickLists.apply(choice);
        return new Extremes.Turn(pickList.name, pickList.range, pickList.text(picks[choice]), Optional.empty());
    }

    private BitSet reached(Optimum.Moves moves) {
        MarkovChain chain = table.chain();
        BitSet reached = new BitSet();
        IntList open = new IntList();
        reached.set(0);
        for (open.add(0); open.size() > 0; ) {
            progress.check();
            int node = open.removeLast();
            for (int edge = chain.firstEdge(node); edge < chain.firstEdge(node + 1); edge++) {
                int target = chain.target(edge);
                if (isState(target) && !reached.get(target) && (!table.isChoice(node) || moves.allow(node, target))) {
                    reached.set(target);
                    open.add(target);
                }
            }
        }
        return reached;
    }

    private void decide(BitSet nodes, Optimum.Moves moves, boolean explained) {
        rules.clear();
        nodes.stream()
                .filter(table::isChoice)
                .boxed()
                .collect(Collectors.groupingBy(table::siteNumberOf, LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(atSite -> {
                    PickList pickList = pickLists.apply(atSite.get(0));
                    List<Integer> free = new ArrayList<>();
                    List<BitSet> good = new ArrayList<>();
                    for (int node : atSite) {
                        BitSet allowed = new BitSet();
                        int open = 0;
                        for (int pick = 0; pick < pickList.size() && (explained || allowed.isEmpty()); pick++) {
                            progress.check();
                            int target = pickList.targetOf(node, pick);
                            open += target == PickList.FORBIDDEN ? 0 : 1;
                            allowed.set(pick, target != PickList.FORBIDDEN && moves.allow(node, target));
                        }
                        SelfCheck.require(!allowed.isEmpty(), "a choice has no best move");
                        pick(node, allowed.nextSetBit(0));
                        if (open > 1) {
                            free.add(node);
                            good.add(allowed);
                        }
                    }
                    if (explained && !free.isEmpty()) {
                        explain(pickList, free, good);
                    }
                });
    }

    private void explain(PickList pickList, List<Integer> nodes, List<BitSet> good) {
        rules.put(nodes.get(0), List.of());
        boolean unused = progress.tryWithin(progress.thresholds().of(Threshold.RULES_WORK), () -> {
            RuleTree tree = new RuleTree(pickList, Observation.allAt(nodes, table, spelling, progress), good, progress);
            for (int i = 0; i < nodes.size(); i++) {
                pick(nodes.get(i), tree.pickIn(i));
            }
            rules.put(nodes.get(0), tree.rules());
        });
    }

    private void pick(int node, int pick) {
        // Running the machine can be stopped, which must leave the two in step.
        targets[node] = pickLists.apply(node).targetOf(node, pick);
        picks[node] = pick;
    }

    /** Copies of a place are numbered in the order in which runs can first get to them, unless they all have the same rules. */
    List<Strategy.Choice> choices() {
        Map<SourceRange, List<Strategy.Choice>> byPlace = new LinkedHashMap<>();
        rules.forEach((node, found) -> {
            PickList pickList = pickLists.apply(node);
            byPlace.computeIfAbsent(pickList.range, absent -> new ArrayList<>())
                    .add(new Strategy.Choice(pickList.name, pickList.range, found));
        });
        return byPlace.values().stream()
                .flatMap(copies -> copies.stream().distinct().count() == 1
                        ? Stream.of(copies.get(0))
                        : IntStream.range(0, copies.size())
                                .mapToObj(i -> new Strategy.Choice(
                                        copies.get(i).name() + " #" + (i + 1),
                                        copies.get(i).range(),
                                        copies.get(i).rules())))
                .sorted(Comparator.comparingInt(choice -> choice.range().offset()))
                .toList();
    }
}
