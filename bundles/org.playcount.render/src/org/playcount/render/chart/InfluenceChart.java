package org.playcount.render.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.playcount.analysis.results.Sensitivity;
import org.playcount.base.numbers.Rational;
import org.playcount.base.numbers.RationalInterval;
import org.playcount.render.SensitivityText;
import org.playcount.render.canvas.Box;
import org.playcount.render.canvas.Spot;

/**
 * Influences as bars, in their order, as many as have room. The bars are elasticities, or derivatives if the figure may be 0.
 *
 * @param influences those of the result's constants, or of its coins
 */
public record InfluenceChart(Sensitivity result, List<Sensitivity.Influence> influences) {
    private static final double ROW = Frame.LINE + 4;
    private static final double TOP = Frame.LINE + 8;
    private static final int REPORT_WIDTH = 720;
    private static final int MOST_REPORTED = 20;
    private static final int LONGEST_NAME = 28;
    private static final int LABEL_DIGITS = 3;
    private static final double THINNEST = 1.5;

    /** At the size for a report. */
    public Chart forReport() {
        return layOut(REPORT_WIDTH, TOP + ROW * (Math.min(MOST_REPORTED, influences.size()) + 1));
    }

    private List<Sensitivity.Influence> shown(double height) {
        return influences.subList(0, (int) Math.max(0, Math.min(influences.size(), (height - TOP) / ROW - 1)));
    }

    /** The influence whose bar is at the spot. */
    public Optional<Sensitivity.Influence> at(Spot spot, double height) {
        int row = (int) Math.floor((spot.y() - TOP) / ROW);
        return row >= 0 && row < shown(height).size() ? Optional.of(influences.get(row)) : Optional.empty();
    }

    private Optional<RationalInterval> figureOf(Sensitivity.Influence influence) {
        return result.figure().mayBeZero() ? influence.derivative() : influence.elasticity();
    }

    private String nameOf(Sensitivity.Influence influence) {
        String name = influence.name().length() > LONGEST_NAME
                ? influence.name().substring(0, LONGEST_NAME - 1) + "…"
                : influence.name();
        return influences.stream()
                                .filter(other -> other.name().equals(influence.name()))
                                .limit(2)
                                .count()
                        > 1
                ? name + ", line " + SensitivityText.line(influence, influences)
                : name;
    }

    private String labelOf(Sensitivity.Influence influence) {
        return figureOf(influence)
                .map(figure -> SensitivityText.number(figure, LABEL_DIGITS))
                .orElse("none");
    }

    public Chart layOut(double width, double height) {
        List<Sensitivity.Influence> shown = shown(height);
        List<Rational> lengths = shown.stream()
                .map(influence -> figureOf(influence)
                        .map(figure -> figure.low().signum() < 0
                                ? figure.leastMagnitude().negate()
                                : figure.low())
                        .orElse(Rational.ZERO))
                .toList();
        Rational least = Stream.concat(lengths.stream(), Stream.of(Rational.ZERO))
                .min(Comparator.naturalOrder())
                .orElseThrow();
        Rational range = Stream.concat(lengths.stream(), Stream.of(Rational.ZERO))
                .max(Comparator.naturalOrder())
                .orElseThrow()
                .minus(least);
        double left = 12
                + Frame.widthOf(shown.stream()
                        .mapToInt(influence -> nameOf(influence).length())
                        .max()
                        .orElse(0));
        double room = Math.max(
                1,
                width
                        - left
                        - 12
                        - Frame.widthOf(shown.stream()
                                .mapToInt(influence -> labelOf(influence).length())
                                .max()
                                .orElse(0)));
        ToDoubleFunction<Rational> across = length -> left
                + (range.signum() == 0
                        ? 0
                        : room * length.minus(least).dividedBy(range).approximate());
        double zero = across.applyAsDouble(Rational.ZERO);
        List<Chart.Mark> marks = new ArrayList<>(List.of(text(
                (result.figure().mayBeZero() ? "derivative of " : "elasticity of ") + SensitivityText.subject(result),
                6,
                TOP / 2,
                0)));
        List<Chart.Hint> hints = new ArrayList<>();
        for (int row = 0; row < shown.size(); row++) {
            Sensitivity.Influence influence = shown.get(row);
            int sign = lengths.get(row).signum();
            double top = TOP + row * ROW;
            double end = zero + sign * Math.max(THINNEST, Math.abs(across.applyAsDouble(lengths.get(row)) - zero));
            marks.add(new Chart.Area(
                    List.of(
                            new Spot(zero, top + 3),
                            new Spot(end, top + 3),
                            new Spot(end, top + ROW - 3),
                            new Spot(zero, top + ROW - 3)),
                    sign < 0 ? Chart.Ink.ORANGE : Chart.Ink.ACCENT));
            marks.add(text(nameOf(influence), left - 6, top + ROW / 2, 1));
            marks.add(text(labelOf(influence), Math.max(zero, end) + 6, top + ROW / 2, 0));
            hints.add(new Chart.Hint(
                    new Box(0, top, width, ROW),
                    influence.name() + ", " + influence.range().lineInWords() + "\nderivative "
                            + SensitivityText.derivative(influence, result) + "\nelasticity "
                            + SensitivityText.elasticity(influence, result)));
        }
        marks.add(new Chart.Line(
                List.of(new Spot(zero, TOP), new Spot(zero, TOP + shown.size() * ROW)), 1, Chart.Ink.TEXT));
        if (shown.size() < influences.size()) {
            marks.add(text(
                    String.format(Locale.ROOT, "and %,d more", influences.size() - shown.size()),
                    6,
                    TOP + (shown.size() + 0.5) * ROW,
                    0));
        }
        return new Chart(width, height, marks, hints);
    }

    private static Chart.Label text(String text, double x, double y, double before) {
        return new Chart.Label(text, new Spot(x, y), before, false, Chart.Ink.TEXT);
    }
}
