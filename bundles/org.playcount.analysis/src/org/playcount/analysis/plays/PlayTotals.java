package org.playcount.analysis.plays;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.DoubleConsumer;
import org.playcount.analysis.conditions.ConditionCounter;
import org.playcount.analysis.engine.Ledger;
import org.playcount.analysis.results.Bounds;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.results.Outcomes;
import org.playcount.analysis.walk.DecisionGraph;
import org.playcount.base.Progress;
import org.playcount.base.numbers.Rational;
import org.playcount.base.numbers.Weight;
import org.playcount.counting.ModelCounter;
import org.playcount.games.automaton.Automaton;

/**
 * The paper's method: follows plays, most probable first, counts each one's condition, and adds them up. Whenever it is
 * stopped, its totals are sound.
 */
public final class PlayTotals {
    /** Those that were paused go last, so that an endless run starves no other. */
    private record Waiting(Prefix prefix, Rational probability, int pauses, long serial) {}

    private static final Comparator<Waiting> BEST_FIRST = Comparator.comparingInt(Waiting::pauses)
            .thenComparing(Waiting::probability, Comparator.reverseOrder())
            .thenComparingLong(Waiting::serial);

    private final Bounds bounds;
    private final Progress progress;
    private final Runner runner;
    private final Queue<Waiting> undecided = new PriorityQueue<>(BEST_FIRST);
    private final Ledger ledger = new Ledger();
    private Weight grey = Weight.ONE;
    private long serial;

    public PlayTotals(Automaton automaton, Bounds bounds, ModelCounter counter, Progress progress) {
        DecisionGraph graph = new DecisionGraph(automaton, progress.thresholds());
        this.bounds = bounds;
        this.progress = progress;
        this.runner = new Runner(graph, Skeleton.WHOLE, bounds, new ConditionCounter(counter, progress), progress);
        undecided.add(new Waiting(new Prefix(graph.initial(), new Execution(bounds)), Rational.ONE, 0, serial++));
    }

    /** For when {@link #find} has returned. */
    public Outcomes outcomes() {
        return ledger.close();
    }

    public Outcomes soFar() {
        return ledger.soFar(progress.thresholds());
    }

    /** Follows every run until its outcome is known, or is negligible and may never be. */
    public void find(DoubleConsumer confidenceListener) {
        while (!undecided.isEmpty()) {
            advance(undecided.remove());
            confidenceListener.accept(ledger.confidence());
        }
    }

    private void advance(Waiting waiting) {
        boolean negligible = bounds.depth().isEmpty() && grey.isBelow(bounds.negligible());
        Runner.Result result = runner.advance(waiting.prefix, !negligible);
        if (result instanceof Runner.Forked forked) {
            forked.children().forEach(child -> enqueue(child, child.probability(), waiting.pauses));
        } else if (result instanceof Runner.Paused) {
            enqueue(waiting.prefix, waiting.probability, waiting.pauses + 1);
        } else if (result instanceof Runner.Abandoned) {
            credit(Outcome.GREY, waiting);
        } else {
            credit(result instanceof Runner.Ended ended ? ended.outcome() : Outcome.UNSAFE, waiting);
        }
    }

    private void credit(Outcome outcome, Waiting waiting) {
        Weight weight = Weight.of(waiting.probability);
        waiting.prefix
                .execution
                .failure()
                .ifPresentOrElse(failure -> ledger.credit(failure, weight), () -> ledger.credit(outcome, weight));
        grey = outcome == Outcome.GREY ? grey : grey.minus(weight);
    }

    private void enqueue(Prefix prefix, Rational probability, int pauses) {
        // It has been reduced, and is compared with several others.
        Weight fraction = Weight.of(probability);
        progress.spend(6 + 20 * fraction.cost() + 4 * fraction.reductionCost());
        undecided.add(new Waiting(prefix, probability, pauses, serial++));
    }
}
