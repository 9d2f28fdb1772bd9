package org.playcount.ia.ide;

import java.util.Comparator;
import java.util.List;
import org.playcount.games.term.SourceRange;

/** Replaces a stretch of text. */
public record Edit(int offset, int length, String text) {
    public static Edit replace(SourceRange range, String text) {
        return new Edit(range.offset(), range.length(), text);
    }

    public static Edit insert(int offset, String text) {
        return new Edit(offset, 0, text);
    }

    /** Applies edits that do not overlap; insertions at one place keep their order. */
    public static String apply(List<Edit> edits, String original) {
        StringBuilder result = new StringBuilder();
        int copied = 0;
        for (Edit edit :
                edits.stream().sorted(Comparator.comparingInt(Edit::offset)).toList()) {
            result.append(original, copied, edit.offset).append(edit.text);
            copied = edit.offset + edit.length;
        }
        return result.append(original, copied, original.length()).toString();
    }
}
