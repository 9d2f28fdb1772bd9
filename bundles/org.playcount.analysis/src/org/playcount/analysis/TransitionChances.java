package org.playcount.analysis;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.playcount.analysis.results.Bounds;
import org.playcount.analysis.results.Enclosure;
import org.playcount.analysis.results.EngineChoice;
import org.playcount.analysis.results.Interruption;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.results.PlayRequest;
import org.playcount.analysis.results.Reliability;
import org.playcount.analysis.results.Totals;
import org.playcount.base.Progress;
import org.playcount.base.Threshold;
import org.playcount.base.numbers.Rational;
import org.playcount.counting.builtin.BuiltinCounter;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.passes.Tripwire;

/**
 * Finds the chance that a run takes one of some transitions at least once, before or after a failure. It is the failure
 * of the automaton with a {@link Tripwire} on them.
 */
public final class TransitionChances {
    // Each round gives the questions that are still open several times as much work.
    private static final int GROWTH = 8;
    private static final long MOST_WORK = 1L << 50;
    private static final int DIGITS = 6;
    private static final Rational CLOSE_ENOUGH = Rational.of(1, 100_000);

    private final Automaton automaton;
    private final Progress progress;
    private final BiConsumer<Set<Integer>, Enclosure> receiver;
    private final Map<Set<Integer>, Rational> leastGrey = new HashMap<>();

    private TransitionChances(Automaton automaton, Progress progress, BiConsumer<Set<Integer>, Enclosure> receiver) {
        this.automaton = automaton;
        this.progress = progress;
        this.receiver = receiver;
    }

    /**
     * Hands over what it knows as it goes, so that a limit loses only the rest; a question may be answered again, more
     * closely. A figure that is hard to get exactly is found to five digits.
     *
     * @param questions each has the ids of some transitions
     */
    public static void find(
            Automaton automaton,
            Bounds bounds,
            Collection<Set<Integer>> questions,
            Progress progress,
            BiConsumer<Set<Integer>, Enclosure> receiver) {
        Interruption.during(
                progress, () -> new TransitionChances(automaton, progress, receiver).run(questions, bounds));
    }

    private void run(Collection<Set<Integer>> questions, Bounds bounds) {
        Map<Set<Integer>, List<Set<Integer>>> open = questions.stream()
                .collect(Collectors.groupingBy(
                        question -> Tripwire.equivalent(automaton, question), LinkedHashMap::new, Collectors.toList()));
        Bounds wanted = bounds.withDigits(OptionalInt.empty());
        for (long work = progress.thresholds().of(Threshold.FIRST_WORK_PER_EDGE); work < MOST_WORK; work *= GROWTH) {
            for (Set<Integer> transitions : List.copyOf(open.keySet())) {
                if (answer(transitions, requireNonNull(open.get(transitions)), wanted, work)) {
                    open.remove(transitions);
                }
            }
            wanted = bounds.withDigits(OptionalInt.of(DIGITS));
        }
    }

    /** Tells whether more work would be of no use. */
    private boolean answer(Set<Integer> transitions, List<Set<Integer>> askers, Bounds wanted, long work) {
        Automaton wired = Tripwire.on(automaton, transitions, progress);
        List<Reliability> found = new ArrayList<>();
        progress.tryWithin(
                work,
                () -> found.add(ReliabilityAnalysis.analyse(
                        wired, wanted, EngineChoice.AUTO, new BuiltinCounter(), PlayRequest.any(0), progress)));
        if (found.isEmpty()) {
            return false;
        }
        Totals totals = found.get(0).totals();
        boolean stoppedEarly = found.get(0)
                .interruption()
                .filter(stop -> stop.cause() != Interruption.Cause.MEMORY_LIMIT)
                .isPresent();
        if (!stoppedEarly || totals.grey().compareTo(leastGrey.getOrDefault(transitions, Rational.ONE)) < 0) {
            leastGrey.put(transitions, totals.grey());
            askers.forEach(asker -> receiver.accept(asker, totals.enclosing(Outcome.UNSAFE)));
        }
        progress.check();
        return !stoppedEarly || totals.grey().compareTo(totals.failure().times(CLOSE_ENOUGH)) <= 0;
    }
}
