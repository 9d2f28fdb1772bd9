package org.playcount.render.chart;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.playcount.analysis.results.Outcome;
import org.playcount.render.canvas.Box;
import org.playcount.render.canvas.Spot;

/** A chart as shapes, in pixels, for any painter. Later marks lie over earlier ones. */
public record Chart(double width, double height, List<Mark> marks, List<Hint> hints) {
    public static final double FONT_SIZE = 12;

    /** What a colour stands for; each painter has its own shades. */
    public enum Ink {
        TEXT,
        GRID,
        ACCENT,
        SUCCESS,
        FAILURE,
        GREY,
        DIVERGENCE,
        REJECTED,
        ORANGE,
        TEAL,
        PINK;

        static Ink of(Outcome outcome) {
            return switch (outcome) {
                case SAFE -> SUCCESS;
                case UNSAFE -> FAILURE;
                case GREY -> GREY;
                case DIVERGENT -> DIVERGENCE;
                case REJECTED -> REJECTED;
            };
        }
    }

    public sealed interface Mark {
        Ink ink();
    }

    public record Line(List<Spot> spots, double width, Ink ink) implements Mark {}

    /** A polygon that lets through what lies below it. */
    public record Band(List<Spot> corners, Ink ink) implements Mark {
        public static final double OPACITY = 0.22;
    }

    /** A filled polygon. */
    public record Area(List<Spot> corners, Ink ink) implements Mark {}

    /**
     * A line of text.
     *
     * @param spot halfway up the text
     * @param before the share of the text that comes before the spot: 0, 0.5 or 1
     * @param upward whether it is turned to read from bottom to top
     */
    public record Label(String text, Spot spot, double before, boolean upward, Ink ink) implements Mark {}

    /** The figures behind a part of the chart. */
    public record Hint(Box box, String text) {}

    /** Where hints overlap, the nearest counts. */
    public Optional<String> hintAt(Spot spot) {
        return hints.stream()
                .filter(hint -> hint.box.contains(spot))
                .min(Comparator.comparingDouble(hint -> hint.box.centre().distanceTo(spot)))
                .map(Hint::text);
    }
}
