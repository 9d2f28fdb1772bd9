package org.playcount.render.graph;

import java.util.List;
import java.util.Locale;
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
        AutomatonSvg writer = new AutomatonSvg(new Svg(drawing.width(), drawing.height(), EdgeLabel.FONT_SIZE));
        writer.arrow(drawing.start(), "black", "");
        drawing.edges().forEach(writer::edge);
        drawing.states().forEach(writer::state);
        return writer.svg.finish();
    }

    private void state(Drawing.StateShape shape) {
        for (double radius :
                shape.state().isAccepting() ? List.of(Drawing.RADIUS, Drawing.INNER_RADIUS) : List.of(Drawing.RADIUS)) {
            svg.add(
                    "<circle cx='%.1f' cy='%.1f' r='%.0f' fill='white' stroke='black'/>",
                    shape.centre().x(), shape.centre().y(), radius);
        }
        svg.add(
                "<text x='%.1f' y='%.1f' text-anchor='middle' font-size='10'>%s</text>",
                shape.centre().x(), shape.centre().y() + 3.5, shape.text());
    }

    private void edge(Drawing.EdgeShape edge) {
        String colour = edge.isAbort() ? ABORT_COLOUR : "black";
        String style = edge.isAbort() ? " stroke-width='2'" : edge.isOpponent() ? " stroke-dasharray='5 3'" : "";
        svg.add("<g><title>%s</title>", Markup.escape(Labels.text(edge.transition())));
        arrow(edge.arrow(), colour, style);
        edge.cross().forEach(stroke -> svg.line(stroke, colour, style));
        double baseline = edge.labelBox().y() + EdgeLabel.FONT_SIZE + 1;
        for (EdgeLabel.Line line : edge.label().lines()) {
            svg.add(
                    "<text x='%.1f' y='%.1f' text-anchor='middle' fill='%s'>%s</text>",
                    edge.labelBox().centre().x(), baseline, colour, text(line));
            baseline += EdgeLabel.LINE_HEIGHT;
        }
        svg.add("</g>");
    }

    private static String text(EdgeLabel.Line line) {
        return Markup.escape(line.text())
                + (line.superscript().isEmpty()
                        ? Markup.escape(line.rest())
                        : String.format(
                                Locale.ROOT,
                                "<tspan dy='-%1$.1f' font-size='%2$.0f'>%3$s</tspan><tspan dy='%1$.1f'>%4$s</tspan>",
                                EdgeLabel.SUPERSCRIPT_RISE,
                                EdgeLabel.FONT_SIZE * EdgeLabel.SUPERSCRIPT_SCALE,
                                Markup.escape(line.superscript()),
                                Markup.escape(line.rest())));
    }

    private void arrow(Drawing.Arrow arrow, String colour, String style) {
        svg.line(arrow.line(), colour, style);
        svg.polygon(arrow.head(), colour);
    }
}
