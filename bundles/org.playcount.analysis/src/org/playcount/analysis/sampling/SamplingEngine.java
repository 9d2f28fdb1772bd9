package org.playcount.analysis.sampling;

import org.playcount.analysis.engine.Computation;
import org.playcount.analysis.engine.Engine;
import org.playcount.analysis.engine.Query;
import org.playcount.analysis.results.EngineId;
import org.playcount.base.Budget;

/**
 * Monte Carlo simulation. It proves nothing, so its totals are all grey; it gives an estimate beside them.
 *
 * @param asked whether to make all the query's runs, or only as many as fit into the time that is left
 */
public record SamplingEngine(boolean asked) implements Engine {
    @Override
    public EngineId id() {
        return EngineId.SAMPLING;
    }

    @Override
    public Computation start(Query query, Budget budget) {
        return new Sampler(query, asked, budget);
    }
}
