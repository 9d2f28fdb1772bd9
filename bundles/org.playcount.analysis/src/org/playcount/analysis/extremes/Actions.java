package org.playcount.analysis.extremes;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.playcount.analysis.machine.Site;
import org.playcount.analysis.results.Distribution;
import org.playcount.analysis.results.Extremes;
import org.playcount.analysis.results.SeenMoves;
import org.playcount.analysis.tables.ChoiceTable;
import org.playcount.base.numbers.Range;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.automaton.Move;
import org.playcount.games.automaton.Step;
import org.playcount.games.automaton.Transition;
import org.playcount.games.term.Sort;
import org.playcount.games.term.SourceRange;

/** The actions of one choice site: the values of a chosen input, or the moves of a call. A pick is an action's number. */
final class Actions {
    /** In place of a target, for a use of an argument that the bound on calls forbids. */
    static final int FORBIDDEN = Integer.MIN_VALUE;

    final String name;
    final SourceRange range;

    private final ChoiceTable table;
    private final Site.Fork fork;
    private final List<BigInteger> values = new ArrayList<>();
    private final List<String> texts = new ArrayList<>();

    private Actions(ChoiceTable table, Site.Fork fork, Map<Step, Move> moves) {
        this.table = table;
        this.fork = fork;
        if (fork instanceof Site.Draw draw) {
            name = draw.input().owner().name();
            range = draw.range();
            draw.input().bands().forEach(band -> band.values().forEach(values::add));
            values.forEach(value -> texts.add(textOf(value, draw.input().sort())));
        } else {
            List<Step> steps = ((Site.Call) fork)
                    .point().arcs().stream()
                            .map(arc -> requireNonNull(arc.step()))
                            .toList();
            range = steps.get(0).range();
            name = requireNonNull(moves.get(new Step.Return(range))).tag();
            steps.forEach(step -> values.add(
                    step instanceof Step.UseArgument use ? BigInteger.valueOf(use.choice()) : Extremes.Turn.RETURNS));
            steps.forEach(step -> texts.add(
                    step instanceof Step.Return ? "return" : SeenMoves.useOf(requireNonNull(moves.get(step)))));
        }
    }

    /** The actions at each choice node. The automaton from before the passes names the steps of calls. */
    static IntFunction<Actions> byNode(ChoiceTable table, Automaton automaton) {
        Map<Step, Move> moves = new HashMap<>();
        for (Transition transition : automaton.transitions()) {
            Move move = transition.move();
            transition.steps().stream()
                    .filter(step -> step instanceof Step.UseArgument || step instanceof Step.Return)
                    .forEach(step -> moves.put(step, requireNonNull(move)));
        }
        Map<Integer, Actions> bySite = new HashMap<>();
        return node -> bySite.computeIfAbsent(
                table.siteNumberOf(node),
                site -> new Actions(table, table.siteOf(node).fork(), moves));
    }

    static String textOf(BigInteger value, Sort sort) {
        return Distribution.nameOf(Range.only(value), sort);
    }

    int size() {
        return texts.size();
    }

    String text(int pick) {
        return texts.get(pick);
    }

    Extremes.Turn turn(int pick) {
        return new Extremes.Turn(
                name, range, text(pick), Optional.empty(), fork instanceof Site.Call, values.get(pick));
    }

    /** Where the pick leads from a node at this site, or FORBIDDEN. */
    int targetOf(int node, int pick) {
        if (fork instanceof Site.Call call) {
            Step step = call.point().arcs().get(pick).step();
            return table.at(node).optionsAt(call).stream()
                    .filter(option -> option.step().equals(step))
                    .findFirst()
                    .map(option -> table.targetOf(node, option))
                    .orElse(FORBIDDEN);
        }
        return table.targetOf(node, values.get(pick));
    }
}
