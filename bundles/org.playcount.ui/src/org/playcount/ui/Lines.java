package org.playcount.ui;

import java.util.List;
import org.eclipse.compare.rangedifferencer.IRangeComparator;

/** The lines of a text, for Eclipse's differencer. */
public record Lines(List<String> texts) implements IRangeComparator {
    @Override
    public int getRangeCount() {
        return texts.size();
    }

    @Override
    public boolean rangesEqual(int index, IRangeComparator other, int otherIndex) {
        return texts.get(index).equals(((Lines) other).texts.get(otherIndex));
    }

    @Override
    public boolean skipRangeComparison(int length, int most, IRangeComparator other) {
        return false;
    }
}
