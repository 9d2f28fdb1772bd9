package org.playcount.analysis.plays;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;
import org.playcount.analysis.conditions.ConditionCounter;
import org.playcount.analysis.engine.Computation;
import org.playcount.analysis.engine.Declined;
import org.playcount.analysis.engine.Ledger;
import org.playcount.analysis.results.Bounds;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.results.Outcomes;
import org.playcount.analysis.walk.ControlFlowGraph;
import org.playcount.base.Budget;
import org.playcount.base.Stopped;
import org.playcount.base.numbers.Rational;
import org.playcount.base.numbers.Weight;
import org.playcount.counting.ModelCounter;
import org.playcount.counting.builtin.BuiltinCounter;
import org.playcount.games.automaton.Automaton;

/**
 * Probabilistic symbolic execution, as in the paper: follows plays, most probable first, counts the models of each path
 * condition, and adds the plays up. The totals are sound whenever the work is stopped.
 */
final class PlayTotals implements Computation {
    /** Paused prefixes go last, so that an endless run starves no other. */
    private record Waiting(Prefix prefix, Rational probability, int pauses, long serial) {}

    private static final Comparator<Waiting> BEST_FIRST = Comparator.comparingInt(Waiting::pauses)
            .thenComparing(Waiting::probability, Comparator.reverseOrder())
            .thenComparingLong(Waiting::serial);

    private final Bounds bounds;
    private final Budget budget;
    private final ModelCounter counter;
    private final SymbolicExecutor executor;
    private final Queue<Waiting> undecided = new PriorityQueue<>(BEST_FIRST);
    private final Ledger ledger = new Ledger();
    private Weight grey = Weight.ONE;
    private long serial;

    PlayTotals(Automaton automaton, Bounds bounds, ModelCounter counter, Budget budget) {
        ControlFlowGraph graph = new ControlFlowGraph(automaton, budget.thresholds());
        this.bounds = bounds;
        this.counter = counter;
        this.budget = budget;
        this.executor = new SymbolicExecutor(
                graph, GuardAbstraction.WHOLE, bounds, new ConditionCounter(counter, budget), budget);
        undecided.add(new Waiting(new Prefix(graph.initial(), new Execution(bounds)), Rational.ONE, 0, serial++));
    }

    /** Follows every run until its outcome is known, or is negligible and may never be. */
    @Override
    public Outcomes run() {
        boolean builtin = counter instanceof BuiltinCounter;
        counter.selfTest(budget);
        while (!undecided.isEmpty()) {
            Waiting next = undecided.remove();
            if (!Stopped.withinNumberLimit(() -> advance(next))) {
                if (builtin) {
                    throw new Declined("some runs of a play need too long a number");
                }
                ledger.creditTooLong(Weight.of(next.probability));
            }
            budget.report(ledger.confidence());
        }
        Outcomes outcomes = ledger.close(bounds);
        if (builtin && bounds.depth().isEmpty() && outcomes.totals().grey().signum() > 0) {
            throw new Declined("there are endlessly many plays");
        }
        return outcomes;
    }

    @Override
    public Outcomes soFar() {
        return ledger.soFar(budget.thresholds());
    }

    @Override
    public String bottleneck() {
        return "there are too many plays to count one by one";
    }

    private void advance(Waiting waiting) {
        boolean negligible = bounds.depth().isEmpty() && grey.isBelow(bounds.negligible());
        SymbolicExecutor.Result result = executor.advance(waiting.prefix, !negligible);
        if (result instanceof SymbolicExecutor.Forked forked) {
            forked.children().forEach(child -> enqueue(child, child.probability(), waiting.pauses));
        } else if (result instanceof SymbolicExecutor.Paused) {
            enqueue(waiting.prefix, waiting.probability, waiting.pauses + 1);
        } else {
            credit(((SymbolicExecutor.Ended) result).outcome(), waiting);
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
        // Charges for reducing the probability, and for its comparisons in the queue.
        Weight fraction = Weight.of(probability);
        budget.spend(6 + 20 * fraction.cost() + 4 * fraction.reductionCost());
        undecided.add(new Waiting(prefix, probability, pauses, serial++));
    }
}
