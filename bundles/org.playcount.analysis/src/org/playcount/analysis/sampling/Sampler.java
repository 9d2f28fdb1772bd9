package org.playcount.analysis.sampling;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.playcount.analysis.engine.Computation;
import org.playcount.analysis.engine.Query;
import org.playcount.analysis.results.Estimate;
import org.playcount.analysis.results.Outcomes;
import org.playcount.base.Budget;
import org.playcount.base.DeepStack;
import org.playcount.base.Threshold;

/**
 * Makes a fixed number of random runs on all cores. The runs come in blocks, each with a generator of its own, so the
 * sample depends on the seed alone. The number is fixed beforehand, since stopping when the time is up would favour quick runs.
 */
final class Sampler implements Computation {
    private static final Threshold RUNS_PER_BLOCK = new Threshold("RUNS_PER_BLOCK", 1, 256);

    // A run is given up after about one part in so many of the time.
    private static final int LONGEST_RUN_SHARE = 200;
    private static final int LENGTH_PER_MICROSECOND = 16;
    private static final int TRIAL_SHARE = 5;

    private final Query query;
    private final boolean asked;
    private final Budget budget;
    private final long longestRun;
    private final List<Simulator> simulators = new CopyOnWriteArrayList<>();
    private int runs;

    /** @param asked whether to make all the query's runs, or only as many as fit into the time that the budget has left */
    Sampler(Query query, boolean asked, Budget budget) {
        this.query = query;
        this.asked = asked;
        this.budget = budget;
        this.longestRun = (asked ? budget.timeLimit() : budget.timeLeft()).toNanos()
                / 1000
                / LONGEST_RUN_SHARE
                * LENGTH_PER_MICROSECOND;
    }

    @Override
    public Outcomes run() {
        runs = asked ? query.sampling().runs() : affordableRuns();
        AtomicLong nextBlock = new AtomicLong();
        List<CompletableFuture<Long>> workers = IntStream.range(
                        0, Runtime.getRuntime().availableProcessors())
                .mapToObj(core -> budget.fork(Duration.ZERO, spent -> false))
                .map(part -> DeepStack.start(() -> work(nextBlock, part)))
                .toList();
        // The counts may be read only once every worker has ended, also if one was stopped.
        workers.forEach(worker -> worker.exceptionally(stop -> 0L).join());
        budget.account(workers.stream().mapToLong(DeepStack::resultOf).sum() / LENGTH_PER_MICROSECOND);
        return soFar();
    }

    /** Returns the length of the runs that it has made. */
    private long work(AtomicLong nextBlock, Budget part) {
        Simulator simulator = new Simulator(query, longestRun, part);
        simulators.add(simulator);
        long size = part.thresholds().of(RUNS_PER_BLOCK);
        long base = new SplittableRandom(query.sampling().seed()).nextLong();
        part.govern(() -> {
            for (long block = nextBlock.getAndIncrement(); block * size < runs; block = nextBlock.getAndIncrement()) {
                simulator.simulate(
                        (int) Math.min(size, runs - block * size), new SplittableRandom(base + block).split());
            }
        });
        return simulator.length();
    }

    /** Times a trial, whose outcomes are not used. */
    private int affordableRuns() {
        int most = query.sampling().runs();
        Duration trialEnd = budget.timeLeft().minus(budget.timeLeft().dividedBy(TRIAL_SHARE));
        Simulator trial = new Simulator(query, longestRun, budget);
        SplittableRandom random = new SplittableRandom(~query.sampling().seed());
        int tried = 0;
        do {
            trial.simulate(1, random);
        } while (++tried < most / 2 && budget.timeLeft().compareTo(trialEnd) > 0);
        // Twice as many take half of the time that is left on one core. A round number mostly stays the same from run
        // to run.
        long affordable = Math.min(2L * tried, most);
        return (int) LongStream.iterate(1, power -> power <= affordable, power -> 10 * power)
                .flatMap(power -> LongStream.of(power, 2 * power, 5 * power))
                .filter(round -> round <= affordable)
                .max()
                .orElseThrow();
    }

    @Override
    public Outcomes soFar() {
        return Outcomes.UNKNOWN;
    }

    /** Runs that were planned but not reached are unfinished too. */
    @Override
    public Optional<Estimate> estimate() {
        if (runs == 0) {
            return Optional.empty();
        }
        Sample sample = new Sample(runs);
        simulators.forEach(simulator -> simulator.report(sample::add));
        return Optional.of(sample.estimate(query, budget.thresholds()));
    }

    @Override
    public String bottleneck() {
        return String.format(Locale.ROOT, "%,d random runs took too much, which asking for fewer avoids", runs);
    }
}
