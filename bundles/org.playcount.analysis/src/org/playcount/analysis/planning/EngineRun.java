package org.playcount.analysis.planning;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.playcount.analysis.engine.Computation;
import org.playcount.analysis.engine.Declined;
import org.playcount.analysis.engine.Engine;
import org.playcount.analysis.engine.Query;
import org.playcount.analysis.results.Bounds;
import org.playcount.analysis.results.Distribution;
import org.playcount.analysis.results.Interruption;
import org.playcount.analysis.results.Mean;
import org.playcount.analysis.results.Outcomes;
import org.playcount.analysis.results.Totals;
import org.playcount.base.Budget;
import org.playcount.base.numbers.Rational;
import org.playcount.games.symbolic.Interval;
import org.playcount.games.tails.ResultTail;

/** Runs one engine on a query, until all wanted digits are known. Afterwards it holds nothing of the engine's memory. */
final class EngineRun {
    // Without digits, a mean that rests on a tail bound is narrowed to this share of its size, for so many times the
    // work.
    private static final Rational MEAN_TOLERANCE = Rational.of(1, 100_000_000);
    private static final int NARROWING_EFFORT = 8;

    private final Engine engine;
    private final Query query;
    private final Budget budget;
    private final Consumer<Findings> snapshots;
    private Findings found;
    private Optional<ResultTail> tail = Optional.empty();
    private @Nullable Computation underWay;

    /** @param snapshots now and then gets what a stop at that moment would leave */
    EngineRun(Engine engine, Query query, Budget budget, Consumer<Findings> snapshots) {
        this.engine = engine;
        this.query = query;
        this.budget = budget;
        this.snapshots = snapshots;
        this.found = Findings.none(engine.id(), query.automaton());
    }

    /** To be called once. */
    Answer run(long work) {
        try {
            Optional<Interruption> stop = Interruption.during(
                    budget,
                    () -> budget.runWithin(
                            work, () -> budget.runWithSnapshots(this::findAllDigits, () -> snapshots.accept(soFar()))));
            return stop.<Answer>map(cause -> new Answer.Partial(
                            soFar(),
                            cause.isLimit()
                                    ? cause.because(
                                            Optional.ofNullable(underWay).map(Computation::bottleneck))
                                    : cause))
                    .orElseGet(() -> new Answer.Done(found));
        } catch (Declined declined) {
            return new Answer.Withdrawn(soFar(), "declined, since " + declined.getMessage());
        } finally {
            underWay = null;
        }
    }

    private void findAllDigits() {
        // An engine is not to blame for a limit that struck before it began.
        budget.poll();
        Bounds bounds = query.bounds();
        long start = budget.spent();
        find(bounds);
        if (bounds.depth().isPresent()) {
            return;
        } else if (found.lacksTail()) {
            tail = ResultTail.of(query.automaton(), budget);
            found = tail.map(found::within).orElse(found);
        }
        // The grey that an endless loop leaves may hide digits that are wanted.
        while (bounds.digits().isPresent() && lacksDigits(bounds)) {
            find(bounds.withNegligible(
                    found.totals().grey().times(found.totals().grey())));
        }
        if (bounds.digits().isEmpty() && tail.isPresent()) {
            narrowMean(bounds, budget.spent() - start);
        }
    }

    /** Follows an endless loop further, if that takes little more work and the mean lacks some of the digits that are shown. */
    private void narrowMean(Bounds bounds, long workSoFar) {
        Findings before = found;
        Rational low = before.mean().flatMap(Mean::low).orElseThrow();
        Rational high = before.mean().flatMap(Mean::high).orElseThrow();
        Rational wanted = Collections.max(List.of(low.negate(), high)).times(MEAN_TOLERANCE);
        if (before.mean().orElseThrow().hasKnownSign() && high.minus(low).compareTo(wanted) > 0) {
            // The bound on the mean falls a little more slowly than grey does.
            Rational grey = before.totals()
                    .grey()
                    .times(wanted.dividedBy(high.minus(low)))
                    .times(Rational.of(1, 16));
            Bounds finer = bounds.withNegligible(
                    Rational.of(BigInteger.ONE, grey.denominator().divide(grey.numerator())));
            found = budget.tryWithin(NARROWING_EFFORT * workSoFar, () -> find(finer)) ? found : before;
        }
    }

    private void find(Bounds bounds) {
        Optional<Computation> next = Optional.of(engine.start(query.with(bounds), budget));
        for (; next.isPresent(); next = next.get().refined()) {
            Computation computation = next.get();
            underWay = computation;
            Outcomes outcomes = computation.run();
            boolean hasResults = query.automaton().type().result().hasValue()
                    && computation.estimate().isEmpty();
            // A distribution that is known is not given up for totals alone.
            if (found.distribution().isEmpty() || !hasResults) {
                take(findings(computation, outcomes, true, Optional.empty()));
            }
            if (hasResults) {
                take(findings(computation, outcomes, true, computation.distribution(outcomes.totals())));
            }
        }
    }

    private void take(Findings later) {
        found = tail.map(later::within).orElse(later).improvedBy(found);
        snapshots.accept(found);
    }

    private Findings soFar() {
        if (found.settled() || underWay == null) {
            return found;
        }
        Outcomes outcomes = underWay.soFar();
        return findings(
                underWay,
                outcomes,
                false,
                query.automaton().type().result().hasValue()
                        ? underWay.distributionSoFar(outcomes.totals())
                        : Optional.empty());
    }

    private Findings findings(
            Computation computation, Outcomes outcomes, boolean settled, Optional<Distribution> distribution) {
        Interval results = computation
                .results()
                .filter(any -> distribution.isPresent())
                .orElse(query.automaton().results());
        return new Findings(
                engine.id(),
                outcomes,
                settled,
                settled && computation.wasRounded() && query.bounds().digits().isEmpty(),
                distribution,
                computation
                        .mean()
                        .or(() -> Findings.meanOf(query.automaton(), outcomes.totals(), distribution, results)),
                computation.estimate());
    }

    /** A mean with an infinite end, or that may be 0, has no digits to wait for. */
    private boolean lacksDigits(Bounds bounds) {
        Totals totals = found.totals();
        return totals.grey().signum() > 0
                && (!bounds.hasDigits(totals, totals.grey())
                        || (found.distribution().isPresent()
                                && found.mean()
                                        .filter(mean -> mean.hasKnownSign() && !bounds.hasDigits(mean))
                                        .isPresent()));
    }

    boolean isBoundToEnd() {
        return underWay != null && underWay.isBoundToEnd();
    }

    /** See {@link Computation#lastBlowUp}. Once the totals are found, plays have nothing to add. */
    long lastBlowUp() {
        return underWay == null || found.settled() ? -1 : underWay.lastBlowUp();
    }
}
