package org.playcount.analysis.sampling;

import java.util.stream.IntStream;
import org.playcount.analysis.results.Enclosure;
import org.playcount.analysis.results.Estimate;
import org.playcount.base.numbers.Rational;
import org.playcount.base.numbers.Weight;

/** Clopper–Pearson intervals for a binomial proportion, by bisection. They hold at least as often as their level says. */
public final class ClopperPearson {
    private static final double TAIL = (1 - Double.parseDouble(Estimate.LEVEL)) / 2;
    private static final int BISECTIONS = 60;
    // The ends are rounded outward to millionths, which is far more than the error in finding them.
    private static final long GRID = 1_000_000;
    private static final double MARGIN = 1e-3;

    private ClopperPearson() {}

    /** The interval for trials whose number of hits is known only to lie between two numbers. */
    public static Enclosure of(int fewestHits, int mostHits, int trials) {
        return new Enclosure(
                Weight.of(lowerEnd(fewestHits, trials)),
                Weight.of(Rational.ONE.minus(lowerEnd(trials - mostHits, trials))));
    }

    /** The proportion below which so many hits or more are less probable than the tail. */
    private static Rational lowerEnd(int hits, int trials) {
        double logWays = IntStream.range(0, hits)
                .mapToDouble(i -> StrictMath.log((double) (trials - i) / (i + 1)))
                .sum();
        double low = 0;
        double high = (double) hits / trials;
        for (int i = 0; i < BISECTIONS && hits > 0; i++) {
            double chance = (low + high) / 2;
            if (chanceOfAtLeast(hits, trials, logWays, chance) < TAIL) {
                low = chance;
            } else {
                high = chance;
            }
        }
        return Rational.of(Math.max(0, (long) Math.floor(low * GRID - MARGIN)), GRID);
    }

    /** The upper tail of the binomial distribution, for a chance below the share of hits, so that the terms only fall. */
    private static double chanceOfAtLeast(int hits, int trials, double logWays, double chance) {
        double term =
                StrictMath.exp(logWays + hits * StrictMath.log(chance) + (trials - hits) * StrictMath.log1p(-chance));
        double sum = 0;
        for (int k = hits; k <= trials && sum + term > sum; k++) {
            sum += term;
            term *= (double) (trials - k) / (k + 1) * chance / (1 - chance);
        }
        return sum;
    }
}
