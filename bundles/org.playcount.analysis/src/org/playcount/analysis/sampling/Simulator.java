package org.playcount.analysis.sampling;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.function.IntSupplier;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import org.playcount.analysis.engine.Query;
import org.playcount.analysis.machine.Ending;
import org.playcount.analysis.machine.Machine;
import org.playcount.analysis.machine.Site;
import org.playcount.analysis.walk.ControlFlowGraph;
import org.playcount.base.Budget;

/** Runs the table engine's machine on random draws, and counts how the runs end. It serves one thread. */
final class Simulator {

    // A run's length counts its draws and calls, and so much for each long stretch of rounds without one.
    private static final int LENGTH_OF_A_PAUSE = 1024;
    private static final int INSTRUCTIONS_PER_DRAW = 8;

    private final Machine machine;
    private final Budget budget;
    private final long longestRun;
    private final IntSupplier[] forks;
    private SplittableRandom random = new SplittableRandom(0);
    // By the number of the machine's ending.
    private int[] counts = new int[16];
    private long length;

    /** @param longestRun the length at which a run is given up; unlike time, it is the same on every machine */
    Simulator(Query query, long longestRun, Budget budget) {
        this.machine = new Machine(
                new ControlFlowGraph(query.automaton().withLoopHeads(), budget.thresholds()),
                Optional.empty(),
                query.bounds(),
                budget);
        machine.keepOrderOfCells();
        this.budget = budget;
        this.longestRun = longestRun;
        this.forks = machine.sites().stream().map(site -> forkAt(site.fork())).toArray(IntSupplier[]::new);
    }

    void simulate(int runs, SplittableRandom source) {
        random = source;
        OptionalInt control = machine.controlSlot();
        for (int run = 0; run < runs; run++) {
            if (control.isPresent()) {
                machine.slots()[control.getAsInt()] = 0;
            }
            int halt = 0;
            for (long end = length + longestRun; halt >= 0 && length <= end; length++) {
                halt = forks[halt].getAsInt();
            }
            if (halt < 0) {
                counts = ~halt < counts.length ? counts : Arrays.copyOf(counts, 2 * ~halt);
                counts[~halt]++;
            }
        }
    }

    /** The length of all runs so far. */
    long length() {
        return length;
    }

    /** Tells how many runs had each ending. Runs that were given up have none. */
    void report(ObjIntConsumer<Ending> receiver) {
        for (int number = 0; number < counts.length; number++) {
            if (counts[number] > 0) {
                receiver.accept(machine.ending(~number), counts[number]);
            }
        }
    }

    /** Takes one random way from a site to the next. */
    private IntSupplier forkAt(Site.Fork fork) {
        if (fork instanceof Site.Pause pause) {
            int address = machine.addressAfter(pause);
            int pauseLength = pause.equals(machine.sites().get(0).fork()) ? 0 : LENGTH_OF_A_PAUSE;
            return () -> {
                length += pauseLength;
                return machine.run(address);
            };
        } else if (fork instanceof Site.Call call) {
            return () -> {
                List<Machine.Option> options = machine.optionsAt(call);
                return machine.run(RandomDraw.pick(
                        options,
                        option -> option.chance().numerator(),
                        options.get(0).chance().denominator(),
                        random));
            };
        }
        Site.Draw draw = (Site.Draw) fork;
        int register = machine.slotOf(draw.register());
        int address = machine.addressAfter(draw);
        Supplier<RandomDraw> source =
                machine.perDistribution(draw, input -> new RandomDraw(input, machine.words(), budget.thresholds()));
        return () -> {
            machine.slots()[register] = source.get().next(random);
            machine.charge(INSTRUCTIONS_PER_DRAW);
            return machine.run(address);
        };
    }
}
