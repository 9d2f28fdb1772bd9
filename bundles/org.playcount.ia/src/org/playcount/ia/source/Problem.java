package org.playcount.ia.source;

import java.util.Comparator;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.playcount.games.term.SourceRange;

/** Something to tell the user about a place in a file. */
public record Problem(Severity severity, Code code, String message, SourceRange range) {
    public enum Severity {
        ERROR,
        WARNING,
        INFO;

        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public static final Comparator<Problem> BY_POSITION = Comparator.comparing(Problem::range, SourceRange.BY_START);

    // A marker refuses more than 65,535 bytes, and a label takes minutes to lay that much out.
    private static final int LONGEST_SHOWN = 1000;
    private static final int LONGEST_WORD = 160;

    public static Problem error(Code code, String message, SourceRange range) {
        return new Problem(Severity.ERROR, code, message, range);
    }

    public static Problem warning(Code code, String message, SourceRange range) {
        return new Problem(Severity.WARNING, code, message, range);
    }

    /** For a marker or a label: an endless name or number, and then the whole, loses its middle. */
    public String shortMessage() {
        return endsOf(
                Stream.of(message.split(" ", -1))
                        .map(word -> endsOf(word, LONGEST_WORD))
                        .collect(Collectors.joining(" ")),
                LONGEST_SHOWN);
    }

    private static String endsOf(String text, int most) {
        return text.codePointCount(0, text.length()) <= most
                ? text
                : text.substring(0, text.offsetByCodePoints(0, most / 2)) + "…"
                        + text.substring(text.offsetByCodePoints(text.length(), -most / 2));
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }
}
