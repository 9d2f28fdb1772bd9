package org.playcount.analysis.symbolic;

import java.util.Optional;
import org.playcount.analysis.engine.Computation;
import org.playcount.analysis.engine.Engine;
import org.playcount.analysis.engine.Query;
import org.playcount.analysis.results.Bounds;
import org.playcount.analysis.results.Distribution;
import org.playcount.analysis.results.EngineId;
import org.playcount.analysis.results.Outcomes;
import org.playcount.analysis.results.Totals;
import org.playcount.base.Budget;

/**
 * The engine for wide inputs: symbolic execution with state merging, on piecewise polynomial densities. It sums out
 * dead symbols, merges equal configurations, and solves recurring configurations as a Markov chain.
 */
public final class SymbolicEngine implements Engine {
    @Override
    public EngineId id() {
        return EngineId.SYMBOLIC;
    }

    @Override
    public Computation start(Query query, Budget budget) {
        Bounds bounds = query.bounds();
        Densities densities = new Densities(budget);
        Frontier frontier = new Frontier(densities);
        return new Computation() {
            @Override
            public Outcomes run() {
                WeakTopologicalOrder order =
                        new WeakTopologicalOrder(query.automaton().withLoopHeads(), bounds, budget.thresholds());
                Propagation.whole(new Stepper(order, bounds, densities, drawn -> false, budget), frontier);
                return frontier.ledger().close(bounds);
            }

            @Override
            public Outcomes soFar() {
                return frontier.ledger().soFar(budget.thresholds());
            }

            @Override
            public Optional<Distribution> distribution(Totals totals) {
                return Optional.of(new ResultDistribution(densities)
                        .of(frontier, query.automaton().withLoopHeads(), totals));
            }

            @Override
            public long lastBlowUp() {
                return densities.lastSplitByResidues();
            }

            @Override
            public String bottleneck() {
                return densities.bottleneck();
            }
        };
    }
}
