package org.playcount.analysis.parametric;

import org.jspecify.annotations.Nullable;
import org.playcount.analysis.chains.MarkovChain;
import org.playcount.analysis.machine.StateTable;
import org.playcount.analysis.results.EngineId;
import org.playcount.analysis.results.Outcome;
import org.playcount.base.numbers.Rational;

/** How an engine finds the states of a {@link ParametricChain}. It numbers the states and the endings as it likes. */
public interface StateSpace {
    /** Receives the edges out of a state. */
    interface Edges {
        void add(long target, int chanceId);
    }

    EngineId engine();

    long start();

    /** Null for a state that is no ending. */
    @Nullable
    Outcome outcomeOf(long state);

    /** Null for a state at which no lot is tossed. */
    @Nullable
    Toss tossAt(long state);

    long after(long toss, int way);

    /** What a run collects at a state that is no toss. */
    Rational rewardAt(long state);

    /** Gives the edges of a state that is no toss, with the ids that the space's chain has for their chances. */
    void expand(long state, Edges edges);

    /** The chain that is being written. */
    MarkovChain chain();

    /** What there was too much of, as a clause for the user. */
    String bottleneck(StateTable states);
}
