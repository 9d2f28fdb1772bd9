package org.playcount.analysis.tables;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.playcount.analysis.machine.EquivalentSites;
import org.playcount.analysis.machine.Machine;
import org.playcount.base.Threshold;
import org.playcount.base.Thresholds;
import org.playcount.games.symbolic.Variable;

/**
 * Packs a halt of the machine into a long, and back. The low bits hold the site. The others are dealt out to the live values as those first need them, so earlier states keep their form. A state that needs more bits than are left is stored apart, and packed as its negative number.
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

    /** Flips the lower bits of a negative number, so that a small one has few bits set. It is its own inverse. */
    private static long signAndMagnitude(long value) {
        return value ^ ((value >> (Long.SIZE - 1)) >>> 1);
    }

    /** The bit fields of the values that are live at one site. */
    private final class Layout {
        private final int[] slots;
        private final int[] arraySlots;
        private final long[] gathered;
        // For each value, the bits that have a place.
        private final long[] placed;
        // A piece is a run of bits of one value: that value's position, by how much the bits are rotated, and their
        // places.
        private final int[] owners = new int[Long.SIZE];
        private final int[] rotations = new int[Long.SIZE];
        private final long[] places = new long[Long.SIZE];
        private final int bits;
        private int pieces;
        private int used;

        Layout(List<Variable> live, int bits) {
            slots = IntStream.concat(live.stream().mapToInt(machine::slotOf), machine.controlSlot().stream())
                    .toArray();
            arraySlots = live.stream()
                    .filter(machine::isArray)
                    .mapToInt(machine::slotOf)
                    .toArray();
            gathered = new long[slots.length + 1];
            placed = new long[slots.length];
            this.bits = bits;
        }

        long pack() {
            for (int array : arraySlots) {
                machine.store(array);
            }
            int missing = 0;
            for (int i = 0; i < slots.length; i++) {
                gathered[i] = signAndMagnitude(values[slots[i]]);
                missing += Long.bitCount(gathered[i] & ~placed[i]);
            }
            if (missing > 0 && missing > bits - used) {
                return packApart();
            } else if (missing > 0) {
                place((bits - used - missing) / (2 * slots.length));
            }
            long packed = 0;
            for (int piece = 0; piece < pieces; piece++) {
                packed |= Long.rotateLeft(gathered[owners[piece]], rotations[piece]) & places[piece];
            }
            return packed;
        }

        /** Gives each gathered bit a place. A value that grows gets some spare bits too, so that it has few pieces. */
        private void place(int spare) {
            for (int i = 0; i < slots.length; i++) {
                long wanted = gathered[i] & ~placed[i];
                for (int more = 0; more < spare && wanted != 0; more++) {
                    wanted |= ~(placed[i] | wanted) & ((placed[i] | wanted) + 1);
                }
                placed[i] |= wanted;
                while (wanted != 0) {
                    long run = wanted & ~(wanted + Long.lowestOneBit(wanted));
                    owners[pieces] = i;
                    rotations[pieces] = used - Long.numberOfTrailingZeros(run);
                    places[pieces] = Long.rotateLeft(run, rotations[pieces]);
                    pieces++;
                    used += Long.bitCount(run);
                    wanted ^= run;
                }
            }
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
            Arrays.fill(gathered, 0);
            for (int piece = 0; piece < pieces; piece++) {
                gathered[owners[piece]] |= Long.rotateRight(fields & places[piece], rotations[piece]);
            }
            for (int i = 0; i < slots.length; i++) {
                values[slots[i]] = signAndMagnitude(gathered[i]);
            }
        }
    }
}
