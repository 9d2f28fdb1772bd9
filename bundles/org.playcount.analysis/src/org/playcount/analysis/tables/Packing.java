package org.playcount.analysis.tables;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.playcount.analysis.machine.Machine;
import org.playcount.analysis.machine.Sequences;
import org.playcount.base.Threshold;
import org.playcount.base.Thresholds;
import org.playcount.games.symbolic.Variable;
import org.playcount.games.term.Sort;

/**
 * Packs the machine's state at one site into a long: the site's number, then an equal share of the bits for each value.
 * A state whose values outgrow their shares is kept apart, and packed as its negative number.
 */
final class Packing {
    private final Machine machine;
    private final long[] values;
    private final int site;
    private final int siteBits;
    private final int[] slots;
    private final int[] arraySlots;
    private final int[] widths;
    private final long[] offsets;
    private final Sequences outgrown;
    private final long[] gathered;

    Packing(Machine machine, int site, Sequences outgrown, Thresholds thresholds) {
        List<Variable> live = machine.sites().get(site).live();
        this.machine = machine;
        this.values = machine.slots();
        this.site = site;
        this.siteBits = siteBits(machine);
        this.slots = IntStream.concat(live.stream().mapToInt(machine::slotOf), machine.controlSlot().stream())
                .toArray();
        this.arraySlots =
                live.stream().filter(machine::isArray).mapToInt(machine::slotOf).toArray();
        this.outgrown = outgrown;
        this.gathered = new long[slots.length];
        IntPredicate isFlag = i -> i < live.size() && live.get(i).sort() == Sort.BOOL && !machine.isArray(live.get(i));
        int flags = (int) IntStream.range(0, slots.length).filter(isFlag).count();
        int spare = (int) thresholds.of(Threshold.STATE_BITS) - siteBits - flags;
        int share = Math.max(0, spare) / Math.max(1, slots.length - flags);
        this.widths = IntStream.range(0, slots.length)
                .map(i -> isFlag.test(i) && spare >= 0 ? 1 : share)
                .toArray();
        // Most values are not negative, so an eighth of the range goes to those that are.
        this.offsets =
                IntStream.of(widths).mapToLong(width -> (1L << width) >>> 3).toArray();
    }

    static int siteBits(Machine machine) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(machine.sites().size());
    }

    /** The slots that make up the state. */
    int[] slots() {
        return slots;
    }

    long pack() {
        for (int array : arraySlots) {
            machine.store(array);
        }
        long packed = 0;
        long excess = 0;
        for (int i = 0; i < slots.length; i++) {
            long field = values[slots[i]] + offsets[i];
            excess |= field >>> widths[i];
            packed = (packed << widths[i]) | field;
        }
        return excess == 0 ? (packed << siteBits) | site : packApart();
    }

    private long packApart() {
        Arrays.setAll(gathered, i -> values[slots[i]]);
        machine.charge(20L + slots.length);
        return ((long) ~outgrown.numberOf(gathered, gathered.length) << siteBits) | site;
    }

    void unpack(long packed) {
        long rest = packed >> siteBits;
        if (packed < 0) {
            long[] apart = outgrown.get(~(int) rest);
            for (int i = 0; i < slots.length; i++) {
                values[slots[i]] = apart[i];
            }
            return;
        }
        for (int i = slots.length - 1; i >= 0; i--) {
            values[slots[i]] = (rest & ((1L << widths[i]) - 1)) - offsets[i];
            rest >>>= widths[i];
        }
    }
}
