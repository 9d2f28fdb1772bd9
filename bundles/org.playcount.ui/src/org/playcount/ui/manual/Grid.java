package org.playcount.ui.manual;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.TextLayout;

/** Sets a table as lines with tabs, since a text widget has no tables. Its cells wrap so that it fits a width. */
final class Grid {
    /** One line of a row, each cell of which starts with a tab. */
    @SuppressWarnings("ArrayRecordComponent") // SWT takes an array.
    record Line(Passage passage, int[] tabs) {}

    private static final int GAP = 14;

    private final TextLayout ruler;
    private final List<List<Passage>> rows;
    private final List<Boolean> rightAligned;
    private final int[] widths;

    Grid(TextLayout ruler, List<List<Passage>> rows, List<Boolean> rightAligned, int width) {
        this.ruler = ruler;
        this.rows = rows;
        this.rightAligned = rightAligned;
        widths = IntStream.range(0, rightAligned.size())
                .map(column -> rows.stream()
                                .mapToInt(row -> widthOf(row.get(column)))
                                .max()
                                .orElse(0)
                        + 1)
                .toArray();
        // Columns that need less than an even share leave the rest to the others.
        int left = width - GAP * (widths.length + 1);
        int open = widths.length;
        for (int column : IntStream.range(0, widths.length)
                .boxed()
                .sorted(Comparator.comparingInt(index -> widths[index]))
                .toList()) {
            widths[column] = Math.max(GAP, Math.min(widths[column], left / open--));
            left -= widths[column];
        }
    }

    List<Line> linesOf(int row) {
        List<List<Passage>> cells = IntStream.range(0, widths.length)
                .mapToObj(column -> wrapped(rows.get(row).get(column), widths[column]))
                .toList();
        return IntStream.range(0, cells.stream().mapToInt(List::size).max().orElse(0))
                .mapToObj(line -> lineOf(cells, line))
                .toList();
    }

    private Line lineOf(List<List<Passage>> cells, int number) {
        Passage line = new Passage();
        int[] tabs = new int[widths.length];
        int x = GAP / 2;
        for (int column = 0; column < widths.length; column++) {
            Passage part = number < cells.get(column).size() ? cells.get(column).get(number) : new Passage();
            tabs[column] = x + (rightAligned.get(column) ? widths[column] - widthOf(part) : 0);
            line.add("\t");
            line.add(part);
            x += widths[column] + GAP;
        }
        return new Line(line, tabs);
    }

    private List<Passage> wrapped(Passage cell, int width) {
        load(cell, width);
        int[] starts = ruler.getLineOffsets();
        List<Passage> lines = new ArrayList<>();
        for (int i = 0; i + 1 < starts.length; i++) {
            Passage line = new Passage();
            line.add(
                    cell,
                    starts[i],
                    starts[i]
                            + cell.text()
                                    .substring(starts[i], starts[i + 1])
                                    .stripTrailing()
                                    .length());
            lines.add(line);
        }
        return lines;
    }

    private int widthOf(Passage passage) {
        load(passage, -1);
        return ruler.getBounds().width;
    }

    private void load(Passage passage, int width) {
        // The same text would keep its styles.
        ruler.setText("");
        ruler.setText(passage.text());
        ruler.setWidth(width);
        passage.styles().forEach(style -> ruler.setStyle(style, style.start, style.start + style.length - 1));
    }
}
