package org.playcount.analysis;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.playcount.analysis.engine.Declined;
import org.playcount.analysis.engine.Query;
import org.playcount.analysis.factors.BranchChances;
import org.playcount.analysis.results.Bounds;
import org.playcount.analysis.results.Enclosure;
import org.playcount.analysis.results.EngineChoice;
import org.playcount.analysis.results.EngineId;
import org.playcount.analysis.results.Interruption;
import org.playcount.analysis.results.Mean;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.results.Reach;
import org.playcount.analysis.results.Reliability;
import org.playcount.analysis.results.Totals;
import org.playcount.base.Budget;
import org.playcount.base.Threshold;
import org.playcount.base.numbers.Rational;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.passes.ReachMonitor;

/**
 * Finds the chance that a run takes one of some transitions at least once, before or after a failure. It is the failure of the
 * automaton with a {@link ReachMonitor} on them. How often a run takes them is the result of a monitor that counts.
 */
public final class TransitionChances {
    /** The work for the exact chance of an edge of the graph, before digits will do. */
    private static final Threshold FIRST_WORK_PER_EDGE = new Threshold("FIRST_WORK_PER_EDGE", 1, 500_000);

    // Each round gives the questions that are still open several times as much work.
    private static final int GROWTH = 8;
    private static final long MOST_WORK = 1L << 50;
    private static final int DIGITS = 6;
    private static final Rational CLOSE_ENOUGH = Rational.of(1, 100_000);

    private final Budget budget;
    private final Function<Set<Integer>, Automaton> monitor;
    private final BiConsumer<Set<Integer>, Reliability> receiver;
    private final Map<Set<Integer>, Rational> leastGrey = new HashMap<>();

    private TransitionChances(
            Budget budget, Function<Set<Integer>, Automaton> monitor, BiConsumer<Set<Integer>, Reliability> receiver) {

        this.budget = budget;
        this.monitor = monitor;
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
            Budget budget,
            BiConsumer<Set<Integer>, Enclosure> receiver) {
        TransitionChances search = new TransitionChances(
                budget,
                transitions -> ReachMonitor.on(automaton, transitions, budget),
                (question, found) -> receiver.accept(question, found.totals().enclosing(Outcome.UNSAFE)));
        Interruption.during(
                budget, () -> search.run(questions, question -> ReachMonitor.equivalent(automaton, question), bounds));
    }

    /**
     * Likewise for how often a run takes one of the transitions, on average over all runs. Runs that are grey, or go on
     * for ever, leave no upper bound.
     */
    public static void findVisits(
            Automaton automaton,
            Bounds bounds,
            Collection<Set<Integer>> questions,
            Budget budget,
            BiConsumer<Set<Integer>, Mean> receiver) {
        TransitionChances search = new TransitionChances(
                budget, transitions -> ReachMonitor.counting(automaton, transitions, budget), (question, found) -> {
                    Rational counted = found.totals().success();
                    receiver.accept(
                            question,
                            new Mean(
                                    Optional.of(found.mean()
                                            .flatMap(Mean::low)
                                            .orElse(Rational.ZERO)
                                            .times(counted)),
                                    found.mean().flatMap(Mean::high).filter(any -> counted.equals(Rational.ONE))));
                });
        // An answer and its own question count twice, so only a single transition may stand for others.
        Interruption.during(
                budget,
                () -> search.run(
                        questions,
                        question -> question.size() == 1 ? ReachMonitor.equivalent(automaton, question) : question,
                        bounds));
    }

    /**
     * Finds the chance that a run ever takes each way, before it fails, and hands over each as soon as it is known.
     *
     * @param result of the same automaton; the engine that found it is asked again, unless that is sampling
     */
    public static void findWays(
            Automaton automaton, Reliability result, List<Reach.Way> ways, Budget budget, Consumer<Reach> receiver) {
        if (result.isSampled()) {
            return;
        }
        EngineId engine = result.method().engine();
        Deque<Reach.Way> open = new ArrayDeque<>(ways);
        Interruption.during(budget, () -> {
            try {
                if (engine == EngineId.FACTORS) {
                    BranchChances.find(
                            new Query(automaton, result.bounds()), ways, budget, receiver.andThen(reach -> open.pop()));
                }
            } catch (Declined unsuitable) {
                // The ways that are left become ordinary queries.
            }
            for (Reach.Way way : open) {

                Automaton monitored = ReachMonitor.after(
                        automaton, branch -> Reach.Way.of(branch).equals(Optional.of(way)), budget);
                Reliability found = ReliabilityAnalysis.totals(
                        new Query(monitored, result.bounds()),
                        engine == EngineId.TABLES || engine == EngineId.FACTORS
                                ? EngineChoice.TABLES
                                : EngineChoice.SYMBOLIC,
                        budget);
                if (found.interruption().isPresent()) {
                    return;
                }
                receiver.accept(
                        new Reach(way, found.totals().failure(), found.totals().grey()));
            }
        });
    }

    /** @param standIn gives a question that has the same answer */
    private void run(Collection<Set<Integer>> questions, UnaryOperator<Set<Integer>> standIn, Bounds bounds) {
        Map<Set<Integer>, List<Set<Integer>>> open =
                questions.stream().collect(Collectors.groupingBy(standIn, LinkedHashMap::new, Collectors.toList()));
        Bounds wanted = bounds.withDigits(OptionalInt.empty());
        for (long work = budget.thresholds().of(FIRST_WORK_PER_EDGE); work < MOST_WORK; work *= GROWTH) {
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
        Automaton monitored = monitor.apply(transitions);
        Optional<Reliability> found = budget.attempt(
                work, () -> ReliabilityAnalysis.totals(new Query(monitored, wanted), EngineChoice.AUTO, budget));
        if (found.isEmpty()) {
            return false;
        }

        Totals totals = found.get().totals();
        boolean stoppedEarly =
                found.get().interruption().filter(stop -> !stop.isLackOfRoom()).isPresent();
        if (!stoppedEarly || totals.grey().compareTo(leastGrey.getOrDefault(transitions, Rational.ONE)) < 0) {
            leastGrey.put(transitions, totals.grey());
            askers.forEach(asker -> receiver.accept(asker, found.get()));
        }
        budget.check();
        return !stoppedEarly
                || found.get()
                        .mean()
                        .map(mean -> mean.exact().isPresent())
                        .orElseGet(
                                () -> totals.grey().compareTo(totals.failure().times(CLOSE_ENOUGH)) <= 0);
    }
}
