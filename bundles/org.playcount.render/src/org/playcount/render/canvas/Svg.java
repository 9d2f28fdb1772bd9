package org.playcount.render.canvas;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** An SVG document on a white ground, written element by element. */
public final class Svg {
    private final StringBuilder text = new StringBuilder();

    public Svg(double width, double height, double fontSize) {
        add(
                "<svg xmlns='http://www.w3.org/2000/svg' width='%1$.0f' height='%2$.0f' viewBox='0 0 %1$.0f %2$.0f' font-family='sans-serif' font-size='%3$.0f'>",
                width, height, fontSize);
        add("<rect width='100%%' height='100%%' fill='white'/>");
    }

    /** The style is further attributes, each after a space. */
    public void line(List<Spot> spots, String colour, String style) {
        add("<polyline points='%s' fill='none' stroke='%s'%s/>", points(spots), colour, style);
    }

    public void polygon(List<Spot> corners, String colour) {
        add("<polygon points='%s' fill='%s'/>", points(corners), colour);
    }

    /** Text among the values must be escaped already. */
    @SuppressWarnings("AnnotateFormatMethod")
    public void add(String format, Object... values) {
        text.append(String.format(Locale.ROOT, format, values)).append('\n');
    }

    public String finish() {
        return text + "</svg>\n";
    }

    private static String points(List<Spot> spots) {
        return spots.stream()
                .map(spot -> Markup.number(spot.x()) + "," + Markup.number(spot.y()))
                .collect(Collectors.joining(" "));
    }
}
