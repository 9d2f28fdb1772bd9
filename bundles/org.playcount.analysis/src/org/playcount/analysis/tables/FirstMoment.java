package org.playcount.analysis.tables;

import java.math.RoundingMode;
import java.util.Optional;
import java.util.function.Function;
import org.playcount.analysis.chains.RewardBounds;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.passes.Accumulators;

/**
 * Encloses the sum of a term's results times their chances. Rounding all weights one way gives a bound only if none is negative,
 * so where anything is rounded, the positive and the negative part of the sum are bounded apart.
 */
final class FirstMoment {
    private final Automaton automaton;
    private final TableJob job;
    private final Accumulators.Moment whole;
    private final MomentTable table;

    FirstMoment(Automaton automaton, Accumulators.Moment whole, TableJob job) {
        this.automaton = automaton;
        this.job = job;
        this.whole = whole;
        this.table = new MomentTable(whole, RoundingMode.FLOOR, job);
    }

    boolean hasManyResults() {
        return table.hasManyResults();
    }

    Optional<RewardBounds.Ends> inFloats() {
        return bySigns(MomentTable::bound);
    }

    /** Both ends are the same, unless a long loop was rounded. */
    Optional<RewardBounds.Ends> inFractions() {
        Function<MomentTable, Optional<RewardBounds.Ends>> exactly =
                any -> any.solve().map(sum -> new RewardBounds.Ends(sum, sum));
        return table.wasRounded() ? bySigns(exactly) : exactly.apply(table);
    }

    private Optional<RewardBounds.Ends> bySigns(Function<MomentTable, Optional<RewardBounds.Ends>> solver) {
        if (!table.hasNegativeWeights()) {
            return enclose(whole, table, solver);
        }
        return part(true, solver)
                .flatMap(positive -> part(false, solver)
                        .map(negative -> new RewardBounds.Ends(
                                positive.low().minus(negative.high()),
                                positive.high().minus(negative.low()))));
    }

    private Optional<RewardBounds.Ends> part(
            boolean positive, Function<MomentTable, Optional<RewardBounds.Ends>> solver) {
        Accumulators.Moment part = Accumulators.part(automaton, positive, job.budget);
        return enclose(part, new MomentTable(part, RoundingMode.FLOOR, job), solver);
    }

    private Optional<RewardBounds.Ends> enclose(
            Accumulators.Moment moment, MomentTable floor, Function<MomentTable, Optional<RewardBounds.Ends>> solver) {
        return solver.apply(floor)
                .flatMap(below -> floor.wasRounded()
                        ? solver.apply(new MomentTable(moment, RoundingMode.CEILING, job))
                                .map(above -> new RewardBounds.Ends(below.low(), above.high()))
                        : Optional.of(below));
    }
}
