package org.playcount.analysis;

import java.util.List;
import java.util.Optional;
import org.playcount.counting.Mass;
import org.playcount.counting.Rational;
import org.playcount.games.automaton.Step;

/**
 * The result of an analysis. It is sound even if interrupted: what was not found out is grey.
 *
 * @param plays most probable first
 * @param failures in the order of the text; they add up to the total failure
 * @param assumes whether the term can reject a run
 * @param distribution for an expression, unless the analysis was interrupted
 */
public record Reliability(
        Totals totals,
        List<Play> plays,
        List<Failure> failures,
        boolean assumes,
        Optional<Distribution> distribution,
        Bounds bounds,
        String counter,
        Optional<Interruption> interruption) {
    /** The probability that a run's first failure is at this place. */
    public record Failure(Step.Fail place, Rational probability) {}

    /** The probability of the plays that are not listed. */
    public Rational unlisted() {
        return Rational.ONE.minus(plays.stream()
                .map(play -> Mass.of(play.probability()))
                .reduce(Mass.ZERO, Mass::plus)
                .reduced());
    }

    /** Whether the search for plays ran out of effort before it had the number that was wanted. */
    public boolean listedFewerThan(int wanted) {
        return plays.size() < wanted && interruption.isEmpty() && unlisted().signum() > 0;
    }

    /** The totals given that a run is not rejected, if the term assumes and some run is not. */
    public Optional<Totals> conditional() {
        return assumes ? totals.givenNotRejected() : Optional.empty();
    }

    /** Whether success, given not rejected, is at least so high whatever the grey runs do. */
    public boolean provablyReaches(Rational required) {
        return totals.givenNotRejected()
                .filter(given -> given.success().compareTo(required) >= 0)
                .isPresent();
    }
}
