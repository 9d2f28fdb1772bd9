package org.playcount.analysis.machine;

import java.math.BigInteger;
import org.playcount.analysis.results.Outcome;
import org.playcount.games.automaton.Step;

/** How a run ends. */
public sealed interface Ending {
    Outcome outcome();

    /** Other than by a failure, and without a result. */
    record Plain(Outcome outcome) implements Ending {}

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
