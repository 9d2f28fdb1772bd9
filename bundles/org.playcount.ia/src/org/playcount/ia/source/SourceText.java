package org.playcount.ia.source;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.playcount.games.term.SourceRange;

/** A file's text with its lines, which may end in LF, CR LF or CR. */
public final class SourceText {
    private static final int LONGEST_EXCERPT = 40;

    private final String text;
    private final int[] lineStarts;

    public SourceText(String text) {
        this.text = text;
        this.lineStarts = IntStream.concat(
                        IntStream.of(0),
                        Pattern.compile("\r\n?|\n").matcher(text).results().mapToInt(MatchResult::end))
                .toArray();
    }

    public String text() {
        return text;
    }

    public SourceRange range(int offset, int length) {
        return new SourceRange(offset, length, lineOf(offset));
    }

    /** From 1. */
    public int lineOf(int offset) {
        int found = Arrays.binarySearch(lineStarts, offset);
        return found >= 0 ? found + 1 : -found - 1;
    }

    /** From 1, in characters. */
    public int columnOf(int offset) {
        return text.codePointCount(lineStart(lineOf(offset)), offset) + 1;
    }

    public int lineStart(int line) {
        return lineStarts[line - 1];
    }

    /** Without its line end. */
    public String line(int line) {
        return text.substring(lineStart(line), line < lineStarts.length ? lineStarts[line] : text.length())
                .replaceAll("[\r\n]", "");
    }

    public String textOf(SourceRange range) {
        return text.substring(range.offset(), range.end());
    }

    /** The text of a range, if it is short enough to quote in a message. */
    public Optional<String> excerpt(SourceRange range) {
        return range.length() > 0 && range.length() <= LONGEST_EXCERPT && lineOf(range.end()) == range.line()
                ? Optional.of(textOf(range))
                : Optional.empty();
    }
}
