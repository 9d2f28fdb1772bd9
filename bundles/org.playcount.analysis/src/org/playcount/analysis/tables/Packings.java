package org.playcount.analysis.tables;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.playcount.analysis.machine.EquivalentSites;
import org.playcount.analysis.machine.Machine;
import org.playcount.base.Threshold;
import org.playcount.base.Thresholds;
import org.playcount.games.symbolic.Variable;
import org.playcount.games.term.Sort;

/**
 * Packs a halt of the machine into a long, and back. The low bits hold the site, and each live value gets an equal share
 * of the rest. A state whose values outgrow their shares is stored apart, and packed as its negative number.
 */
final class Packings {
    /** The bits of a packed state. A state that needs more is stored apart. */
    private static final Threshold STATE_BITS = new Threshold("STATE_BITS", 0, 63);

    private static final int WIDTH_BITS = 7;

    private final Machine machine;
    private final long[] values;
    private final WideStates outgrown = new WideStates();
    private final Layout[] bySite;
    private final int[] standIns;
    private final int siteBits;
    // In place of a site's number, the mask marks an ending.
    private final int siteMask;

    /** @param mergesSites whether a state at one of some {@link EquivalentSites} is packed as a state at the first */
    Packings(Machine machine, boolean mergesSites, Thresholds thresholds) {
        this.standIns = mergesSites
                ? EquivalentSites.of(machine.sites())
                : IntStream.range(0, machine.sites().size()).toArray();
        this.machine = machine;
        this.values = machine.slots();
        this.siteBits =
                Integer.SIZE - Integer.numberOfLeadingZeros(machine.sites().size());
        this.siteMask = (1 << siteBits) - 1;
        this.bySite = machine.sites().stream()
                .map(site -> new Layout(site.live(), (int) thresholds.of(STATE_BITS) - siteBits))
                .toArray(Layout[]::new);
    }

    /** The slots that make up a state at the site. */
    int[] slotsAt(int site) {
        return bySite[site].slots;
    }

    long pack(int halt) {
        return halt < 0
                ? ((long) halt << siteBits) | siteMask
                : (bySite[standIns[halt]].pack() << siteBits) | standIns[halt];
    }

    /** A site, or the negative number of an ending. */
    int haltOf(long packed) {
        int site = (int) packed & siteMask;
        return site == siteMask ? (int) (packed >> siteBits) : site;
    }

    /** Puts the state into the machine, and gives its halt. */
    int unpack(long packed) {
        int halt = haltOf(packed);
        if (halt >= 0) {
            bySite[halt].unpack(packed >> siteBits);
        }
        return halt;
    }

    /** Numbers 0, −1, 1, −2 and so on in turn. */
    private static long zigzag(long value) {
        return (value << 1) ^ (value >> (Long.SIZE - 1));
    }

    /** The bit fields of the values that are live at one site. */
    private final class Layout {
        private final int[] slots;
        private final int[] arraySlots;
        private final int[] widths;
        private final long[] offsets;
        private final long[] gathered;

        Layout(List<Variable> live, int bits) {
            slots = IntStream.concat(live.stream().mapToInt(machine::slotOf), machine.controlSlot().stream())
                    .toArray();
            arraySlots = live.stream()
                    .filter(machine::isArray)
                    .mapToInt(machine::slotOf)
                    .toArray();
            gathered = new long[slots.length + 1];
            IntPredicate isFlag =
                    i -> i < live.size() && live.get(i).sort() == Sort.BOOL && !machine.isArray(live.get(i));
            int flags = (int) IntStream.range(0, slots.length).filter(isFlag).count();
            int share = Math.max(0, bits - flags) / Math.max(1, slots.length - flags);
            widths = IntStream.range(0, slots.length)
                    .map(i -> isFlag.test(i) && bits >= flags ? 1 : share)
                    .toArray();
            // Most values are not negative, so only an eighth of a field's range goes to negative ones.
            offsets =
                    IntStream.of(widths).mapToLong(width -> (1L << width) >>> 3).toArray();
        }

        long pack() {
            for (int array : arraySlots) {
                machine.store(array);
            }
            long packed = 0;
            long excess = 0;
            for (int i = 0; i < slots.length && excess == 0; i++) {
                long field = values[slots[i]] + offsets[i];
                excess |= field >>> widths[i];
                packed = (packed << widths[i]) | field;
            }
            return excess == 0 ? packed : packApart();
        }

        /** Stores the values side by side, after the number of bits that the longest needs. */
        private long packApart() {
            long all = 0;
            for (int slot : slots) {
                all |= zigzag(values[slot]);
            }
            int width = Math.max(1, Long.SIZE - Long.numberOfLeadingZeros(all));
            int word = 0;
            gathered[0] = width;
            int free = Long.SIZE - WIDTH_BITS;
            for (int slot : slots) {
                if (free < width) {
                    gathered[++word] = 0;
                    free = Long.SIZE;
                }
                gathered[word] |= zigzag(values[slot]) << (Long.SIZE - free);
                free -= width;
            }
            machine.charge(20L + slots.length);
            return ~outgrown.numberOf(gathered, word + 1);
        }

        private void unpackApart(int number) {
            long bits = outgrown.wordOf(number, 0);
            int width = (int) bits & ((1 << WIDTH_BITS) - 1);
            int word = 0;
            int free = Long.SIZE - WIDTH_BITS;
            for (int slot : slots) {
                if (free < width) {
                    bits = outgrown.wordOf(number, ++word);
                    free = Long.SIZE;
                }
                long field = (bits >>> (Long.SIZE - free)) & (-1L >>> (Long.SIZE - width));
                values[slot] = (field >>> 1) ^ -(field & 1);
                free -= width;
            }
        }

        void unpack(long fields) {
            if (fields < 0) {
                unpackApart(~(int) fields);
                return;
            }
            long rest = fields;

            for (int i = slots.length - 1; i >= 0; i--) {
                values[slots[i]] = (rest & ((1L << widths[i]) - 1)) - offsets[i];
                rest >>>= widths[i];
            }
        }
    }
}
