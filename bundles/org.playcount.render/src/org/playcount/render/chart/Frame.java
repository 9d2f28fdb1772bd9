package org.playcount.render.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.playcount.render.canvas.Box;
import org.playcount.render.canvas.Spot;

/** A chart in the making: its axes, and the plot between them. */
final class Frame {
    static final double LINE = Chart.FONT_SIZE + 6;

    private final double width;
    private final double height;
    private final Box plot;
    private final List<Chart.Mark> marks = new ArrayList<>();
    private final List<Chart.Hint> hints = new ArrayList<>();

    /** Draws the vertical axis and its grid, below some room at the top. */
    Frame(double width, double height, double top, IntFunction<List<Tick>> axis, String title) {
        this.width = width;
        this.height = height;
        double plotHeight = Math.max(LINE, height - top - 2 * LINE - 4);
        List<Tick> ticks = axis.apply((int) Math.max(1, Math.min(10, plotHeight / LINE)));
        double left = LINE
                + 10
                + widthOf(ticks.stream()
                        .mapToInt(tick -> tick.label().length())
                        .max()
                        .orElse(0));
        plot = new Box(left, top, Math.max(LINE, width - left - 2 * LINE), plotHeight);
        for (Tick tick : ticks) {
            add(new Chart.Line(List.of(at(0, tick.position()), at(1, tick.position())), 1, Chart.Ink.GRID));
            text(tick.label(), new Spot(left - 6, at(0, tick.position()).y()), 1);
        }
        add(new Chart.Label(title, new Spot(LINE / 2 + 2, plot.centre().y()), 0.5, true, Chart.Ink.TEXT));
    }

    /** About how wide so many digits are. */
    static double widthOf(int characters) {
        return 0.62 * Chart.FONT_SIZE * characters;
    }

    Box plot() {
        return plot;
    }

    /** Both positions run from 0 to 1. */
    Spot at(double across, double up) {
        return new Spot(plot.x() + across * plot.width(), plot.y() + (1 - up) * plot.height());
    }

    void drawValueAxis(List<Tick> ticks, String title) {
        add(new Chart.Line(List.of(at(0, 1), at(0, 0), at(1, 0)), 1, Chart.Ink.TEXT));
        for (Tick tick : ticks) {
            Spot foot = at(tick.position(), 0);
            add(new Chart.Line(List.of(foot, new Spot(foot.x(), foot.y() + 4)), 1, Chart.Ink.TEXT));
            text(tick.label(), new Spot(foot.x(), foot.y() + LINE / 2 + 4), 0.5);
        }
        text(title, new Spot(plot.centre().x(), at(0, 0).y() + 1.5 * LINE + 2), 0.5);
    }

    void text(String text, Spot spot, double before) {
        add(new Chart.Label(text, spot, before, false, Chart.Ink.TEXT));
    }

    void add(Chart.Mark mark) {
        marks.add(mark);
    }

    /** For the whole height of the plot between two x coordinates. */
    void hint(double left, double right, String text) {
        hints.add(new Chart.Hint(new Box(left, plot.y(), right - left, plot.height()), text));
    }

    Chart finish() {
        return new Chart(width, height, List.copyOf(marks), List.copyOf(hints));
    }
}
