package org.playcount.analysis.factors;

import org.playcount.analysis.engine.Computation;
import org.playcount.analysis.engine.Engine;
import org.playcount.analysis.engine.Query;
import org.playcount.analysis.results.EngineId;
import org.playcount.base.Budget;
import org.playcount.base.Threshold;

/**
 * The engine for many small variables in bounded loops: exact inference on the unrolled term's Bayesian network.
 *
 * @param onTrial whether to decline a term with few draws, which another engine does better
 */
public record FactorEngine(boolean onTrial) implements Engine {
    /** A term is declined if the key of a factor's row has more bits. */
    public static final Threshold FACTOR_BITS = new Threshold("FACTOR_BITS", 16, 64);

    @Override
    public EngineId id() {
        return EngineId.FACTORS;
    }

    @Override
    public Computation start(Query query, Budget budget) {
        return new Inference(query, onTrial, budget);
    }
}
