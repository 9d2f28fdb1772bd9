package org.playcount.analysis.engine;

import org.playcount.analysis.results.EngineId;
import org.playcount.base.Budget;

/**
 * A method that answers queries. An engine never calls another; where it does not suit, its computation throws
 * {@link Declined}. An instance keeps nothing between queries, and any thread may use it.
 */
public interface Engine {
    EngineId id();

    /** Does no work yet. */
    Computation start(Query query, Budget budget);
}
