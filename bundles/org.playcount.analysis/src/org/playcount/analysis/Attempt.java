package org.playcount.analysis;

import java.util.Optional;
import java.util.function.BiFunction;
import org.playcount.analysis.engine.Computation;
import org.playcount.analysis.factors.FactorEngine;
import org.playcount.analysis.factors.Unfactorable;
import org.playcount.analysis.results.Bounds;
import org.playcount.analysis.results.Distribution;
import org.playcount.analysis.results.EngineChoice;
import org.playcount.analysis.results.Interruption;
import org.playcount.analysis.results.Mean;
import org.playcount.analysis.results.Outcomes;
import org.playcount.analysis.results.Totals;
import org.playcount.analysis.tables.TableEngine;
import org.playcount.base.Progress;
import org.playcount.base.numbers.Rational;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.symbolic.Interval;

/** One method's attempt at a term's figures, and what it has found. It holds on to nothing of the work. */
final class Attempt {
    Optional<EngineChoice> engine;
    Outcomes outcomes = Outcomes.UNKNOWN;
    boolean foundTotals;
    boolean rounded;
    boolean declined;
    Optional<Distribution> distribution = Optional.empty();
    Optional<Interruption> interruption = Optional.empty();

    private final Automaton automaton;
    private final BiFunction<Bounds, Progress, Computation> method;
    private Optional<Mean> mean = Optional.empty();
    private Optional<Computation> underWay = Optional.empty();

    Attempt(Automaton automaton, Optional<EngineChoice> engine, BiFunction<Bounds, Progress, Computation> method) {
        this.automaton = automaton;
        this.engine = engine;
        this.method = method;
    }

    static Attempt by(EngineChoice engine, Automaton automaton) {
        return new Attempt(
                automaton,
                Optional.of(engine),
                switch (engine) {
                    case TABLES -> (bounds, progress) -> new TableEngine().prepare(automaton, bounds, progress);
                    case FACTORS -> (bounds, progress) -> new FactorEngine().prepare(automaton, bounds, progress);
                    case SYMBOLIC, AUTO -> (bounds, progress) -> new PlayRace(automaton, bounds, progress);
                });
    }

    /** By the factor engine, which may decline. */
    static Attempt tryingFactors(Automaton automaton) {
        return new Attempt(
                automaton,
                Optional.of(EngineChoice.FACTORS),
                (bounds, progress) -> FactorEngine.prepareTrial(automaton, bounds, progress));
    }

    void run(Bounds bounds, Progress progress) {
        interruption = Interruption.during(progress, () -> {
            try {
                find(bounds, progress);
            } catch (Unfactorable unsuitable) {
                declined = true;
                return;
            }
            // The grey that an endless loop leaves may hide digits that are wanted.
            while (bounds.digits().isPresent() && bounds.depth().isEmpty() && lacksDigits(bounds)) {
                Rational grey = outcomes.totals().grey();
                find(bounds.withNegligible(grey.times(grey)), progress);
            }
        });
        if (!foundTotals) {
            outcomes = underWay.map(Computation::soFar).orElse(outcomes);
            mean = underWay.flatMap(Computation::mean);
        }
        interruption =
                interruption.map(stop -> stop.isLimit() ? stop.because(underWay.map(Computation::bottleneck)) : stop);
        engine = underWay.flatMap(Computation::substitute).or(() -> engine);
        underWay = Optional.empty();
    }

    private void find(Bounds bounds, Progress progress) {
        Computation computation = method.apply(bounds, progress);
        underWay = Optional.of(computation);
        outcomes = computation.run();
        foundTotals = true;
        rounded = computation.wasRounded() && bounds.digits().isEmpty();
        distribution = Optional.empty();
        mean = Optional.empty();
        if (automaton.type().result().hasValue()) {
            Optional<Distribution> found = computation.distribution(outcomes.totals());
            mean = computation
                    .mean()
                    .or(() -> meanOf(
                            found.flatMap(Distribution::expectation),
                            computation.results().orElse(automaton.results())));
            distribution = found;
        }
    }

    /** A mean with an infinite end, or that may be 0, has no digits to wait for. */
    private boolean lacksDigits(Bounds bounds) {
        Totals totals = outcomes.totals();
        return totals.grey().signum() > 0
                && (!bounds.hasDigits(totals, totals.grey())
                        || (distribution.isPresent()
                                && mean.filter(Mean::hasKnownSign)
                                        .filter(known -> !bounds.hasDigits(known))
                                        .isPresent()));
    }

    /** For an integer expression that may succeed. */
    Optional<Mean> mean() {
        return mean.or(() -> meanOf(Optional.empty(), automaton.results()));
    }

    private Optional<Mean> meanOf(Optional<Rational> expectation, Interval results) {
        Totals totals = outcomes.totals();
        return automaton.type().result().isInteger()
                        && (totals.success().signum() > 0 || totals.grey().signum() > 0)
                ? Optional.of(Mean.of(expectation, totals, results))
                : Optional.empty();
    }

    boolean isBoundToEnd() {
        return underWay.filter(Computation::isBoundToEnd).isPresent();
    }

    boolean isDone() {
        return interruption.isEmpty();
    }

    boolean ranOutOfMemory() {
        return wasStoppedBy(Interruption.Cause.MEMORY_LIMIT);
    }

    boolean wasCancelled() {
        return wasStoppedBy(Interruption.Cause.CANCELLED);
    }

    private boolean wasStoppedBy(Interruption.Cause cause) {
        return interruption.filter(stop -> stop.cause() == cause).isPresent();
    }
}
