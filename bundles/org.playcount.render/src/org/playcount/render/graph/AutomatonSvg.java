package org.playcount.render.graph;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.playcount.render.Labels;
import org.playcount.render.Markup;

/** A drawing as SVG. */
public final class AutomatonSvg {
    private static final String ABORT_COLOUR = "#b3261e";

    private final StringBuilder svg = new StringBuilder();

    private AutomatonSvg() {}

    public static String of(Drawing drawing) {
        AutomatonSvg writer = new AutomatonSvg();
        writer.add(
                "<svg xmlns='http://www.w3.org/2000/svg' width='%1$.0f' height='%2$.0f' viewBox='0 0 %1$.0f %2$.0f' font-family='sans-serif' font-size='%3$.0f'>",
                drawing.width(), drawing.height(), EdgeLabel.FONT_SIZE);
        writer.add("<rect width='100%%' height='100%%' fill='white'/>");
        writer.arrow(drawing.start(), "black", "");
        drawing.edges().forEach(writer::edge);
        drawing.states().forEach(writer::state);
        writer.add("</svg>");
        return writer.svg.toString();
    }

    private void state(Drawing.StateShape shape) {
        for (double radius :
                shape.state().isAccepting() ? List.of(Drawing.RADIUS, Drawing.INNER_RADIUS) : List.of(Drawing.RADIUS)) {
            add(
                    "<circle cx='%.1f' cy='%.1f' r='%.0f' fill='white' stroke='black'/>",
                    shape.centre().x(), shape.centre().y(), radius);
        }
        add(
                "<text x='%.1f' y='%.1f' text-anchor='middle' font-size='10'>%s</text>",
                shape.centre().x(), shape.centre().y() + 3.5, shape.text());
    }

    private void edge(Drawing.EdgeShape edge) {
        String colour = edge.isAbort() ? ABORT_COLOUR : "black";
        String style = edge.isAbort() ? " stroke-width='2'" : edge.isOpponent() ? " stroke-dasharray='5 3'" : "";
        add("<g><title>%s</title>", Markup.escape(Labels.text(edge.transition())));
        arrow(edge.arrow(), colour, style);
        edge.cross().forEach(stroke -> line(stroke, colour, style));
        double baseline = edge.labelBox().y() + EdgeLabel.FONT_SIZE + 1;
        for (EdgeLabel.Line line : edge.label().lines()) {
            add(
                    "<text x='%.1f' y='%.1f' text-anchor='middle' fill='%s'>%s</text>",
                    edge.labelBox().centre().x(), baseline, colour, text(line));
            baseline += EdgeLabel.LINE_HEIGHT;
        }
        add("</g>");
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
        line(arrow.line(), colour, style);
        add("<polygon points='%s' fill='%s'/>", points(arrow.head()), colour);
    }

    private void line(List<Spot> spots, String colour, String style) {
        add("<polyline points='%s' fill='none' stroke='%s'%s/>", points(spots), colour, style);
    }

    private static String points(List<Spot> spots) {
        return spots.stream()
                .map(spot -> Markup.number(spot.x()) + "," + Markup.number(spot.y()))
                .collect(Collectors.joining(" "));
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private void add(String format, Object... values) {
        svg.append(String.format(Locale.ROOT, format, values)).append('\n');
    }
}
