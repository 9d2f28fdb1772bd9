package org.playcount.render.graph;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.playcount.render.canvas.Box;
import org.playcount.render.canvas.Markup;
import org.playcount.render.canvas.Svg;

/** A drawing as SVG. */
public final class AutomatonSvg {
    private static final String ABORT_COLOUR = "#b3261e";

    private final Svg svg;

    private AutomatonSvg(Svg svg) {
        this.svg = svg;
    }

    public static String of(Drawing drawing) {
        AutomatonSvg writer = new AutomatonSvg(new Svg(drawing.width(), drawing.height(), Caption.FONT_SIZE));
        writer.arrow(drawing.start(), "black", "");
        drawing.edges().forEach(writer::edge);
        drawing.nodes().forEach(writer::node);
        return writer.svg.finish();
    }

    private void node(Drawing.NodeShape shape) {
        Box box = shape.box();
        if (shape.part() instanceof Fold fold) {
            svg.add(
                    "<rect x='%.1f' y='%.1f' width='%.1f' height='%.1f' rx='4' fill='#eeeeee' stroke='black'/>",
                    box.x(), box.y(), box.width(), box.height());
            caption(fold.caption(), box, "black");
            return;
        }
        for (double radius :
                shape.isAccepting() ? List.of(Drawing.RADIUS, Drawing.INNER_RADIUS) : List.of(Drawing.RADIUS)) {
            svg.add(
                    "<circle cx='%.1f' cy='%.1f' r='%.0f' fill='white' stroke='black'/>",
                    box.centre().x(), box.centre().y(), radius);
        }
        svg.add(
                "<text x='%.1f' y='%.1f' text-anchor='middle' font-size='10'>%s</text>",
                box.centre().x(), box.centre().y() + 3.5, shape.part().name());
    }

    private void edge(Drawing.EdgeShape shape) {
        Diagram.Edge edge = shape.edge();
        String colour = edge.fails() ? ABORT_COLOUR : "black";
        String style = edge.fails() ? " stroke-width='2'" : edge.isOpponent() ? " stroke-dasharray='5 3'" : "";
        svg.add(
                "<g><title>%s</title>",
                edge.transitions().stream()
                        .map(Labels::text)
                        .map(Markup::escape)
                        .collect(Collectors.joining("\n")));
        arrow(shape.arrow(), colour, style);
        shape.cross().forEach(stroke -> svg.line(stroke, colour, style));
        caption(shape.label(), shape.box(), colour);
        svg.add("</g>");
    }

    private void caption(Caption caption, Box box, String colour) {
        double baseline = box.centre().y() - caption.height() / 2 + Caption.FONT_SIZE + 1;
        for (Caption.Line line : caption.lines()) {
            svg.add(
                    "<text x='%.1f' y='%.1f' text-anchor='middle' fill='%s'>%s</text>",
                    box.centre().x(), baseline, colour, text(line));
            baseline += Caption.LINE_HEIGHT;
        }
    }

    private static String text(Caption.Line line) {
        return Markup.escape(line.text())
                + (line.superscript().isEmpty()
                        ? Markup.escape(line.rest())
                        : String.format(
                                Locale.ROOT,
                                "<tspan dy='-%1$.1f' font-size='%2$.0f'>%3$s</tspan><tspan dy='%1$.1f'>%4$s</tspan>",
                                Caption.SUPERSCRIPT_RISE,
                                Caption.FONT_SIZE * Caption.SMALL_SCALE,
                                Markup.escape(line.superscript()),
                                Markup.escape(line.rest())));
    }

    private void arrow(Drawing.Arrow arrow, String colour, String style) {
        svg.line(arrow.line(), colour, style);
        svg.polygon(arrow.head(), colour);
    }
}
