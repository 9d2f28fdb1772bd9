package org.playcount.ui.debug;

import java.util.List;
import org.eclipse.compare.rangedifferencer.IRangeComparator;
import org.eclipse.compare.rangedifferencer.RangeDifference;
import org.eclipse.compare.rangedifferencer.RangeDifferencer;

/** Leads from the lines of an edited text back to those of the original. */
final class EditedLines {
    /** Indentation does not count. */
    private record Lines(List<String> stripped) implements IRangeComparator {
        static Lines of(String text) {
            return new Lines(text.lines().map(String::strip).toList());
        }

        @Override
        public int getRangeCount() {
            return stripped.size();
        }

        @Override
        public boolean rangesEqual(int index, IRangeComparator other, int otherIndex) {
            return stripped.get(index).equals(((Lines) other).stripped.get(otherIndex));
        }

        @Override
        public boolean skipRangeComparison(int length, int maxLength, IRangeComparator other) {
            return false;
        }
    }

    private final List<RangeDifference> changes;

    EditedLines(String original, String edited) {
        changes = List.of(RangeDifferencer.findDifferences(Lines.of(original), Lines.of(edited)));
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
