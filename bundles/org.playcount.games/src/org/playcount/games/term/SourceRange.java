package org.playcount.games.term;

/** A stretch of the source text. Offsets count UTF-16 units from 0, and lines count from 1. */
public record SourceRange(int offset, int length, int line) {
    public int end() {
        return offset + length;
    }

    public boolean contains(int position) {
        return offset <= position && position <= end();
    }
}
