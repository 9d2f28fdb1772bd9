package org.playcount.analysis;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.playcount.analysis.engine.Engine;
import org.playcount.analysis.factors.FactorEngine;
import org.playcount.analysis.plays.PlaySearch;
import org.playcount.analysis.plays.PlayTotals;
import org.playcount.analysis.results.Bounds;
import org.playcount.analysis.results.EngineChoice;
import org.playcount.analysis.results.Estimate;
import org.playcount.analysis.results.Interruption;
import org.playcount.analysis.results.Listing;
import org.playcount.analysis.results.Method;
import org.playcount.analysis.results.PlayFilter;
import org.playcount.analysis.results.PlayRequest;
import org.playcount.analysis.results.Ranking;
import org.playcount.analysis.results.Reach;
import org.playcount.analysis.results.Reliability;
import org.playcount.analysis.sampling.Sampler;
import org.playcount.analysis.symbolic.SymbolicEngine;
import org.playcount.analysis.tables.TableEngine;
import org.playcount.base.Progress;
import org.playcount.base.SelfCheck;
import org.playcount.counting.ModelCounter;
import org.playcount.counting.builtin.BuiltinCounter;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.passes.Passes;
import org.playcount.games.term.BaseType;

/** Computes how likely a term is to fail. */
public final class ReliabilityAnalysis {
    // The share of the time limit that is kept for sampling, and the most.
    private static final int SAMPLING_SHARE = 15;
    private static final Duration LONGEST_SAMPLING = Duration.ofSeconds(2);

    private final Automaton automaton;
    private final Bounds bounds;
    private final ModelCounter counter;
    private final PlayRequest listed;
    private final Progress progress;
    private Automaton simplified;

    private ReliabilityAnalysis(
            Automaton automaton, Bounds bounds, ModelCounter counter, PlayRequest listed, Progress progress) {
        this.automaton = automaton;
        this.simplified = automaton;
        this.bounds = bounds;
        this.counter = counter;
        this.listed = listed;
        this.progress = progress;
    }

    /**
     * A limit, a cancel or a failing counter gives a result with more grey. With the built-in counter an engine finds the
     * totals. With any other, they are the sums of all plays as counted by it, which is the paper's method.
     *
     * @param automaton of a term that is not a variable, with bounded inputs and no unknown array length
     * @throws SelfCheck.Failed if a result cannot be right
     */
    public static Reliability analyse(
            Automaton automaton,
            Bounds bounds,
            EngineChoice engine,
            ModelCounter counter,
            PlayRequest listed,
            Progress progress) {
        if (automaton.type().result().kind() == BaseType.Kind.VAR
                || !automaton.unknowns().isEmpty()
                || automaton.inputs().stream().anyMatch(input -> input.domain() == null)) {
            throw new IllegalArgumentException("the term has no reliability");
        }
        progress.startOver();
        return new ReliabilityAnalysis(automaton, bounds, counter, listed, progress).run(engine);
    }

    private Reliability run(EngineChoice engine) {
        Duration sampling = Collections.min(List.of(progress.timeLimit().dividedBy(SAMPLING_SHARE), LONGEST_SAMPLING));
        Progress solving = progress.fork(sampling, spent -> false);
        Attempt attempt = attempt(engine, solving);
        progress.join(solving);
        Optional<Interruption> interruption = attempt.interruption;
        Optional<Estimate> estimate = Optional.empty();
        Listing listing = Listing.NONE;
        if (attempt.isDone() && listed.count() > 0) {
            // The totals are final by now, so running out of time only shortens the list.
            PlaySearch search = new PlaySearch(automaton, bounds, counter, Optional.empty(), progress);
            listing = new PlayListing(search, attempt.outcomes.totals(), bounds, solving.spent()).list(listed);
            interruption = search.counterFailure();
        } else if (!attempt.foundTotals
                && attempt.outcomes.totals().grey().signum() > 0
                && interruption.filter(Interruption::isLimit).isPresent()) {
            Duration spared = Collections.max(List.of(progress.timeLeft().minus(sampling), Duration.ZERO));
            estimate = Sampler.estimate(simplified, bounds, progress.fork(spared, spent -> false));
        }
        return new Reliability(
                attempt.outcomes,
                listing,
                automaton.assumes(),
                attempt.distribution,
                attempt.mean(),
                estimate,
                bounds,
                new Method(counter.name(), attempt.engine, attempt.rounded),
                interruption);
    }

    /** Factoring needs no passes, so it goes before them. */
    private Attempt attempt(EngineChoice engine, Progress solving) {
        Attempt factoring = Attempt.tryingFactors(automaton);
        if (counter instanceof BuiltinCounter
                && engine == EngineChoice.AUTO
                && EngineRace.suitsFactoring(automaton, solving.thresholds())) {
            factoring.run(bounds, solving);
            if (!factoring.declined) {
                return factoring;
            }
        }
        // If this is stopped, so is the attempt.
        Interruption.during(
                solving,
                () -> simplified = Passes.simplify(automaton, bounds.depth().isPresent(), solving));
        Attempt attempt = attemptSimplified(engine, solving);
        if (!attempt.foundTotals
                && factoring
                                .outcomes
                                .totals()
                                .confidence()
                                .compareTo(attempt.outcomes.totals().confidence())
                        > 0) {
            attempt.outcomes = factoring.outcomes;
        }
        return attempt;
    }

    private Attempt attemptSimplified(EngineChoice engine, Progress solving) {
        if (counter instanceof BuiltinCounter && engine == EngineChoice.AUTO) {
            return EngineRace.run(simplified, bounds, solving);
        }
        Attempt attempt = counter instanceof BuiltinCounter
                ? Attempt.by(engine, simplified)
                : new Attempt(automaton, Optional.empty(), (wanted, part) -> {
                    counter.selfTest(part);
                    return new PlayByPlay(
                            new PlayTotals(automaton, wanted, counter, part),
                            new SymbolicEngine().prepare(simplified, wanted, part),
                            part);
                });
        attempt.run(bounds, solving);
        return attempt;
    }

    /**
     * Finds the chance of each way with the engine that found a result, and hands over each as soon as it is known, so
     * that a limit loses only the rest.
     */
    public static void reach(
            Automaton automaton,
            Reliability result,
            List<Reach.Way> ways,
            Progress progress,
            Consumer<Reach> receiver) {
        Engine engine =
                switch (result.method().engine().orElse(EngineChoice.SYMBOLIC)) {
                    case TABLES -> new TableEngine();
                    case FACTORS -> new FactorEngine();
                    case SYMBOLIC, AUTO -> new SymbolicEngine();
                };
        Interruption.during(progress, () -> engine.reach(automaton, result.bounds(), ways, progress, receiver));
    }

    /** Searches anew for plays of a result, as far as a bounded effort finds them. With a filter, only for those that it picks. */
    public static Ranking plays(
            Automaton automaton,
            Reliability result,
            ModelCounter counter,
            PlayRequest listed,
            Optional<PlayFilter> filter,
            Progress progress) {
        PlaySearch search = new PlaySearch(automaton, result.bounds(), counter, filter, progress);
        return new PlayListing(search, result.totals(), result.bounds(), Long.MAX_VALUE).find(listed);
    }
}
