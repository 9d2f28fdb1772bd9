package org.playcount.render.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.playcount.games.automaton.Move;
import org.playcount.games.automaton.Transition;
import org.playcount.games.symbolic.Printer;

/**
 * A transition's label {@code [guard, move⟩}, broken into lines.
 *
 * @param shortened whether some of it was left out
 */
public record EdgeLabel(List<Line> lines, boolean shortened) {
    public static final double FONT_SIZE = 12;
    public static final double LINE_HEIGHT = 17;
    public static final double SUPERSCRIPT_SCALE = 0.75;
    public static final double SUPERSCRIPT_RISE = 4.5;

    private static final int LONGEST_LINE = 30;
    private static final int MOST_LINES = 3;

    /** Text, a raised tag, and more text. */
    public record Line(String text, String superscript, String rest) {
        /** Estimated generously from a wide font; a painter whose font is wider still must squeeze it. */
        public double width() {
            return widthOf(text + rest) + SUPERSCRIPT_SCALE * widthOf(superscript);
        }
    }

    public static EdgeLabel of(Transition transition) {
        Move move = transition.label().move();
        String letter = move == null ? Labels.SILENT : move.letter(Printer.PLAIN);
        String tag = move == null ? "" : move.superscript(Printer.PLAIN);
        String effect = Labels.effect(transition);
        List<String> texts = effect.isEmpty() ? new ArrayList<>(List.of("")) : wrap("[" + effect + ", ");
        boolean shortened = texts.size() > MOST_LINES
                || Stream.concat(texts.stream(), Stream.of(letter, tag))
                        .anyMatch(text -> !clip(text).equals(text));
        if (texts.size() > MOST_LINES) {
            texts.subList(MOST_LINES - 1, texts.size()).clear();
            texts.add("…, ");
        }
        String last = texts.remove(texts.size() - 1);
        if (!last.isEmpty() && last.length() + letter.length() + tag.length() > LONGEST_LINE) {
            texts.add(last);
            last = "";
        }
        List<Line> lines = new ArrayList<>();
        texts.forEach(text -> lines.add(new Line(clip(text).strip(), "", "")));
        lines.add(new Line(last + clip(letter), clip(tag), effect.isEmpty() ? "" : "⟩"));
        return new EdgeLabel(List.copyOf(lines), shortened);
    }

    public double width() {
        return lines.stream().mapToDouble(Line::width).max().orElse(0);
    }

    public double height() {
        return lines.size() * LINE_HEIGHT;
    }

    private static List<String> wrap(String text) {
        List<String> lines = new ArrayList<>();
        for (String piece : text.split("(?<=, | ∧ | ∨ )", 0)) {
            int last = lines.size() - 1;
            if (last >= 0 && lines.get(last).length() + piece.length() <= LONGEST_LINE) {
                lines.set(last, lines.get(last) + piece);
            } else {
                lines.add(piece);
            }
        }
        return lines;
    }

    private static String clip(String text) {
        return text.length() <= LONGEST_LINE + 10 ? text : text.substring(0, LONGEST_LINE) + "…";
    }

    private static double widthOf(String text) {
        return FONT_SIZE
                * text.chars()
                        .mapToDouble(character -> " ,:.[]()⟩′iIjlft".indexOf(character) >= 0
                                ? 0.4
                                : Character.isDigit(character)
                                                || (Character.isLowerCase(character) && "mw".indexOf(character) < 0)
                                        ? 0.64
                                        : "mwMW%".indexOf(character) >= 0 ? 1 : 0.84)
                        .sum();
    }
}
