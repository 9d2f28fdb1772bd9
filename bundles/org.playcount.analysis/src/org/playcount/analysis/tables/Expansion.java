package org.playcount.analysis.tables;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.playcount.analysis.chains.MarkovChain;
import org.playcount.analysis.machine.Machine;
import org.playcount.analysis.machine.Site;
import org.playcount.analysis.walk.ProgramPoint;
import org.playcount.base.Stopped;
import org.playcount.base.Threshold;
import org.playcount.base.numbers.Weight;
import org.playcount.games.automaton.Input;
import org.playcount.games.term.Profile;

/** Generates the successors of the machine's present state, by running each value of a draw or option of a call. */
final class Expansion {
    /** How many targets of one draw are remembered, so that values which lead to the same one share an edge. */
    private static final Threshold TARGETS_MERGED = new Threshold("TARGETS_MERGED", 1, 4096);

    private static final int SMALL_COUNTS = 256;
    private static final int SMALL_WEIGHTS = 1 << 12;

    // What setting up a band costs, in instructions.
    private static final int BAND_COST = 64;
    // What an edge with a weight costs, in instructions.
    private static final int WEIGHING_COST = 16;

    /** A draw of the moment estimator, by its slot, its number of values, and the address after it. */
    private record Fork(int register, int choices, int address) {}

    private final TableContext context;
    private final Machine machine;
    private final long[] values;
    private final Packings packings;
    private final Successors successors;
    private final MarkovChain chain;
    private final Runnable[] writers;
    private final @Nullable Fork[] forks;
    private final long[] source;
    private final Map<ProgramPoint, OptionalInt> ceilings = new HashMap<>();
    // The targets of the values tried so far, the count of values for each, and a hash index into both.
    private final long[] targets;
    private final long[] counts;
    private final int[] positions;
    private int pending;
    private int expanded;
    private @Nullable RunMemo memo;

    /** @param chain numbers the chances */
    Expansion(TableContext context, MarkovChain chain, Successors successors) {
        this.context = context;
        this.machine = context.machine;
        this.values = machine.slots();
        this.packings = context.packings;
        this.successors = successors;
        this.chain = chain;
        this.writers = new Runnable[machine.sites().size()];
        this.forks = new Fork[writers.length];
        for (int site = 0; site < forks.length; site++) {
            if (machine.sites().get(site).fork() instanceof Site.Draw draw && context.isEstimators(draw.drawn())) {
                context.accumulating.set(site);
                forks[site] = new Fork(
                        machine.slotOf(draw.register()),
                        draw.input().values().intValueExact(),
                        machine.addressAfter(draw));
            }
        }
        this.source = new long[values.length];
        this.targets = new long[(int) context.threshold(TARGETS_MERGED)];
        this.counts = new long[targets.length];
        this.positions = new int[4 * Integer.highestOneBit(targets.length)];
    }

    /** From now on, runs go through the memo, if there is one. */
    void use(@Nullable RunMemo runs) {
        memo = runs;
    }

    private long targetOf(int address) {
        return memo == null ? packings.pack(machine.run(address)) : memo.targetOf(address);
    }

    void expand(int site) {
        expanded = site;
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
            return () -> {
                if (context.weighted) {
                    addWeighted(machine.run(address), Weight.ONE);
                } else {
                    successors.add(targetOf(address), chain.idOf(Weight.ONE));
                }
            };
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
        if (draw.among().isPresent()) {
            return () -> write(bandsOf(draw, machine.distinctPicksAt(draw), slots), slots);
        }
        Supplier<Band[]> bands = machine.perDistribution(draw, input -> bandsOf(draw, input, slots));
        return () -> write(bands.get(), slots);
    }

