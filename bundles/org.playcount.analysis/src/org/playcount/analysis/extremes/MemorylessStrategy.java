package org.playcount.analysis.extremes;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.playcount.analysis.chains.MarkovChain;
import org.playcount.analysis.decisions.DecisionProcess;
import org.playcount.analysis.decisions.Optimum;
import org.playcount.analysis.results.Extremes;
import org.playcount.analysis.results.Strategy;
import org.playcount.analysis.tables.ChoiceTable;
import org.playcount.base.Budget;
import org.playcount.base.IntList;
import org.playcount.base.SelfCheck;
import org.playcount.base.Threshold;
import org.playcount.games.term.SourceRange;

/**
 * A deterministic memoryless strategy: an optimal pick at each choice that is reached, and rules that describe the
 * picks.
 */
final class MemorylessStrategy {
    /** The work for the rules of one choice. */
    private static final Threshold RULES_WORK = new Threshold("RULES_WORK", 20, 2_000_000);

    /** Less where single figures were asked for, which should not wait long for rules. */
    private static final Threshold RULES_WORK_FOR_GOALS = new Threshold("RULES_WORK_FOR_GOALS", 20, 100_000);

    final ChoiceTable table;
    /** The number of the table's nodes that were solved. */
    final int states;

    private final IntFunction<Actions> actionsAt;
    private final UnaryOperator<String> spelling;
    private final Budget budget;
    private final long rulesWork;
    private final int[] targets;
    private final Map<Integer, List<Strategy.Rule>> rules = new LinkedHashMap<>();

    /**
     * @param actionsAt the actions of each choice node
     * @param explained whether rules are wanted
     */
    MemorylessStrategy(
            ChoiceTable table,
            int states,
            Optimum.Moves moves,
            IntFunction<Actions> actionsAt,
            ExtremesRequest request,
            boolean explained,
            Budget budget) {
        this.table = table;
        this.states = states;
        this.actionsAt = actionsAt;
        this.spelling = request.spelling();
        this.budget = budget;
        this.rulesWork = budget.thresholds().of(request.goals().isEmpty() ? RULES_WORK : RULES_WORK_FOR_GOALS);
        this.targets = new int[states];
        Optimum.Moves optimal =
                (choice, target) -> moves.allow(choice, DecisionProcess.nodeFor(target, states, table::outcomeOf));
        BitSet possible = reached(optimal);
        decide(possible, optimal, explained);
        BitSet actual = reached((choice, target) -> targets[choice] == target);
        if (explained && !actual.equals(possible)) {
            // Fewer states need fewer rules.
            decide(actual, (from, to) -> (!isState(to) || actual.get(to)) && optimal.allow(from, to), true);
        }
    }

    boolean isState(int target) {
        return target >= 0 && target < states;
    }

    /** The target that the strategy picks at a choice that it reaches. */
    int targetOf(int choice) {
        return targets[choice];
    }

    /** The moves of this strategy alone, without others that are as good. */
    Optimum.Moves moves() {
        return (choice, target) -> DecisionProcess.nodeFor(targets[choice], states, table::outcomeOf) == target;
    }

    Extremes.Turn turnAt(int choice) {
        Actions actions = actionsAt.apply(choice);
        return actions.turn(IntStream.range(0, actions.size())
                .filter(pick -> actions.targetOf(choice, pick) == targets[choice])
                .findFirst()
                .orElseThrow());
    }

    private BitSet reached(Optimum.Moves moves) {
        MarkovChain chain = table.chain();
        BitSet reached = new BitSet();
        IntList open = new IntList();
        reached.set(0);
        for (open.add(0); open.size() > 0; ) {
            budget.check();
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
        MarkovChain chain = table.chain();
        Map<Integer, List<Integer>> bySite = new LinkedHashMap<>();
        nodes.stream().filter(table::isChoice).forEach(node -> {
            budget.poll();
            int edge = chain.firstEdge(node);
            while (edge < chain.firstEdge(node + 1) && !moves.allow(node, chain.target(edge))) {
                edge++;
            }
            SelfCheck.require(edge < chain.firstEdge(node + 1), "a choice has no best move");
            targets[node] = chain.target(edge);
            if (explained) {
                bySite.computeIfAbsent(table.siteNumberOf(node), site -> new ArrayList<>())
                        .add(node);
            }
        });
        for (List<Integer> atSite : bySite.values()) {
            // Rules that take too long are left out.
            if (atSite.size() > rulesWork || !budget.tryWithin(rulesWork, () -> explain(atSite, moves))) {
                rules.put(atSite.get(0), List.of());
            }
        }
    }

    private void explain(List<Integer> atSite, Optimum.Moves moves) {
        Actions actions = actionsAt.apply(atSite.get(0));
        // The nodes that have more than one action, and their optimal picks.
        List<Integer> nodes = new ArrayList<>();
        List<BitSet> good = new ArrayList<>();
        for (int node : atSite) {
            BitSet allowed = new BitSet();
            int open = 0;
            for (int pick = 0; pick < actions.size(); pick++) {
                budget.check();
                int target = actions.targetOf(node, pick);
                open += target == Actions.FORBIDDEN ? 0 : 1;
                allowed.set(pick, target != Actions.FORBIDDEN && moves.allow(node, target));
            }
            SelfCheck.require(!allowed.isEmpty(), "a choice's best move has no action");
            if (open > 1) {
                nodes.add(node);
                good.add(allowed);
            }
        }
        if (!nodes.isEmpty()) {
            DecisionTree tree =
                    new DecisionTree(actions, StateFeature.allAt(nodes, table, spelling, budget), good, budget);
            for (int i = 0; i < nodes.size(); i++) {
                targets[nodes.get(i)] = actions.targetOf(nodes.get(i), tree.pickIn(i));
            }
            rules.put(nodes.get(0), tree.rules());
        }
    }

    /**
     * The rules of each choice. Inlined copies of a choice are numbered in order of discovery, unless their rules
     * agree.
     */
    List<Strategy.Choice> choices() {
        Map<SourceRange, List<Strategy.Choice>> byPlace = new LinkedHashMap<>();
        rules.forEach((node, found) -> {
            Actions actions = actionsAt.apply(node);
            byPlace.computeIfAbsent(actions.range, absent -> new ArrayList<>())
                    .add(new Strategy.Choice(actions.name, actions.range, found));
        });
        return byPlace.values().stream()
                .flatMap(copies -> copies.stream().distinct().count() == 1
                        ? Stream.of(copies.get(0))
                        : IntStream.range(0, copies.size())
                                .mapToObj(i -> new Strategy.Choice(
                                        copies.get(i).name() + " #" + (i + 1),
                                        copies.get(i).range(),
                                        copies.get(i).rules())))
                .sorted(Comparator.comparing(choice -> choice.range(), SourceRange.BY_START))
                .toList();
    }
}
