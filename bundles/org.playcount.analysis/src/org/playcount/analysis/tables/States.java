package org.playcount.analysis.tables;

import java.util.stream.IntStream;
import org.playcount.analysis.machine.Machine;
import org.playcount.analysis.machine.Sequences;
import org.playcount.base.Thresholds;

/** The states of a machine that have been met, each with a number. */
final class States {
    // What a look into a large table costs, in instructions.
    private static final int LOOKUP_COST = 24;

    private final Machine machine;
    private final Packing[] packings;
    private final int siteMask;
    private final StateTable table = new StateTable();

    States(Machine machine, Thresholds thresholds) {
        Sequences outgrown = new Sequences();
        this.machine = machine;
        this.packings = IntStream.range(0, machine.sites().size())
                .mapToObj(site -> new Packing(machine, site, outgrown, thresholds))
                .toArray(Packing[]::new);
        this.siteMask = (1 << Packing.siteBits(machine)) - 1;
    }

    int size() {
        return table.size();
    }

    int[] slotsAt(int site) {
        return packings[site].slots();
    }

    /** Of the machine's present state, where it has halted. An ending is its own number. */
    int numberOf(int halt) {
        if (halt < 0) {
            return halt;
        }
        machine.charge(LOOKUP_COST);
        return table.numberOf(packings[halt].pack());
    }

    /** Puts a state into the machine, and gives its site. */
    int load(int number) {
        long packed = table.get(number);
        int site = (int) packed & siteMask;
        packings[site].unpack(packed);
        return site;
    }
}
