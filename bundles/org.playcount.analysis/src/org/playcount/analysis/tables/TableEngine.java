package org.playcount.analysis.tables;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.playcount.analysis.engine.Computation;
import org.playcount.analysis.engine.Engine;
import org.playcount.analysis.results.Bounds;
import org.playcount.analysis.results.Outcomes;
import org.playcount.analysis.results.Reach;
import org.playcount.analysis.results.Reliability;
import org.playcount.base.Progress;
import org.playcount.base.numbers.Rational;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.automaton.Step;
import org.playcount.games.passes.Accumulators;
import org.playcount.games.passes.Passes;

/** The engine for small values, non-linear updates, arrays and many states. */
public final class TableEngine implements Engine {
    @Override
    public Computation prepare(Automaton automaton, Bounds bounds, Progress progress) {
        return new Accumulation(automaton, bounds, progress);
    }

    /** If the term's result is made of accumulators. */
    public static Optional<Accumulators.Moment> firstMoment(Automaton automaton, Bounds bounds, Progress progress) {
        return automaton.type().result().isInteger() && bounds.depth().isEmpty()
                ? Accumulators.moment(automaton, 1, progress)
                : Optional.empty();
    }

    /** Each way gets a table of its own, in which taking it is a failure, and from which all that comes after is gone. */
    @Override
    public void reach(
            Automaton automaton, Bounds bounds, List<Reach.Way> ways, Progress progress, Consumer<Reach> receiver) {
        for (Reach.Way way : ways) {
            Step.Fail taken = new Step.Fail(Step.Failure.ABORT, way.guard());
            Automaton stopping = Passes.failingAfter(
                    automaton, branch -> Reach.Way.of(branch).equals(Optional.of(way)), taken, progress);
            if (stopping.transitions().stream()
                    .noneMatch(transition -> transition.steps().contains(taken))) {
                receiver.accept(new Reach(way, Rational.ZERO, Rational.ZERO));
                continue;
            }
            Outcomes outcomes = new Tabulation(
                            Passes.simplify(
                                    Accumulators.withoutResult(stopping, progress),
                                    bounds.depth().isPresent(),
                                    progress),
                            bounds,
                            progress)
                    .run();
            receiver.accept(new Reach(
                    way,
                    outcomes.failures().stream()
                            .filter(failure -> failure.place().equals(taken))
                            .map(Reliability.Failure::probability)
                            .findFirst()
                            .orElse(Rational.ZERO),
                    outcomes.totals().grey()));
        }
    }
}
