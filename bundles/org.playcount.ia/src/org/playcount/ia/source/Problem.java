package org.playcount.ia.source;

import java.util.Comparator;
import java.util.Locale;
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

    public static final Comparator<Problem> BY_POSITION = Comparator.comparingInt(problem -> problem.range.offset());

    public static Problem error(Code code, String message, SourceRange range) {
        return new Problem(Severity.ERROR, code, message, range);
    }

    public static Problem warning(Code code, String message, SourceRange range) {
        return new Problem(Severity.WARNING, code, message, range);
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }
}
