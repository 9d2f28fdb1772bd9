package org.playcount.analysis;

import java.util.List;
import java.util.Optional;
import org.playcount.analysis.engine.Engine;
import org.playcount.analysis.plays.Focus;
import org.playcount.analysis.plays.PlaySearch;
import org.playcount.counting.ModelCounter;
import org.playcount.counting.Progress;
import org.playcount.counting.Rational;
import org.playcount.counting.SelfCheck;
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
    private final Ledger ledger = new Ledger();
    private Optional<PlaySearch> search = Optional.empty();
    private Optional<Tally> tally = Optional.empty();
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
            interruption = Interruption.during(progress, this::listPlays)
                    .filter(late -> late.cause() == Interruption.Cause.COUNTER_FAILED);
        }
        Tally known = tally.orElseGet(() -> ledger.soFar(progress.thresholds()));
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
        Optional<Engine> finished = Optional.empty();
        if (counter instanceof BuiltinCounter) {
            PlayRace race = new PlayRace(() -> newSearch(new Ledger()), bounds, progress);
            Engine engine = new Engine(automaton, bounds, ledger, race::offerTurn, progress);
            race.against(engine::run);
            search = race.winner();
            finished = Optional.of(engine).filter(won -> search.isEmpty());
        } else {
            counter.selfTest(progress);
            search = Optional.of(newSearch(ledger));
            search.get().findTotals(progress::report);
        }
        tally = Optional.of(search.map(PlaySearch::tally).orElseGet(ledger::close));
        if (automaton.type().result().hasValue()) {
            Totals totals = tally.get().totals();
            Optional<Distribution> found =
                    finished.or(() -> engineAgreeingWith(totals)).map(engine -> engine.distribution(totals.success()));
            mean = meanOf(found.flatMap(Distribution::expectation), totals);
            distribution = found;
        }
    }

    /** Plays give no distribution. After endlessly many the engine leaves other grey, and its rows would not add up. */
    private Optional<Engine> engineAgreeingWith(Totals byPlays) {
        Ledger second = new Ledger();
        Engine engine = new Engine(automaton, bounds, second, () -> {}, progress);
        engine.run();
        Totals totals = second.close().totals();
        SelfCheck.require(totals.isCompatibleWith(byPlays), "the plays and the engine give different totals");
        return Optional.of(engine).filter(agreeing -> totals.success().equals(byPlays.success()));
    }

    private Optional<Mean> meanOf(Optional<Rational> expectation, Totals totals) {
        BaseType type = automaton.type().result();
        return type.hasValue()
                        && type.sort() == Sort.INT
                        && (totals.success().signum() > 0 || totals.grey().signum() > 0)
                ? Optional.of(Mean.of(expectation, totals, automaton.results()))
                : Optional.empty();
    }

    private void listPlays() {
        search = search.or(() -> Optional.of(newSearch(new Ledger())));
        search.orElseThrow().finishListing();
    }

    private PlaySearch newSearch(Ledger credited) {
        return new PlaySearch(automaton, bounds, counter, listed, Optional.empty(), credited, progress);
    }

    /** The most probable plays that the focus picks, as far as a bounded effort finds them. */
    public static List<Play> plays(
            Automaton automaton, Bounds bounds, ModelCounter counter, int listed, Focus focus, Progress progress) {
        PlaySearch search =
                new PlaySearch(automaton, bounds, counter, listed, Optional.of(focus), new Ledger(), progress);
        Interruption.during(progress, search::finishListing);
        return search.plays();
    }
}
