package org.playcount.analysis.plays;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.playcount.games.automaton.DrawTarget;
import org.playcount.games.automaton.Move;
import org.playcount.games.automaton.Step;
import org.playcount.games.symbolic.Variable;
import org.playcount.games.term.SourceRange;

/**
 * Names a play's symbols. An input's draws bear its name, and a built-in draw that of the variable that takes it. A name
 * that occurs once gives N, and one that occurs more often N₁, N₂ and so on.
 */
final class SymbolNames {
    private static final String SUBSCRIPT_DIGITS = "₀₁₂₃₄₅₆₇₈₉";

    private SymbolNames() {}

    /** In order: the unknown lengths, then the draws. */
    static Map<Variable, String> of(List<TakenArc> play, List<Variable> lengths) {
        Map<Variable, String> names = new LinkedHashMap<>();
        lengths.forEach(length -> names.put(length, length.name()));
        for (int i = 0; i < play.size(); i++) {
            Move move = play.get(i).move();
            if (move != null && move.data() instanceof Move.Drawn drawn) {
                names.put(drawn.register(), nameOf(drawn, play.subList(i + 1, play.size())));
            }
        }
        for (List<Variable> alike : names.keySet().stream()
                .collect(Collectors.groupingBy(names::get))
                .values()) {
            for (int i = 0; alike.size() > 1 && i < alike.size(); i++) {
                names.merge(alike.get(i), subscript(i + 1), String::concat);
            }
        }
        return names;
    }

    private static String nameOf(Move.Drawn drawn, List<TakenArc> rest) {
        DrawTarget target = drawn.target();
        return target == null
                ? drawn.register().name()
                : Variable.nameFor(
                        target.nameOf(drawn.input(), target.cell() == null ? "" : indexOf(target.cell(), rest)));
    }

    /** As {@code [2]}. Empty if the index depends on a draw, or if the write was dropped because nothing reads the cell. */
    private static String indexOf(SourceRange cell, List<TakenArc> rest) {
        for (TakenArc taken : rest) {
            Step step = taken.arc().step();
            if (taken.cell() != null || step instanceof Step.Loop) {
                return taken.cell() != null
                                && taken.cell().isConstant()
                                && requireNonNull(step).range().equals(cell)
                        ? "[" + taken.cell().constant() + "]"
                        : "";
            }
        }
        return "";
    }

    private static String subscript(int number) {
        return (number < 10 ? "" : subscript(number / 10)) + SUBSCRIPT_DIGITS.charAt(number % 10);
    }
}
