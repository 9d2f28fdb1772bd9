package org.playcount.render.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.playcount.analysis.results.Boundaries;
import org.playcount.analysis.results.Enclosure;
import org.playcount.analysis.results.Goal;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.results.Series;
import org.playcount.render.BoundaryText;
import org.playcount.render.Numbers;
import org.playcount.render.ReliabilityText;
import org.playcount.render.SeriesTable;
import org.playcount.render.chart.CurveChart;
import org.playcount.render.chart.SweptKey;

/** A sweep as the sections of a {@link Sheet}: a table for each figure, so that two sweeps compare point by point. */
public final class SeriesSections {
    private SeriesSections() {}

    public static List<Section> of(Series series, CurveChart chart) {
        String given = series.assumes() ? ", " + ReliabilityText.GIVEN : "";
        List<Section> sections = new ArrayList<>();
        for (Outcome outcome : List.of(Outcome.UNSAFE, Outcome.SAFE)) {
            sections.add(chances(
                    series,
                    outcome.totalName() + given,
                    point -> point.headline().map(headline -> headline.totals().enclosing(outcome))));
        }
        sections.set(0, sections.get(0).withChart(chart.layOut(Section.CHART_WIDTH, Section.CHART_HEIGHT)));
        sections.add(chances(
                series,
                "true" + given,
                point -> point.headline()
                        .flatMap(headline -> headline.chanceOf(true)
                                .map(chance ->
                                        Enclosure.of(chance, headline.totals().grey())))));
        if (series.hasMean()) {
            sections.add(table(
                    series,
                    "mean given success",
                    point -> point.reliability().mean().map(mean -> Figure.of(mean, digitsAt(point)))));
        }
        for (SweptKey key : SweptKey.leading(series)) {
            sections.add(table(
                    series,
                    "figure " + key.key()
                            + key.condition(series)
                                    .map(condition -> ", " + condition)
                                    .orElse(""),
                    point -> key.of(point)
                            .map(figure -> key.isChance()
                                    ? Figure.of(
                                            Enclosure.of(
                                                    figure.low().orElseThrow(),
                                                    figure.high()
                                                            .orElseThrow()
                                                            .minus(figure.low().orElseThrow())),
                                            digitsAt(point))
                                    : Figure.of(figure, digitsAt(point)))));
        }
        for (Outcome outcome : List.of(Outcome.GREY, Outcome.DIVERGENT, Outcome.REJECTED)) {
            if (series.points().stream()
                    .anyMatch(point -> point.reliability().totals().of(outcome).signum() > 0)) {
                sections.add(chances(
                        series,
                        outcome.totalName() + " " + ReliabilityText.OF_ALL_RUNS,
                        point -> Optional.of(point.reliability().totals().enclosing(outcome))));
            }
        }
        for (Goal goal : Goal.EVERY) {
            if (series.points().stream()
                    .anyMatch(point -> point.extremes()
                            .filter(found -> found.shownGoals().contains(goal))
                            .isPresent())) {
                sections.add(chances(
                        series,
                        goal.name(),
                        point -> point.extremes()
                                .filter(found -> found.figures().containsKey(goal))
                                .map(found -> found.of(goal).enclosure())));
            }
        }
        for (Goal goal : Goal.bothOf(Goal.Measure.MEAN)) {
            sections.add(table(
                    series,
                    goal.name(),
                    point -> point.extremes()
                            .flatMap(found -> found.means().of(goal))
                            .filter(figure -> !figure.isInfinite())
                            .map(figure -> Figure.of(figure.bounds(), digitsAt(point)))));
        }
        sections.removeIf(section -> section.chart().isEmpty()
                && section.rows().stream().noneMatch(row -> row.figure().isPresent()));
        series.boundaries().ifPresent(found -> sections.add(0, boundaries(series, found)));
        return sections;
    }

    private static Section boundaries(Series series, Boundaries found) {
        List<String> findings = BoundaryText.findings(series, found);
        return Section.ofFigures(
                        "Boundaries of " + BoundaryText.requirement(series, found),
                        IntStream.range(0, findings.size())
                                .mapToObj(i -> Row.of(String.valueOf(i + 1), findings.get(i))
                                        .asChief(i == 0 ? "the requirement" : ""))
                                .toList(),
                        "Number",
                        "The requirement")
                .withNote(ReliabilitySections.sentence(BoundaryText.CAVEAT));
    }

    private static int digitsAt(Series.Point point) {
        return Numbers.digitsFor(point.reliability().bounds());
    }

    private static Section chances(Series series, String name, Function<Series.Point, Optional<Enclosure>> chance) {
        return table(series, name, point -> chance.apply(point).map(known -> Figure.of(known, digitsAt(point))));
    }

    private static Section table(Series series, String name, Function<Series.Point, Optional<Figure>> figure) {
        String title = Character.toUpperCase(name.charAt(0)) + name.substring(1);
        return Section.ofFigures(
                title,
                series.points().stream()
                        .map(point -> {
                            String place = series.name() + " = " + SeriesTable.value(point.value())
                                    + point.second()
                                            .map(value -> ", " + series.second().orElseThrow() + " = "
                                                    + SeriesTable.value(value))
                                            .orElse("");
                            return figure.apply(point)
                                    .map(known -> Row.of(place, known))
                                    .orElseGet(() -> Row.of(place, "none"));
                        })
                        .toList(),
                "Point",
                title);
    }
}
