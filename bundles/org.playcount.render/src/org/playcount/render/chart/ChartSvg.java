package org.playcount.render.chart;

import org.playcount.render.canvas.Markup;
import org.playcount.render.canvas.Svg;

/** A chart as SVG, on white. */
public final class ChartSvg {
    private ChartSvg() {}

    /** At the size for an export. */
    public static String of(CurveChart chart) {
        return of(chart.layOut(720, 420));
    }

    public static String of(Chart chart) {
        Svg svg = new Svg(chart.width(), chart.height(), Chart.FONT_SIZE);
        for (Chart.Mark mark : chart.marks()) {
            String colour = colourOf(mark.ink());
            if (mark instanceof Chart.Line line) {
                svg.line(line.spots(), colour, " stroke-width='" + Markup.number(line.width()) + "'");
            } else if (mark instanceof Chart.Area area) {
                svg.polygon(area.corners(), colour);
            } else if (mark instanceof Chart.Band band) {
                svg.add("<g fill-opacity='%.2f'>", Chart.Band.OPACITY);
                svg.polygon(band.corners(), colour);
                svg.add("</g>");
            } else if (mark instanceof Chart.Label label) {
                svg.add(
                        "<text transform='translate(%.1f %.1f)%s' y='%.1f' text-anchor='%s' fill='%s'>%s</text>",
                        label.spot().x(),
                        label.spot().y(),
                        label.upward() ? " rotate(-90)" : "",
                        0.35 * Chart.FONT_SIZE,
                        label.before() == 0 ? "start" : label.before() == 1 ? "end" : "middle",
                        colour,
                        Markup.escape(label.text()));
            }
        }
        for (Chart.Hint hint : chart.hints()) {
            svg.add(
                    "<rect x='%.1f' y='%.1f' width='%.1f' height='%.1f' fill='none' pointer-events='all'><title>%s</title></rect>",
                    hint.box().x(),
                    hint.box().y(),
                    hint.box().width(),
                    hint.box().height(),
                    Markup.escape(hint.text().replace("\n", ", ")));
        }
        return svg.finish();
    }

    private static String colourOf(Chart.Ink ink) {
        return switch (ink) {
            case TEXT -> "#1f1f1f";
            case GRID -> "#e2e2e2";
            case ACCENT -> "#1565c0";
            case SUCCESS -> "#2e7d32";
            case FAILURE -> "#c62828";
            case GREY -> "#9e9e9e";
            case DIVERGENCE -> "#b26a00";
            case REJECTED -> "#5c6bc0";
            case ORANGE -> "#d55e00";
            case TEAL -> "#00876c";
            case PINK -> "#b5479b";
        };
    }
}
