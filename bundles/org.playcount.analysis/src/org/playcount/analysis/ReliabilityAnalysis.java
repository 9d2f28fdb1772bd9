package org.playcount.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.playcount.analysis.engine.Engine;
import org.playcount.analysis.plays.Focus;
import org.playcount.analysis.plays.PlaySearch;
import org.playcount.counting.ModelCounter;
import org.playcount.counting.Progress;
import org.playcount.counting.builtin.BuiltinCounter;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.term.BaseType;

/** Computes how likely a term is to fail. */
public final class ReliabilityAnalysis {
    private ReliabilityAnalysis() {}

    /**
     * Always returns: a limit, a cancel or a failing counter gives a result with more grey. With the built-in counter the
     * engine finds the totals. With any other, they are the sums of all plays as counted by it, which is the paper's method.
     *
     * @param automaton of a term that is not a variable, with bounded inputs and no unknown array length
     * @param listed how many of the most probable plays to list
     */
    public static Reliability analyse(
            Automaton automaton, Bounds bounds, ModelCounter counter, int listed, Progress progress) {
        if (automaton.type().result().kind() == BaseType.Kind.VAR
                || !automaton.unknowns().isEmpty()
                || automaton.inputs().stream().anyMatch(input -> input.domain() == null)) {
            throw new IllegalArgumentException("the term has no reliability");
        }
        Supplier<PlaySearch> newSearch =
                () -> new PlaySearch(automaton, bounds, counter, listed, Optional.empty(), progress);
        PlayRace race = new PlayRace(newSearch, bounds, progress);
        Engine engine = new Engine(automaton, bounds, race::offerTurn, progress);
        PlaySearch planned = newSearch.get();
        boolean builtin = counter instanceof BuiltinCounter;
        Optional<Interruption> interruption = Interruption.during(
                builtin
                        ? () -> race.against(engine::run)
                        : () -> {
                            counter.selfTest(progress);
                            planned.findTotals(progress::report);
                        });
        PlaySearch search = race.winner().orElse(planned);
        boolean byPlays = !builtin || race.winner().isPresent();
        Totals totals = byPlays ? search.totals() : engine.totals();
        List<Reliability.Failure> failures = (byPlays ? search.failures() : engine.failures())
                .entrySet().stream()
                        .map(entry -> new Reliability.Failure(entry.getKey(), entry.getValue()))
                        .sorted(Comparator.<Reliability.Failure>comparingInt(
                                        failure -> failure.place().range().offset())
                                .thenComparingInt(
                                        failure -> failure.place().range().length()))
                        .toList();
        List<Distribution> distribution = new ArrayList<>();
        if (interruption.isEmpty() && automaton.type().result().hasValue()) {
            interruption = Interruption.during(() -> {
                Engine finished = byPlays ? new Engine(automaton, bounds, () -> {}, progress) : engine;
                if (byPlays) {
                    finished.run();
                }
                // After endlessly many plays the two methods leave different grey, and the rows would not add up.
                if (finished.totals().success().equals(totals.success())) {
                    distribution.add(finished.distribution(totals.success()));
                }
            });
        }
        if (interruption.isEmpty()) {
            // The totals are final by now, so running out of time only shortens the list.
            interruption = Interruption.during(search::finishListing)
                    .filter(late -> late.cause() == Interruption.Cause.COUNTER_FAILED);
        }
        return new Reliability(
                totals,
                search.plays(),
                failures,
                automaton.assumes(),
                distribution.stream().findFirst(),
                bounds,
                counter.name(),
                interruption);
    }

    /** The most probable plays that the focus picks, as far as a bounded effort finds them. */
    public static List<Play> plays(
            Automaton automaton, Bounds bounds, ModelCounter counter, int listed, Focus focus, Progress progress) {
        PlaySearch search = new PlaySearch(automaton, bounds, counter, listed, Optional.of(focus), progress);
        Interruption.during(search::finishListing);
        return search.plays();
    }
}
