package org.playcount.render.chart;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.playcount.analysis.results.Enclosure;
import org.playcount.base.numbers.Rational;
import org.playcount.render.Numbers;

/** A named series of figures, each of which is exact or an interval. */
public record Curve(String name, Chart.Ink ink, Marker marker, List<Sample> samples) {
    /**
     * A figure, which lies between its ends. An end is missing where it has no bound.
     *
     * @param at the value on the horizontal axis
     * @param dot where the line goes through, if anywhere
     * @param text the figure in words
     */
    public record Sample(
            Rational at, Optional<Rational> dot, Optional<Rational> low, Optional<Rational> high, String text) {
        private static final String NONE = "none";

        /** The line follows the part that is known. */
        public static Sample of(Rational at, Rational known, Rational grey) {
            Enclosure chance = Enclosure.of(known, grey);
            return new Sample(
                    at,
                    Optional.of(known),
                    Optional.of(known),
                    Optional.of(chance.isExact() ? known : chance.high().reduced()),
                    Numbers.probability(chance));
        }

        /** A gap in the curve. */
        public static Sample none(Rational at) {
            return new Sample(at, Optional.empty(), Optional.empty(), Optional.empty(), NONE);
        }

        boolean exists() {
            return !text.equals(NONE);
        }

        boolean isInterval() {
            return exists() && (low.isEmpty() || !low.equals(high));
        }

        Stream<Rational> ends() {
            return Stream.concat(low.stream(), high.stream());
        }
    }

    private static final List<Chart.Ink> INKS =
            List.of(Chart.Ink.ACCENT, Chart.Ink.ORANGE, Chart.Ink.TEAL, Chart.Ink.PINK, Chart.Ink.TEXT);
    private static final List<Marker> MARKERS = List.of(Marker.values());

    public Curve {
        samples = samples.stream().sorted(Comparator.comparing(Sample::at)).toList();
    }

    /** One of a family. Neighbours differ in both colour and marker, and the first thirty in at least one. */
    public static Curve numbered(int number, String name, List<Sample> samples) {
        return new Curve(name, INKS.get(number % INKS.size()), MARKERS.get(number % MARKERS.size()), samples);
    }
}
