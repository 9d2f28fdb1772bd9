package org.playcount.render.graph;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.playcount.games.automaton.Move;
import org.playcount.games.automaton.Transition;
import org.playcount.games.symbolic.Formula;
import org.playcount.games.symbolic.Junction;
import org.playcount.games.symbolic.Printer;

/** Labels an edge with the heart of its guard, its move, and how many transitions it stands for. */
final class ShortLabels {
    private static final int LONGEST_LINE = 24;
    private static final String MORE = "…";

    private ShortLabels() {}

    /**
     * @param siblings the transitions of each edge that leaves the same node, this one included
     * @param leavesFold then the guards are those of several states, and need not cover all cases
     */
    static Caption of(List<Transition> edge, List<List<Transition>> siblings, boolean leavesFold) {
        List<Formula> shared = sharedConjuncts(edge);
        boolean isTheRest = !leavesFold
                && siblings.size() > 1
                && !edge.get(0).label().guard().isTrue()
                && siblings.stream()
                                .filter(other -> sharedConjuncts(other).isEmpty())
                                .count()
                        == 1;
        String guard = !shared.isEmpty() ? heart(shared, siblings) : isTheRest ? "else" : "";
        String count = edge.size() == 1 ? "" : " (×" + edge.size() + ")";
        List<Caption.Line> moves =
                edge.stream().map(ShortLabels::move).distinct().toList();
        Caption.Line move = moves.get(0);
        if (moves.size() == 1 && edge.get(0).move() == null) {
            return Caption.plain((guard.isEmpty() ? updates(edge) : guard) + count);
        }
        Caption.Line last =
                new Caption.Line(move.text(), move.superscript(), (moves.size() > 1 ? ", " + MORE : "") + count);
        return new Caption(guard.isEmpty() ? List.of(last) : List.of(new Caption.Line(guard, "", ""), last));
    }

    private static List<Formula> sharedConjuncts(List<Transition> edge) {
        List<Formula> shared = new ArrayList<>(edge.get(0).label().guard().conjuncts());
        edge.forEach(transition ->
                shared.retainAll(new HashSet<>(transition.label().guard().conjuncts())));
        return shared;
    }

    /** As many conjuncts as fit, those first that the fewest other transitions have. */
    private static String heart(List<Formula> conjuncts, List<List<Transition>> siblings) {
        Map<Formula, Long> users = siblings.stream()
                .flatMap(List::stream)
                .flatMap(transition -> transition.label().guard().conjuncts().stream())
                .collect(Collectors.groupingBy(conjunct -> conjunct, Collectors.counting()));
        List<Formula> kept = new ArrayList<>();
        for (Formula conjunct : conjuncts.stream()
                .sorted(Comparator.comparing(conjunct -> users.getOrDefault(conjunct, 0L)))
                .toList()) {
            kept.add(conjunct);
            if (kept.size() > 1 && Junction.all(kept).toString().length() > LONGEST_LINE) {
                kept.remove(conjunct);
                break;
            }
        }
        String text =
                Junction.all(conjuncts.stream().filter(kept::contains).toList()).toString();
        return kept.size() == conjuncts.size() ? clip(text) : andMore(text);
    }

    /** What a silent edge without a guard does first. */
    private static String updates(List<Transition> edge) {
        List<Transition.Update> updates = edge.get(0).label().updates();
        if (edge.size() > 1 || updates.isEmpty()) {
            return Labels.SILENT;
        }
        return updates.size() == 1
                ? clip(updates.get(0).text())
                : andMore(updates.get(0).text());
    }

    private static Caption.Line move(Transition transition) {
        Move move = transition.label().move();
        if (move == null) {
            return new Caption.Line(Labels.SILENT, "", "");
        }
        String letter = move.letter(Printer.PLAIN);
        String tag = move.superscript(Printer.PLAIN);
        // A draw's symbol is mostly named after its source already.
        return new Caption.Line(clip(letter), letter.equalsIgnoreCase("?" + tag) ? "" : clip(tag), "");
    }

    private static String andMore(String text) {
        return clip(text).endsWith(MORE) ? clip(text) : text + " " + MORE;
    }

    private static String clip(String text) {
        return Labels.clip(text, LONGEST_LINE + 2, LONGEST_LINE);
    }
}
