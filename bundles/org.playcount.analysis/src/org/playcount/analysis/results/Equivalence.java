package org.playcount.analysis.results;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.playcount.base.numbers.Rational;
import org.playcount.games.automaton.Move;
import org.playcount.games.term.SourceRange;

/**
 * Whether two terms give every observation the same probability.
 *
 * @param calls how many times an undefined function may use its arguments in one call; if empty, any number
 */
public record Equivalence(Verdict verdict, OptionalInt calls, Optional<Interruption> interruption) {
    public sealed interface Verdict {
        String name();
    }

    /** The proof is by the solver, or else by linear algebra on all states. */
    public record Equivalent(boolean bySolver) implements Verdict {
        @Override
        public String name() {
            return "equivalent";
        }
    }

    /** A complete play with concrete values, which has been run on both terms. */
    public record Different(List<Move> moves, Side left, Side right, boolean isShortest) implements Verdict {
        @Override
        public String name() {
            return "different";
        }
    }

    /** Every observation with at most so many moves has the same probability in both terms. */
    public record Unknown(String reason, int agreed) implements Verdict {
        @Override
        public String name() {
            return "unknown";
        }
    }

    /**
     * What one term does with the observation.
     *
     * @param places where one run makes the first moves; all of them if the probability is positive, and none if no run was found in time
     * @param turns the draws and calls of that run
     */
    public record Side(Rational probability, List<SourceRange> places, List<Extremes.Turn> turns) {}
}
