package org.playcount.analysis.results;

import java.util.Optional;
import org.playcount.base.numbers.Rational;
import org.playcount.games.automaton.Step;
import org.playcount.games.term.SourceRange;

/**
 * The reachability probability of one way out of a guard: that a run ever takes it, before any failure.
 *
 * @param grey how much grey runs could add to the chance
 */
public record Reach(Way way, Rational chance, Rational grey) {
    /** One way out of the guard of an {@code if} or a {@code while}. */
    public record Way(SourceRange guard, boolean taken) {
        /** Nothing for a branch of any other decision. */
        public static Optional<Way> of(Step.Branch branch) {
            return branch.decision() == Step.Decision.IF || branch.decision() == Step.Decision.WHILE
                    ? Optional.of(new Way(branch.range(), branch.taken()))
                    : Optional.empty();
        }
    }

    public Enclosure enclosure() {
        return Enclosure.of(chance, grey);
    }

    /** Whether no input at all leads there. */
    public boolean isNever() {
        return grey.signum() == 0 && chance.signum() == 0;
    }
}
