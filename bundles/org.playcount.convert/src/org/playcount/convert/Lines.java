package org.playcount.convert;

import java.util.List;

/** Collects the lines of a generated text, and breaks long ones. */
public final class Lines {
    private static final int WIDTH = 120;
    private static final String INDENT = "  ";
    private static final String CONTINUATION = "    ";
    // Where a line is best broken: after one of the earliest of these that it has.
    private static final List<String> BREAKS = List.of("; ", " || ", " | ", ", ", " && ", " & ", " + ", " ");

    private final StringBuilder text = new StringBuilder();

    /** Adds code, whose own line breaks and indentation are kept. */
    public Lines add(String code) {
        for (String line : code.split("\n", -1)) {
            String margin = " ".repeat(line.length() - line.stripLeading().length());
            if (line.stripLeading().startsWith("//")) {
                wrap(line, margin + "// ", List.of(" "));
            } else if (line.contains("//")) {
                text.append(line).append('\n');
            } else {
                wrap(line, margin + CONTINUATION, BREAKS);
            }
        }
        return this;
    }

    /** Adds a comment, whatever characters it has. */
    public Lines comment(String words) {
        return add("// " + oneLine(words));
    }

    public static String oneLine(String words) {
        return words.replaceAll("[\\s\\p{Cntrl}\\p{Z}\\u0085]+", " ").strip();
    }

    /** The code with each line further in. */
    public static String indented(String code) {
        return INDENT + code.replace("\n", "\n" + INDENT);
    }

    private void wrap(String line, String continuation, List<String> breaks) {
        String margin = "";
        int start = 0;
        while (margin.length() + line.length() - start > WIDTH) {
            String window = line.substring(start, start + Math.max(0, WIDTH - margin.length()));
            int end = breaks.stream()
                    .mapToInt(sign -> window.lastIndexOf(sign) + sign.length())
                    .filter(at -> at > Math.max(continuation.length(), WIDTH / 3))
                    .findFirst()
                    .orElse(0);
            if (end == 0) {
                break;
            }
            text.append(margin).append(window.substring(0, end).stripTrailing()).append('\n');
            start += end;
            margin = continuation;
        }
        text.append(margin).append(line, start, line.length()).append('\n');
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
