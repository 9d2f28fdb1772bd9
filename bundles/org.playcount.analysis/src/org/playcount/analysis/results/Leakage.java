package org.playcount.analysis.results;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.playcount.base.numbers.Rational;
import org.playcount.games.automaton.Move;

/**
 * What the context learns of a term's result from the dialogue, given success.
 *
 * @param attack what an attacker picks; missing if the term has no input to choose
 */
public record Leakage(
        Verdict verdict,
        Optional<Figures> figures,
        Optional<Worst> worst,
        Optional<List<Strategy.Choice>> attack,
        long beliefs,
        Bounds bounds,
        Optional<Interruption> interruption) {
    public enum Verdict {
        NONE,
        LEAKS,
        UNKNOWN;

        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * The best chances to guess the secret in one try, and the bits that are leaked.
     *
     * @param shannon missing for an attack, and unless grey is negligible
     * @param ratio missing for an attack, and with grey unless it is infinite
     */
    public record Figures(
            Extremes.Figure prior,
            Extremes.Figure posterior,
            Mean minEntropy,
            OptionalDouble shannon,
            Optional<Ratio> ratio) {
        public boolean isExact() {
            return prior.grey().signum() == 0 && posterior.grey().signum() == 0;
        }
    }

    /** The greatest ratio of one observation's chances under two secrets. */
    public record Ratio(Optional<Rational> finite) {}

    /** An observation after which the best guess is likeliest to be right, with the chance of each secret then, greatest first. */
    public record Worst(List<Move> moves, Map<String, Rational> secrets) {}

    public Leakage interruptedBy(Optional<Interruption> stop) {
        return new Leakage(verdict, figures, worst, attack, beliefs, bounds, stop);
    }
}
