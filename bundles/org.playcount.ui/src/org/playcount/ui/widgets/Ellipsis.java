package org.playcount.ui.widgets;

import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;

/**
 * Ends a text that is too wide for its cell after a whole word, with an ellipsis. A table would cut it anywhere, and
 * unseen, so that {@code × 64} could read as {@code × 6}.
 */
public final class Ellipsis {
    private static final String MARK = " …";
    private static final int MARGIN = 8;

    private Ellipsis() {}

    static void install(Table table) {
        table.addListener(SWT.EraseItem, event -> {
            if (cut(table, event).isPresent()) {
                event.detail &= ~SWT.FOREGROUND;
            }
        });
        table.addListener(
                SWT.PaintItem,
                event -> cut(table, event).ifPresent(text -> {
                    Rectangle cell = ((TableItem) event.item).getTextBounds(event.index);
                    if ((event.detail & SWT.SELECTED) == 0) {
                        event.gc.setForeground(((TableItem) event.item).getForeground(event.index));
                    }
                    event.gc.drawString(
                            text, cell.x, event.y + (event.height - event.gc.stringExtent(text).y) / 2, true);
                }));
    }

    /** Nothing if the table may paint the cell. It forgets a cell's colour once anything listens to its painting. */
    private static Optional<String> cut(Table table, Event event) {
        String whole = ((TableItem) event.item).getText(event.index);
        int room = table.getColumn(event.index).getWidth() - MARGIN;
        return Optional.of(fit(whole, text -> event.gc.stringExtent(text).x <= room))
                .filter(shown -> !shown.equals(whole)
                        || !((TableItem) event.item).getForeground(event.index).equals(table.getForeground()));
    }

    /** The text if it fits, or else as many of its words as do. */
    public static String fit(String text, Predicate<String> fits) {
        if (fits.test(text)) {
            return text;
        }
        int[] gaps = IntStream.range(0, text.length())
                .filter(i -> text.charAt(i) == ' ')
                .toArray();
        int fitting = 0;
        for (int tooMany = gaps.length + 1; tooMany - fitting > 1; ) {
            int words = (fitting + tooMany) / 2;
            if (fits.test(text.substring(0, gaps[words - 1]) + MARK)) {
                fitting = words;
            } else {
                tooMany = words;
            }
        }
        return fitting == 0 ? MARK.strip() : text.substring(0, gaps[fitting - 1]) + MARK;
    }
}