    private Band[] bandsOf(Site.Draw draw, Input input, int[] slots) {
        machine.charge((long) BAND_COST * input.bands().size());
        if (input.values().bitLength() >= Integer.SIZE) {
            throw new Stopped(Stopped.Reason.SIZE_LIMIT);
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

    /** Adds the edge of the run that has just halted, multiplied by the run's weight. */
    private void addWeighted(int halt, Weight chance) {
        addWeighted(halt, chance, machine.words().valueOf(machine.weight()));
    }

    /** Such weights can be multiplied in pairs, and added up over all values of a draw, within a long. */
    private static boolean isSmall(long weight) {
        return -SMALL_WEIGHTS < weight && weight < SMALL_WEIGHTS;
    }

    private void addWeighted(int halt, Weight chance, BigInteger factor) {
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

    /** Equally likely values of a draw. The values are streamed: only their target states are stored. */
    private final class Band {
        private final int[] slots;
        private final int register;
        private final int address;
        private final long first;
        private final int size;
        private final Weight each;
        private final OptionalInt ceiling;
        // For each count of values, the id of their chance plus 1; or 0 if not yet known.
        private final int[] chanceIds;

        Band(Site.Draw draw, Profile.Band band, BigInteger total, int[] slots) {
            this.slots = slots;
            this.register = machine.slotOf(draw.register());
            this.address = machine.addressAfter(draw);
            this.first = machine.words().of(band.values().first());
            this.size = band.values().size().intValueExact();
            this.each = new Weight(band.weight(), total);
            this.ceiling = size > 2
                    ? ceilings.computeIfAbsent(draw.next(), absent -> machine.ceilingOf(draw))
                    : OptionalInt.empty();
            this.chanceIds = new int[Math.min(size, SMALL_COUNTS) + 1];
        }

        void write() {
            for (int i = 0; i < size; i++) {
                restore(slots);
                values[register] = machine.words().plus(first, i);
                if (!context.weighted) {
                    boolean isLast = ceiling.isPresent()
                            && !machine.isAnalysingShifts()
                            && machine.words().isLess(values[ceiling.getAsInt()], values[register]);
                    count(targetOf(address), isLast ? size - i : 1);
                    if (isLast) {
                        break;
                    }
                    continue;
                }
                int halt = machine.run(address);
                if (halt >= 0 && forks[halt] != null && isSmall(machine.weight())) {
                    fork(halt);
                } else {
                    weigh(halt, 1, 1);
                }
            }
            flush();
        }

        /** Goes on through a draw of the estimator, at which a state would hold all that the run has just drawn. */
        private void fork(int site) {
            Fork fork = requireNonNull(forks[site]);
            context.accumulating.set(expanded);
            long before = machine.weight();
            long state = packings.pack(site);
            for (int choice = 0; choice < fork.choices && before != 0; choice++) {
                packings.unpack(state);
                values[fork.register] = machine.words().of(choice);
                weigh(machine.run(fork.address), before, fork.choices);
            }
        }

        /** Adds the run that has just halted, whose weight is a multiple of the divisor. */
        private void weigh(int halt, long factor, int divisor) {
            if (!isSmall(machine.weight())) {
                BigInteger weight = machine.words().valueOf(machine.weight());
                addWeighted(
                        halt, each, weight.divide(BigInteger.valueOf(divisor)).multiply(BigInteger.valueOf(factor)));
            } else if (machine.weight() != 0) {
                long weight = machine.weight() / divisor * factor;
                context.hasNegativeWeights |= weight < 0;
                count(packings.pack(halt), weight);
            }
        }

        private void count(long target, long weight) {
            int hash = (int) ((target * 0x9E3779B97F4A7C15L) >>> Integer.SIZE) & (positions.length - 1);
            int position = positions[hash];
            if (position < pending && targets[position] == target) {
                counts[position] += weight;
                return;
            } else if (pending == targets.length) {
                flush();
            }
            positions[hash] = pending;
            targets[pending] = target;
            counts[pending++] = weight;
        }

        private void flush() {
            for (int i = 0; i < pending; i++) {
                if (counts[i] != 0) {
                    successors.add(targets[i], chanceIdOf(counts[i]));
                }
            }
            pending = 0;
        }

        private int chanceIdOf(long count) {
            boolean memoised = count > 0 && count < chanceIds.length;
            if (memoised && chanceIds[(int) count] > 0) {
                return chanceIds[(int) count] - 1;
            }
            int id = chain.idOf(new Weight(each.numerator().multiply(BigInteger.valueOf(count)), each.denominator()));
            if (memoised) {
                chanceIds[(int) count] = id + 1;
            }
            return id;
        }
    }
}
