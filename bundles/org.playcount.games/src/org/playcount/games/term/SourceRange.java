package org.playcount.games.term;

import java.util.Comparator;

/**
 * A stretch of one of a program's files. Offsets count UTF-16 units from 0, and lines count from 1. Ranges are ordered by
 * file, the main one first, and then by position.
 *
 * @param file the file's name within its program
 */
public record SourceRange(String file, int offset, int length, int line) implements Comparable<SourceRange> {
    /** The main file has no name within its program, so no result depends on where that file is kept. */
    public static final String MAIN = "";

    /** For what belongs to the program as a whole. */
    public static final SourceRange NOWHERE = new SourceRange(MAIN, 0, 0, 1);

    private static final Comparator<SourceRange> ORDER = Comparator.comparing(SourceRange::file)
            .thenComparingInt(SourceRange::offset)
            .thenComparingInt(SourceRange::length)
            .thenComparingInt(SourceRange::line);

    /** Orders by where ranges start, so a stable sort keeps the order of those that start together. */
    public static final Comparator<SourceRange> BY_START =
            Comparator.comparing(SourceRange::file).thenComparingInt(SourceRange::offset);

    public int end() {
        return offset + length;
    }

    public boolean isInMain() {
        return file.equals(MAIN);
    }

    /** As {@code line 3}, or {@code line 3 of links.ia}. */
    public String lineInWords() {
        return "line " + lineAndFile();
    }

    /** For a column of lines: {@code 3}, or {@code 3 of links.ia}. */
    public String lineAndFile() {
        return line + (isInMain() ? "" : " of " + file);
    }

    /** For a position in this range's file. */
    public boolean contains(int position) {
        return offset <= position && position <= end();
    }

    /** From the same start to another end. */
    public SourceRange endingAt(int end) {
        return new SourceRange(file, offset, end - offset, line);
    }

    @Override
    public int compareTo(SourceRange other) {
        return ORDER.compare(this, other);
    }
}
