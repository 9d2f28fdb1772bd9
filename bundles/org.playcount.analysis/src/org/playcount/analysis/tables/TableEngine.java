package org.playcount.analysis.tables;

import java.util.Optional;
import org.playcount.analysis.engine.Computation;
import org.playcount.analysis.engine.Distributions;
import org.playcount.analysis.engine.Engine;
import org.playcount.analysis.engine.Query;
import org.playcount.analysis.results.Bounds;
import org.playcount.analysis.results.EngineId;
import org.playcount.base.Budget;
import org.playcount.base.Threshold;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.passes.Accumulators;
import org.playcount.games.symbolic.Interval;

/** Explicit-state probabilistic model checking: the engine for small values, non-linear updates and arrays. */
public final class TableEngine implements Engine {
    /** The states that a table has when it is first solved, to see what is known. */
    public static final Threshold FIRST_CHECKPOINT = new Threshold("FIRST_CHECKPOINT", 1, 16);
    /** A table that is not complete after this much work may be cut off where its grey is negligible. */
    public static final Threshold FINITE_TABLE_WORK = new Threshold("FINITE_TABLE_WORK", 0, 300_000);

    @Override
    public EngineId id() {
        return EngineId.TABLES;
    }

    @Override
    public Computation start(Query query, Budget budget) {
        return new TableComputation(query.automaton(), new TableJob(query.bounds(), budget, true), false);
    }

    /** The term rewritten for its mean, if its result is made of accumulators, and may have too many values to list. */
    public static Optional<Accumulators.Moment> firstMoment(Automaton automaton, Bounds bounds, Budget budget) {
        Interval results = automaton.results();
        boolean fewResults = results.least() != null
                && results.greatest() != null
                && budget.thresholds().admit(results.finite().size(), Distributions.RESULTS_LISTED);
        return automaton.type().result().isInteger() && bounds.depth().isEmpty() && !fewResults
                ? Accumulators.moment(automaton, 1, budget)
                : Optional.empty();
    }
}
