package org.playcount.analysis;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.playcount.analysis.engine.Computation;
import org.playcount.analysis.plays.PlaySearch;
import org.playcount.analysis.results.Bounds;
import org.playcount.analysis.results.Distribution;
import org.playcount.analysis.results.Interruption;
import org.playcount.analysis.results.Mean;
import org.playcount.analysis.results.Outcomes;
import org.playcount.analysis.results.Play;
import org.playcount.analysis.results.PlayFilter;
import org.playcount.analysis.results.Reach;
import org.playcount.analysis.results.Reliability;
import org.playcount.analysis.results.Totals;
import org.playcount.analysis.symbolic.SymbolicEngine;
import org.playcount.base.Progress;
import org.playcount.base.SelfCheck;
import org.playcount.base.numbers.Rational;
import org.playcount.counting.ModelCounter;
import org.playcount.counting.builtin.BuiltinCounter;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.term.BaseType;
import org.playcount.games.term.Sort;

/** Computes how likely a term is to fail. */
public final class ReliabilityAnalysis {
    private final Automaton automaton;
    private final Bounds bounds;
    private final ModelCounter counter;
    private final int listed;
    private final Progress progress;
    private Optional<Computation> computation = Optional.empty();
    private Optional<PlaySearch> search = Optional.empty();
    private Optional<Outcomes> outcomes = Optional.empty();
    private Optional<Distribution> distribution = Optional.empty();
    private Optional<Mean> mean = Optional.empty();

    private ReliabilityAnalysis(
            Automaton automaton, Bounds bounds, ModelCounter counter, int listed, Progress progress) {
        this.automaton = automaton;
        this.bounds = bounds;
        this.counter = counter;
        this.listed = listed;
        this.progress = progress;
    }

    /**
     * A limit, a cancel or a failing counter gives a result with more grey. With the built-in counter the
     * engine finds the totals. With any other, they are the sums of all plays as counted by it, which is the paper's method.
     *
     * @param automaton of a term that is not a variable, with bounded inputs and no unknown array length
     * @param listed how many of the most probable plays to list
     * @throws SelfCheck.Failed if a result cannot be right
     */
    public static Reliability analyse(
            Automaton automaton, Bounds bounds, ModelCounter counter, int listed, Progress progress) {
        if (automaton.type().result().kind() == BaseType.Kind.VAR
                || !automaton.unknowns().isEmpty()
                || automaton.inputs().stream().anyMatch(input -> input.domain() == null)) {
            throw new IllegalArgumentException("the term has no reliability");
        }
        return new ReliabilityAnalysis(automaton, bounds, counter, listed, progress).run();
    }

    private Reliability run() {
        Optional<Interruption> interruption = Interruption.during(progress, this::findFigures);
        if (interruption.isEmpty() && listed > 0) {
            // The totals are final by now, so running out of time only shortens the list.
            interruption = Interruption.during(progress, () -> search().finishListing())
                    .filter(late -> late.cause() == Interruption.Cause.COUNTER_FAILED);
        }
        Outcomes known =
                outcomes.orElseGet(() -> computation.map(Computation::soFar).orElse(Outcomes.UNKNOWN));
        return new Reliability(
                known,
                search.map(PlaySearch::plays).orElse(List.of()),
                automaton.assumes(),
                distribution,
                mean.or(() -> meanOf(Optional.empty(), known.totals())),
                bounds,
                counter.name(),
                interruption);
    }

    private void findFigures() {
        if (counter instanceof BuiltinCounter) {
            computation = Optional.of(new PlayRace(automaton, bounds, progress));
        } else {
            counter.selfTest(progress);
            computation = Optional.of(
                    new PlayByPlay(search(), new SymbolicEngine().prepare(automaton, bounds, progress), progress));
        }
        outcomes = Optional.of(computation.get().run());
        if (automaton.type().result().hasValue()) {
            Totals totals = outcomes.get().totals();
            Optional<Distribution> found = computation.get().distribution(totals);
            mean = meanOf(found.flatMap(Distribution::expectation), totals);
            distribution = found;
        }
    }

    private Optional<Mean> meanOf(Optional<Rational> expectation, Totals totals) {
        BaseType type = automaton.type().result();
        return type.hasValue()
                        && type.sort() == Sort.INT
                        && (totals.success().signum() > 0 || totals.grey().signum() > 0)
                ? Optional.of(Mean.of(expectation, totals, automaton.results()))
                : Optional.empty();
    }

    private PlaySearch search() {
        search = search.or(
                () -> Optional.of(new PlaySearch(automaton, bounds, counter, listed, Optional.empty(), progress)));
        return search.orElseThrow();
    }

    /** Hands over the chance of each way as soon as it is known, so that a limit loses only the rest. */
    public static void reach(
            Automaton automaton, Bounds bounds, List<Reach.Way> ways, Progress progress, Consumer<Reach> receiver) {
        Interruption.during(progress, () -> new SymbolicEngine().reach(automaton, bounds, ways, progress, receiver));
    }

    /** The most probable plays that the filter picks, as far as a bounded effort finds them. */
    public static List<Play> plays(
            Automaton automaton,
            Bounds bounds,
            ModelCounter counter,
            int listed,
            PlayFilter filter,
            Progress progress) {
        PlaySearch search = new PlaySearch(automaton, bounds, counter, listed, Optional.of(filter), progress);
        Interruption.during(progress, search::finishListing);
        return search.plays();
    }
}
