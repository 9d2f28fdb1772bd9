package org.playcount.analysis.plays;

import org.playcount.analysis.engine.Computation;
import org.playcount.analysis.engine.Engine;
import org.playcount.analysis.engine.Query;
import org.playcount.analysis.results.EngineId;
import org.playcount.base.Budget;
import org.playcount.counting.ModelCounter;

/**
 * The paper's method as an engine: the totals are sums over plays, whose conditions a model counter counts. It finds no
 * distribution. With the built-in counter it declines where it would leave more grey than the symbolic engine.
 */
public record PlayEngine(ModelCounter counter) implements Engine {
    @Override
    public EngineId id() {
        return EngineId.PLAYS;
    }

    @Override
    public Computation start(Query query, Budget budget) {
        return new PlayTotals(query.automaton(), query.bounds(), counter, budget);
    }
}
