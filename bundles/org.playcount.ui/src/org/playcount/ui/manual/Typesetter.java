package org.playcount.ui.manual;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TableRow;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GlyphMetrics;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.TextLayout;
import org.playcount.ui.Palette;

/** Writes a page into a text widget, for the width that it has. */
final class Typesetter {
    private static final int INDENT = 22;
    private static final int PARAGRAPH_GAP = 10;

    private final StyledText widget;
    private final Inlines inlines;
    private final Function<String, Optional<org.eclipse.swt.graphics.Image>> pictures;
    private final int width;
    private final Passage page = new Passage();
    // For each line, what is left to do once the widget has the text.
    private final List<IntConsumer> lines = new ArrayList<>();
    private final Map<String, Integer> anchors = new LinkedHashMap<>();
    private int pendingGap;

    Typesetter(
            StyledText widget, Inlines inlines, Function<String, Optional<org.eclipse.swt.graphics.Image>> pictures) {
        this.widget = widget;
        this.inlines = inlines;
        this.pictures = pictures;
        width = widget.getClientArea().width - widget.getLeftMargin() - widget.getRightMargin();
    }

    /** Gives the line of each anchor, in their order. A picture is the data of its style. */
    Map<String, Integer> set(Node document) {
        Markdown.children(document).forEach(block -> block(block, 0));
        widget.setText(page.text());
        widget.setStyleRanges(page.styles().toArray(StyleRange[]::new));
        IntStream.range(0, lines.size()).forEach(line -> lines.get(line).accept(line));
        return anchors;
    }

    private void block(Node block, int indent) {
        if (block instanceof Heading heading) {
            gap();
            Markdown.anchorOf(heading).ifPresent(this::anchor);
            line(
                    inlines.of(heading, new Inlines.Face(SWT.BOLD, Math.max(1, 9 - 3 * heading.getLevel()), null)),
                    number -> {});
        } else if (block instanceof FencedCodeBlock code) {
            code.getLiteral().lines().forEach(this::codeLine);
        } else if (block instanceof TableBlock table) {
            table(table);
        } else if (block instanceof ListBlock list) {
            List<Node> items = Markdown.children(list).toList();
            IntStream.range(0, items.size())
                    .forEach(i ->
                            item(items.get(i), list instanceof OrderedList ? (i + 1) + "." : "•", indent + INDENT));
            return;
        } else if (block.getFirstChild() instanceof Image picture) {
            picture(picture);
        } else {
            line(inlines.of(block, Inlines.Face.PLAIN), number -> indent(number, indent, indent));
        }
        gap();
    }

    private void item(Node item, String label, int indent) {
        Passage first = new Passage();
        first.add(label + "\t");
        Markdown.children(item)
                .limit(1)
                .map(words -> inlines.of(words, Inlines.Face.PLAIN))
                .forEach(first::add);
        line(first, number -> {
            indent(number, indent - INDENT, indent);
            widget.setLineTabStops(number, 1, new int[] {INDENT});
        });
        gap();
        Markdown.children(item).skip(1).forEach(block -> block(block, indent));
    }

    private void indent(int line, int first, int others) {
        widget.setLineIndent(line, 1, first);
        widget.setLineWrapIndent(line, 1, others);
    }

    private void codeLine(String code) {
        Passage line = new Passage();
        line.add(" " + code, inlines.styleOf(Inlines.Face.PLAIN, true));
        line(line, number -> {
            indent(number, 0, 2 * INDENT);
            shade(number);
        });
    }

    private void table(TableBlock table) {
        List<TableRow> rows = Markdown.all(TableRow.class, table).toList();
        TextLayout ruler = new TextLayout(widget.getDisplay());
        ruler.setFont(widget.getFont());
        Grid grid = new Grid(
                ruler,
                rows.stream()
                        .map(row -> Markdown.all(TableCell.class, row)
                                .map(cell -> inlines.of(cell, cell.isHeader() ? Inlines.Face.BOLD : Inlines.Face.PLAIN))
                                .toList())
                        .toList(),
                Markdown.all(TableCell.class, rows.get(0))
                        .map(cell -> cell.getAlignment() == TableCell.Alignment.RIGHT)
                        .toList(),
                width);
        for (int row = 0; row < rows.size(); row++) {
            boolean shaded = row % 2 == 0;
            Markdown.anchorOf(rows.get(row)).ifPresent(this::anchor);
            grid.linesOf(row)
                    .forEach(line -> line(line.passage(), number -> {
                        widget.setLineTabStops(number, 1, line.tabs());
                        if (shaded) {
                            shade(number);
                        }
                    }));
        }
        ruler.dispose();
    }

    private void picture(Image picture) {
        pictures.apply(picture.getDestination()).ifPresent(image -> {
            Rectangle size = image.getBounds();
            int shown = Math.max(1, Math.min(size.width, width - 2));
            StyleRange room = new StyleRange();
            room.metrics = new GlyphMetrics(size.height * shown / size.width, 0, shown);
            room.data = image;
            page.add("\uFFFC", room);
            endLine(number -> {});
        });
        line(inlines.of(picture, new Inlines.Face(SWT.ITALIC, 0, null)), number -> {});
    }

    private void shade(int line) {
        widget.setLineBackground(line, 1, Palette.SHADE.on(widget.getBackground()));
    }

    private void anchor(String name) {
        anchors.putIfAbsent(name, lines.size());
    }

    private void gap() {
        pendingGap += PARAGRAPH_GAP;
    }

    private void line(Passage passage, IntConsumer format) {
        page.add(passage);
        endLine(format);
    }

    private void endLine(IntConsumer format) {
        int above = lines.isEmpty() ? 0 : pendingGap;
        pendingGap = 0;
        page.add("\n");
        lines.add(format.andThen(number -> widget.setLineVerticalIndent(number, above)));
    }
}
