package org.playcount.render;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Comma-separated values as in RFC 4180. */
public final class Csv {
    // A quoted cell is matched whole, so that nothing is found inside it.
    private static final Pattern DATE_LIKE = Pattern.compile("\"[^\"]*\"|(?<=^|,|\n)(-?\\d{1,4}/\\d{1,4})(?=$|,|\r)");
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    private Csv() {}

    public static String row(List<String> cells) {
        return cells.stream().map(Csv::cell).collect(Collectors.joining(",", "", "\r\n"));
    }

    /**
     * The same rows for a spreadsheet, which would take 9/10 for a date, quoted or not. Such a fraction becomes the formula
     * {@code ="9/10"}. Excel also needs a mark to read UTF-8.
     */
    public static String forSpreadsheet(String rows) {
        return (rows.chars().allMatch(character -> character < 128) ? "" : BYTE_ORDER_MARK)
                + DATE_LIKE.matcher(rows).replaceAll(cell -> cell.group(1) == null ? "$0" : "\"=\"\"$1\"\"\"");
    }

    /** A spreadsheet would run a cell that starts like a formula, so such a one gets an apostrophe. */
    private static String cell(String text) {
        String safe = text.matches("(?s)[=+\\-@\t\r].*") && !text.matches("-(inf|\\d+([./]\\d+)?(E[-+]\\d+)?)")
                ? "'" + text
                : text;
        return safe.matches("[^\",\r\n]*") ? safe : '"' + safe.replace("\"", "\"\"") + '"';
    }
}
