package org.playcount.analysis.tables;

import java.util.stream.IntStream;
import org.playcount.analysis.machine.Machine;
import org.playcount.analysis.machine.Sequences;
import org.playcount.base.Thresholds;

/** Turns a machine's halt into a long and back: a site with the state there, or an ending. */
final class Packings {
    private final Packing[] bySite;
    private final int siteBits;
    // As a site's number, it marks an ending.
    private final int siteMask;

    Packings(Machine machine, Thresholds thresholds) {
        Sequences outgrown = new Sequences();
        this.bySite = IntStream.range(0, machine.sites().size())
                .mapToObj(site -> new Packing(machine, site, outgrown, thresholds))
                .toArray(Packing[]::new);
        this.siteBits = Packing.siteBits(machine);
        this.siteMask = (1 << siteBits) - 1;
    }

    int[] slotsAt(int site) {
        return bySite[site].slots();
    }

    long pack(int halt) {
        return halt < 0 ? ((long) halt << siteBits) | siteMask : bySite[halt].pack();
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
            bySite[halt].unpack(packed);
        }
        return halt;
    }
}
