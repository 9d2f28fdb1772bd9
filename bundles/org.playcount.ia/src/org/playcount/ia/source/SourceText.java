package org.playcount.ia.source;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.playcount.games.term.SourceRange;

/** A file's text with its lines, which may end in LF, CR LF or CR. */
public final class SourceText {
    private static final int LONGEST_EXCERPT = 40;

    private final String file;
    private final String text;
    private final int[] lineStarts;

    /** A program's main file. */
    public SourceText(String text) {
        this(SourceRange.MAIN, text);
    }

    public SourceText(String file, String text) {
        this.file = file;
        this.text = text;
        this.lineStarts = IntStream.concat(
                        IntStream.of(0),
                        Pattern.compile("\r\n?|\n").matcher(text).results().mapToInt(MatchResult::end))
                .toArray();
    }

    /** The file's name within its program. */
    public String file() {
        return file;
    }

    public String text() {
        return text;
    }

    public SourceRange range(int offset, int length) {
        return new SourceRange(file, offset, length, lineOf(offset));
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

    /** After its line end. */
    public int lineEnd(int line) {
        return line < lineStarts.length ? lineStarts[line] : text.length();
    }

    /** Without its line end. */
    public String line(int line) {
        return text.substring(lineStart(line), lineEnd(line)).replaceAll("[\r\n]", "");
    }

    /** The line end that the file uses first. */
    public String lineDelimiter() {
        return lineStarts.length == 1 ? "\n" : text.substring(line(1).length(), lineStarts[1]);
    }

    /** What must follow text inserted at the offset: a line end and its indentation if it starts a line, else a space. */
    public String separatorAt(int offset) {
        String before = text.substring(lineStart(lineOf(offset)), offset);
        return before.isBlank() ? lineDelimiter() + before : " ";
    }

    public String textOf(SourceRange range) {
        if (!range.file().equals(file)) {
            throw new IllegalArgumentException(range + " is in another file");
        }
        return text.substring(range.offset(), range.end());
    }

    /** The text of a range, if it is short enough to quote in a message. */
    public Optional<String> excerpt(SourceRange range) {
        return range.length() > 0 && range.length() <= LONGEST_EXCERPT && lineOf(range.end()) == range.line()
                ? Optional.of(textOf(range))
                : Optional.empty();
    }

    /** The text of a range on one line, cut if it is longer than the given length. */
    public String oneLine(SourceRange range, int longest) {
        String code = textOf(range).replaceAll("\\s+", " ");
        return code.length() <= longest ? code : code.substring(0, longest - 1) + "…";
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SourceText source && file.equals(source.file) && text.equals(source.text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }
}
