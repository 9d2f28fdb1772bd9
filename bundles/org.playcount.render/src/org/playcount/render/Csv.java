package org.playcount.render;

import java.util.List;
import java.util.stream.Collectors;

/** Comma-separated values as in RFC 4180. */
public final class Csv {
    private Csv() {}

    public static String row(List<String> cells) {
        return cells.stream().map(Csv::cell).collect(Collectors.joining(",", "", "\r\n"));
    }

    /** A spreadsheet would run a cell that starts like a formula, so such a one gets an apostrophe. */
    private static String cell(String text) {
        String safe = text.matches("(?s)[=+\\-@\t\r].*") && !text.matches("-(inf|\\d+([./]\\d+)?(E[-+]\\d+)?)")
                ? "'" + text
                : text;
        return safe.matches("[^\",\r\n]*") ? safe : '"' + safe.replace("\"", "\"\"") + '"';
    }
}
