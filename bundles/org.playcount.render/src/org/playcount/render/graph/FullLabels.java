package org.playcount.render.graph;

import java.util.ArrayList;
import java.util.List;
import org.playcount.games.automaton.Move;
import org.playcount.games.automaton.Transition;
import org.playcount.games.symbolic.Printer;

/** Breaks a transition's label {@code [guard, move⟩} into a few lines. */
final class FullLabels {
    private static final int LONGEST_LINE = 30;
    private static final int MOST_LINES = 3;

    private FullLabels() {}

    static Caption of(Transition transition) {
        Move move = transition.label().move();
        String letter = move == null ? Labels.SILENT : move.letter(Printer.PLAIN);
        String tag = move == null ? "" : move.superscript(Printer.PLAIN);
        String effect = Labels.effect(transition);
        List<String> texts =
                effect.isEmpty() ? new ArrayList<>(List.of("")) : Labels.wrap("[" + effect + ", ", LONGEST_LINE);
        if (texts.size() > MOST_LINES) {
            texts.subList(MOST_LINES - 1, texts.size()).clear();
            texts.add("…, ");
        }
        String last = texts.remove(texts.size() - 1);
        if (!last.isEmpty() && last.length() + letter.length() + tag.length() > LONGEST_LINE) {
            texts.add(last);
            last = "";
        }
        List<Caption.Line> lines = new ArrayList<>();
        texts.forEach(text -> lines.add(new Caption.Line(clip(text).strip(), "", "")));
        lines.add(new Caption.Line(last + clip(letter), clip(tag), effect.isEmpty() ? "" : "⟩"));
        return new Caption(List.copyOf(lines));
    }

    private static String clip(String text) {
        return Labels.clip(text, LONGEST_LINE + 10, LONGEST_LINE);
    }
}
