package org.playcount.analysis.sampling;

import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.playcount.analysis.machine.Machine;
import org.playcount.analysis.machine.Site;
import org.playcount.analysis.results.Bounds;
import org.playcount.analysis.results.Enclosure;
import org.playcount.analysis.results.Estimate;
import org.playcount.analysis.results.Interruption;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.walk.DecisionGraph;
import org.playcount.base.Progress;
import org.playcount.base.SelfCheck;
import org.playcount.base.Stopped;
import org.playcount.base.numbers.Range;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.automaton.Input;
import org.playcount.games.term.Profile;

/**
 * Runs a term on random inputs, always from the same seed. The number of runs is fixed beforehand, by a trial whose
 * outcomes are not used: stopping when the time is up would favour the runs that are quick.
 */
public final class Sampler {
    private static final long SEED = 2017;
    private static final int MOST_RUNS = 100_000;
    private static final int LEAST_RUNS = 100;
    private static final int TRIAL_SHARE = 5;

    private final Machine machine;
    private final Progress progress;
    private final IntSupplier[] forks;
    private final long workPerRun;
    private final Map<Outcome, Integer> counts = new EnumMap<>(Outcome.class);
    private SplittableRandom random = new SplittableRandom(~SEED);
    private int runs;

    private Sampler(Automaton automaton, Bounds bounds, Duration time, Progress progress) {
        this.machine = new Machine(
                new DecisionGraph(automaton.withLoopHeads(), progress.thresholds()),
                Optional.empty(),
                bounds,
                progress);
        this.progress = progress;
        this.forks = machine.sites().stream().map(site -> forkAt(site.fork())).toArray(IntSupplier[]::new);
        this.workPerRun = time.toNanos() / 1000 / (2 * LEAST_RUNS);
    }

    /** Takes at most the time that the progress has left. Nothing if that is too short to start, or the work is cancelled. */
    public static Optional<Estimate> estimate(Automaton automaton, Bounds bounds, Progress progress) {
        Duration time = progress.timeLeft();
        List<Sampler> prepared = new ArrayList<>();
        Optional<Interruption> interruption = Interruption.during(progress, () -> {
            Sampler sampler = new Sampler(automaton, bounds, time, progress);
            sampler.plan(time);
            prepared.add(sampler);
            sampler.sample();
        });
        return interruption
                        .filter(ending -> ending.cause() == Interruption.Cause.CANCELLED)
                        .isPresent()
                ? Optional.empty()
                : prepared.stream().findFirst().map(Sampler::estimate);
    }

    private void plan(Duration time) {
        Duration trialEnd = time.minus(time.dividedBy(TRIAL_SHARE));
        int tried = 0;
        do {
            run();
        } while (++tried < MOST_RUNS / 2 && progress.timeLeft().compareTo(trialEnd) > 0);
        // Twice as many take half of the time that is left. A round number mostly stays the same from run to run.
        int affordable = 2 * tried;
        runs = IntStream.iterate(1, power -> power <= MOST_RUNS, power -> 10 * power)
                .flatMap(power -> IntStream.of(power, 2 * power, 5 * power))
                .filter(round -> round <= affordable)
                .max()
                .orElseThrow();
    }

    private void sample() {
        random = new SplittableRandom(SEED);
        for (int i = 0; i < runs; i++) {
            counts.merge(run(), 1, Integer::sum);
        }
    }

    /** Runs that were planned but not reached are unfinished too. */
    private Estimate estimate() {
        counts.remove(Outcome.GREY);
        int unfinished =
                runs - counts.values().stream().mapToInt(Integer::intValue).sum();
        Map<Outcome, Enclosure> intervals = new EnumMap<>(Outcome.class);
        for (Outcome outcome : EnumSet.complementOf(EnumSet.of(Outcome.GREY))) {
            int hits = counts.getOrDefault(outcome, 0);
            intervals.put(outcome, ClopperPearson.of(hits, hits + unfinished, runs));
        }
        return new Estimate(runs, unfinished, intervals);
    }

    private Outcome run() {
        long end = progress.spent() + workPerRun;
        machine.controlSlot().ifPresent(slot -> machine.slots()[slot] = 0);
        int halt = 0;
        try {
            while (halt >= 0 && progress.spent() <= end) {
                halt = forks[halt].getAsInt();
            }
        } catch (Stopped stopped) {
            // One run's numbers may explode while the next one's do not.
            progress.check();
        }
        return halt >= 0 ? Outcome.GREY : machine.ending(halt).outcome();
    }

    /** Takes one random way from a site to the next. */
    private IntSupplier forkAt(Site.Fork fork) {
        if (fork instanceof Site.Pause pause) {
            int address = machine.addressAfter(pause);
            return () -> machine.run(address);
        } else if (fork instanceof Site.Call call) {
            return () -> {
                List<Machine.Option> options = machine.optionsAt(call);
                return machine.run(pick(
                        options,
                        option -> option.chance().numerator(),
                        options.get(0).chance().denominator()));
            };
        }
        Site.Draw draw = (Site.Draw) fork;

        int register = machine.slotOf(draw.register());
        int address = machine.addressAfter(draw);
        return () -> {
            Input input = machine.inputAt(draw);
            List<Profile.Band> bands = input.bands();
            Range values = (bands.size() == 1
                            ? bands.get(0)
                            : pick(
                                    bands,
                                    band -> band.weight().multiply(band.values().size()),
                                    input.total()))
                    .values();
            machine.slots()[register] = machine.words().of(values.first().add(below(values.size())));
            machine.charge(16L * bands.size());
            return machine.run(address);
        };
    }

    private <T> T pick(List<T> options, Function<T, BigInteger> weight, BigInteger total) {
        BigInteger rest = below(total);
        for (T option : options) {
            rest = rest.subtract(weight.apply(option));
            if (rest.signum() < 0) {
                return option;
            }
        }
        throw new SelfCheck.Failed("the chances of a draw do not add up to 1");
    }

    private BigInteger below(BigInteger bound) {
        if (bound.bitLength() < Long.SIZE) {
            return BigInteger.valueOf(random.nextLong(bound.longValue()));
        }
        byte[] bytes = new byte[bound.bitLength() / Byte.SIZE + 1];
        while (true) {
            random.nextBytes(bytes);
            BigInteger value = new BigInteger(1, bytes).shiftRight(bytes.length * Byte.SIZE - bound.bitLength());
            if (value.compareTo(bound) < 0) {
                return value;
            }
        }
    }
}
