package org.playcount.ui.debug;

import java.util.List;
import org.eclipse.compare.rangedifferencer.RangeDifference;
import org.eclipse.compare.rangedifferencer.RangeDifferencer;
import org.playcount.ui.Lines;

/** Leads from the lines of an edited text back to those of the original. */
final class EditedLines {

    private final List<RangeDifference> changes;

    EditedLines(String original, String edited) {
        changes = List.of(RangeDifferencer.findDifferences(stripped(original), stripped(edited)));
    }

    /** Indentation does not count. */
    private static Lines stripped(String text) {
        return new Lines(text.lines().map(String::strip).toList());
    }

    /** Lines count from 1. A rewritten line leads to one that it replaces, and an added line to the next old one. */
    int original(int line) {
        int index = line - 1;
        int shift = 0;
        for (RangeDifference change : changes) {
            if (index >= change.rightEnd()) {
                shift = change.leftEnd() - change.rightEnd();
            } else if (index >= change.rightStart()) {
                return change.leftStart()
                        + Math.min(index - change.rightStart(), Math.max(0, change.leftLength() - 1))
                        + 1;
            }
        }
        return line + shift;
    }
}
