package org.playcount.ui.manual;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.custom.StyleRange;

/** Text with styles that do not overlap. A style's data is the target of its link. */
final class Passage {
    private final StringBuilder text = new StringBuilder();
    private final List<StyleRange> styles = new ArrayList<>();

    String text() {
        return text.toString();
    }

    int length() {
        return text.length();
    }

    List<StyleRange> styles() {
        return styles;
    }

    void add(String plain) {
        text.append(plain);
    }

    void add(String more, StyleRange style) {
        place(style, length(), length() + more.length());
        text.append(more);
    }

    void add(Passage other) {
        add(other, 0, other.length());
    }

    void add(Passage other, int from, int to) {
        for (StyleRange style : other.styles) {
            place(
                    style,
                    length() + Math.max(from, style.start) - from,
                    length() + Math.min(to, style.start + style.length) - from);
        }
        text.append(other.text, from, to);
    }

    private void place(StyleRange style, int start, int end) {
        if (start < end) {
            StyleRange placed = (StyleRange) style.clone();
            placed.start = start;
            placed.length = end - start;
            styles.add(placed);
        }
    }
}
