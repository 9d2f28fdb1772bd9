package org.playcount.render;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import org.playcount.analysis.results.Enclosure;
import org.playcount.analysis.results.Extremes;
import org.playcount.analysis.results.Goal;
import org.playcount.analysis.results.Headline;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.results.Reliability;
import org.playcount.base.Budget;
import org.playcount.base.numbers.Rational;

/** How far an analysis has got, in words. */
public final class StatusText {
    private StatusText() {}

    /** As {@code confidence 12.5 %, 1,024 states, failure 2 % to 89.5 %}. The confidence is rounded down. */
    public static String of(Budget.Status status) {
        return "confidence "
                + Numbers.probabilityBound(
                        Rational.of(BigDecimal.valueOf(Math.min(1, status.confidence()))),
                        new MathContext(3, RoundingMode.FLOOR))
                + (status.states() == 0 ? "" : String.format(Locale.ROOT, ", %,d states", status.states()))
                + (status.figures().isEmpty() ? "" : ", " + status.figures());
    }

    /** Likewise, but a confidence of 0 goes unsaid, since it reads as a lack of progress. */
    public static String known(Budget.Status status) {
        return status.confidence() > 0 ? of(status) : of(status).replaceFirst("^[^,]*(, )?", "");
    }

    /** The mean if it has two bounds, else a boolean result, else failure; empty if nothing is known. */
    public static String of(Reliability known) {
        Headline headline = known.headline();
        Rational grey = headline.totals().grey();
        return known.totals().confidence().signum() == 0
                ? ""
                : known.mean()
                        .filter(mean -> mean.low().isPresent() && mean.high().isPresent())
                        .map(mean -> "mean " + ReliabilityText.bounds(mean, Numbers.USUAL_DIGITS))
                        .orElseGet(() -> ReliabilityText.titled(
                                        headline.chanceOf(true).isPresent() ? "true" : "failure", headline)
                                + " "
                                + Numbers.probability(Enclosure.of(
                                        headline.chanceOf(true)
                                                .orElse(headline.totals().failure()),
                                        grey)));
    }

    public static String of(Extremes known) {
        Goal goal = known.shownGoals().contains(new Goal(Outcome.UNSAFE, true))
                ? new Goal(Outcome.UNSAFE, true)
                : known.shownGoals().stream().findFirst().orElse(null);
        return goal == null
                ? ""
                : goal.name() + " " + Numbers.probability(known.of(goal).enclosure());
    }
}
