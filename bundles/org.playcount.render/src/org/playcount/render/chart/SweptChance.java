package org.playcount.render.chart;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.playcount.analysis.results.Goal;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.results.Series;
import org.playcount.base.numbers.Rational;

/**
 * A probability that a sweep plots or lists.
 *
 * @param known nothing at a point where every run is rejected, or where a limit left no distribution
 */
public record SweptChance(
        String name, Function<Series.Point, Optional<Rational>> known, Function<Series.Point, Rational> grey) {
    /** A total as a report leads with it: given not rejected, but for the rejected runs themselves. */
    public static SweptChance leading(Outcome outcome) {
        return outcome == Outcome.REJECTED
                ? ofAllRuns(outcome)
                : new SweptChance(
                        outcome.totalName(),
                        point -> point.headline().map(given -> given.totals().of(outcome)),
                        point -> point.reliability().headline().totals().greyFor(outcome));
    }

    public static SweptChance ofAllRuns(Outcome outcome) {
        return new SweptChance(
                outcome.totalName(),
                point -> Optional.of(point.reliability().totals().of(outcome)),
                point -> point.reliability().totals().greyFor(outcome));
    }

    /** That a boolean expression answers true, given not rejected. */
    public static SweptChance truth() {
        return new SweptChance(
                "true",
                point -> point.headline().flatMap(given -> given.chanceOf(true)),
                point -> point.reliability().headline().totals().grey());
    }

    public static SweptChance extreme(Goal goal) {
        return new SweptChance(
                goal.name(),
                point -> point.extremes().map(found -> found.of(goal).low()),
                point -> point.extremes().orElseThrow().of(goal).grey());
    }

    public Curve.Sample at(Series.Point point) {
        return known.apply(point)
                .map(chance -> Curve.Sample.of(point.value(), chance, grey.apply(point)))
                .orElseGet(() -> Curve.Sample.none(point.value()));
    }

    List<Curve.Sample> over(List<Series.Point> points) {
        return points.stream().map(this::at).toList();
    }
}
