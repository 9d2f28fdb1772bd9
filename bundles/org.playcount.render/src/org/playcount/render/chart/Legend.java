package org.playcount.render.chart;

import java.util.ArrayList;
import java.util.List;
import org.playcount.render.canvas.Spot;

/** The names of curves and some notes, above a plot, in as many lines as they need. */
final class Legend {
    private static final double MARGIN = 8;
    private static final double KEY = 20;
    private static final double GAP = 12;

    private final double width;
    private final List<Chart.Mark> marks = new ArrayList<>();
    private Spot next = new Spot(MARGIN, 0.7 * Frame.LINE);

    Legend(double width) {
        this.width = width;
    }

    void add(Curve curve) {
        Spot start = take(KEY + 5 + Frame.widthOf(curve.name().length()));
        marks.add(new Chart.Line(List.of(start, new Spot(start.x() + KEY, start.y())), 2, curve.ink()));
        marks.add(curve.marker().at(new Spot(start.x() + KEY / 2, start.y()), curve.ink()));
        write(curve.name(), new Spot(start.x() + KEY + 5, start.y()));
    }

    void note(String text) {
        write(text, take(Frame.widthOf(text.length())));
    }

    double height() {
        return next.y() + Frame.LINE;
    }

    List<Chart.Mark> marks() {
        return marks;
    }

    private void write(String text, Spot start) {
        marks.add(new Chart.Label(text, start, 0, false, Chart.Ink.TEXT));
    }

    private Spot take(double room) {
        Spot start = next.x() > MARGIN && next.x() + room > width ? new Spot(MARGIN, next.y() + Frame.LINE) : next;
        next = new Spot(start.x() + room + GAP, start.y());
        return start;
    }
}
