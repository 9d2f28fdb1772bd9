package org.playcount.analysis.parametric;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.playcount.base.Budget;
import org.playcount.base.numbers.RationalInterval;

/**
 * A measure and its derivatives by the chances of ways. A toss's chances add up to 1, so only differences between its ways mean anything.
 *
 * @param advantages may lack those that are 0
 * @param jumps the tosses with a hypothetical way out of an endless loop; the measure may jump once that way has a chance
 */
public record Gradient(RationalInterval value, Map<Toss.Way, RationalInterval> advantages, Set<Toss> jumps) {
    public static final Gradient ZERO = new Gradient(RationalInterval.ZERO, Map.of(), Set.of());

    /** This one plus a multiple of the other. */
    public Gradient plus(RationalInterval factor, Gradient other) {
        Map<Toss.Way, RationalInterval> sum = new LinkedHashMap<>(advantages);
        boolean isOne = factor.equals(RationalInterval.ONE);
        other.advantages.forEach((way, advantage) -> {
            Budget.pollGoverning();
            sum.merge(way, isOne ? advantage : advantage.times(factor), RationalInterval::plus);
        });
        return new Gradient(
                value.plus(other.value.times(factor)),
                sum,
                Stream.concat(jumps.stream(), other.jumps.stream()).collect(Collectors.toSet()));
    }

    /** The quotient rule. The divisor's value must not contain 0. */
    public Gradient dividedBy(Gradient divisor) {
        RationalInterval quotient = value.dividedBy(divisor.value);
        Gradient slopes = ZERO.plus(RationalInterval.ONE.dividedBy(divisor.value), plus(quotient.negate(), divisor));
        return new Gradient(quotient, slopes.advantages, slopes.jumps);
    }
}
