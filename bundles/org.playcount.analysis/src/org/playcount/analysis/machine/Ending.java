package org.playcount.analysis.machine;

import java.math.BigInteger;
import org.playcount.analysis.results.Outcome;
import org.playcount.games.automaton.Step;

/** How a run ends. */
public sealed interface Ending {
    Outcome outcome();

    /** An ending that is no failure, and has no result. */
    record Plain(Outcome outcome) implements Ending {}

    /** The run met a number that is too long to work out. */
    record TooLong() implements Ending {
        @Override
        public Outcome outcome() {
            return Outcome.GREY;
        }
    }

    record Failure(Step.Fail place) implements Ending {
        @Override
        public Outcome outcome() {
            return Outcome.UNSAFE;
        }
    }

    record Answer(BigInteger value) implements Ending {
        @Override
        public Outcome outcome() {
            return Outcome.SAFE;
        }
    }
}
