package org.playcount.render.graph;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The lines of text on an edge or in a box. */
public record Caption(List<Line> lines) {
    public static final double FONT_SIZE = 12;
    public static final double LINE_HEIGHT = 17;
    /** The size of tags and of states' numbers, as a share of the rest. */
    public static final double SMALL_SCALE = 0.85;

    public static final double SUPERSCRIPT_RISE = 4;

    private static final int NARROW_LINE = 14;

    /** Text, a raised tag, and more text. */
    public record Line(String text, String superscript, String rest) {
        /** Estimated generously from a wide font; a painter whose font is wider still must squeeze it. */
        public double width() {
            return widthOf(text + rest) + SMALL_SCALE * widthOf(superscript);
        }
    }

    static Caption plain(String... lines) {
        return new Caption(Stream.of(lines).map(line -> new Line(line, "", "")).toList());
    }

    /** With a line for each conjunct of a long guard. */
    Caption narrowed() {
        return new Caption(lines.stream()
                .flatMap(line -> line.superscript.isEmpty() && line.rest.isEmpty() && line.text.contains("∧")
                        ? Labels.wrap(line.text, NARROW_LINE).stream().map(piece -> new Line(piece.strip(), "", ""))
                        : Stream.of(line))
                .toList());
    }

    public double width() {
        return lines.stream().mapToDouble(Line::width).max().orElse(0);
    }

    public double height() {
        return lines.size() * LINE_HEIGHT;
    }

    /** On one line, with each tag after a {@code ^}. */
    public String text() {
        return lines.stream()
                .map(line -> line.text + (line.superscript.isEmpty() ? "" : "^" + line.superscript) + line.rest)
                .collect(Collectors.joining(", "));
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
