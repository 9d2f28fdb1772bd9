package org.playcount.analysis.tables;

import java.math.BigInteger;
import org.playcount.analysis.chains.MarkovChain;
import org.playcount.analysis.machine.Machine;
import org.playcount.analysis.machine.Site;
import org.playcount.base.Stopped;
import org.playcount.base.Threshold;
import org.playcount.base.numbers.Weight;
import org.playcount.games.automaton.Input;
import org.playcount.games.term.Profile;

/** Writes the edges out of the machine's present state, by running it on to the next states. */
final class Expansion {
    private static final int SMALL_COUNTS = 256;
    // In instructions.
    private static final int WEIGHING_COST = 16;

    private final TableContext context;
    private final Machine machine;
    private final long[] values;
    private final Packings packings;
    private final Successors successors;
    private final MarkovChain chain;
    private final Runnable[] writers;
    private final long[] source;
    // The targets of the values tried so far, and how many values lead to each. The last looks up their positions.
    private final long[] targets;
    private final int[] counts;
    private final int[] positions;
    private int pending;

    /** @param chain numbers the chances */
    Expansion(TableContext context, MarkovChain chain, Successors successors) {
        this.context = context;
        this.machine = context.machine;
        this.values = machine.slots();
        this.packings = context.packings;
        this.successors = successors;
        this.chain = chain;
        this.writers = new Runnable[machine.sites().size()];
        this.source = new long[values.length];
        this.targets = new long[(int) context.threshold(Threshold.TARGETS_MERGED)];
        this.counts = new int[targets.length];
        this.positions = new int[4 * Integer.highestOneBit(targets.length)];
    }

    void expand(int site) {
        if (writers[site] == null) {
            writers[site] = writerFor(site);
        }
        writers[site].run();
    }

    private Runnable writerFor(int site) {
        Site.Fork fork = machine.sites().get(site).fork();
        int[] slots = packings.slotsAt(site);
        if (fork instanceof Site.Pause pause) {

            int address = machine.addressAfter(pause);
            return () -> addWeighted(machine.run(address), Weight.ONE);
        } else if (fork instanceof Site.Call call) {
            return () -> {
                save(slots);
                for (Machine.Option option : machine.optionsAt(call)) {
                    restore(slots);
                    addWeighted(machine.run(option), option.chance());
                }
            };
        }
        Site.Draw draw = (Site.Draw) fork;
        if (!draw.operands().isEmpty()) {
            return () -> write(bandsOf(draw, slots), slots);
        }
        Band[] bands = bandsOf(draw, slots);
        return () -> write(bands, slots);
    }

    private Band[] bandsOf(Site.Draw draw, int[] slots) {
        Input input = machine.inputAt(draw);
        if (input.values().bitLength() >= Integer.SIZE) {
            throw new Stopped(Stopped.Reason.MEMORY_LIMIT);
        }
        BigInteger total = input.total();
        return input.bands().stream()
                .map(band -> new Band(draw, band, total, slots))
                .toArray(Band[]::new);
    }

    private void write(Band[] bands, int[] slots) {
        save(slots);
        for (Band band : bands) {
            band.write();
        }
    }

    /** For the run that has just halted. */
    private void addWeighted(int halt, Weight chance) {
        BigInteger factor = machine.words().valueOf(machine.weight());
        context.hasNegativeWeights |= factor.signum() < 0;
        if (factor.signum() != 0) {
            machine.charge(WEIGHING_COST);
            successors.add(
                    packings.pack(halt),
                    chain.idOf(new Weight(chance.numerator().multiply(factor), chance.denominator())));
        }
    }

    private void save(int[] slots) {
        for (int slot : slots) {
            source[slot] = values[slot];
        }
    }

    private void restore(int[] slots) {
        for (int slot : slots) {
            values[slot] = source[slot];
        }
    }

    /** Values of a draw that are equally likely. They are streamed: only the states that they lead to are stored. */
    private final class Band {
        private final int[] slots;
        private final int register;
        private final int address;
        private final long first;
        private final int size;
        private final Weight each;
        // By count, plus 1; or 0.
        private final int[] chanceIds;

        Band(Site.Draw draw, Profile.Band band, BigInteger total, int[] slots) {
            this.slots = slots;
            this.register = machine.slotOf(draw.register());
            this.address = machine.addressAfter(draw);
            this.first = machine.words().of(band.values().first());
            this.size = band.values().size().intValueExact();
            this.each = new Weight(band.weight(), total);
            this.chanceIds = new int[Math.min(size, SMALL_COUNTS) + 1];
        }

        void write() {
            for (int i = 0; i < size; i++) {
                restore(slots);
                values[register] = machine.words().plus(first, i);
                int halt = machine.run(address);
                if (machine.weight() == 1) {
                    count(packings.pack(halt));
                } else {
                    addWeighted(halt, each);
                }
            }
            flush();
        }

        private void count(long target) {
            int hash = (int) ((target * 0x9E3779B97F4A7C15L) >>> Integer.SIZE) & (positions.length - 1);
            int position = positions[hash];
            if (position < pending && targets[position] == target) {
                counts[position]++;
                return;
            } else if (pending == targets.length) {
                flush();
            }
            positions[hash] = pending;
            targets[pending] = target;
            counts[pending++] = 1;
        }

        private void flush() {
            for (int i = 0; i < pending; i++) {
                successors.add(targets[i], chanceIdOf(counts[i]));
            }
            pending = 0;
        }

        private int chanceIdOf(int count) {
            if (count < chanceIds.length && chanceIds[count] > 0) {
                return chanceIds[count] - 1;
            }
            int id = chain.idOf(new Weight(each.numerator().multiply(BigInteger.valueOf(count)), each.denominator()));
            if (count < chanceIds.length) {
                chanceIds[count] = id + 1;
            }
            return id;
        }
    }
}
