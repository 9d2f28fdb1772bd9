package org.playcount.analysis.machine;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.playcount.base.IntList;

/** Tells whether a slot's value can still be read from some instruction on. Each question is searched once, when it is asked. */
final class SlotLiveness {
    private final int[] code;
    private final Compiler compiled;
    private final Map<Long, Boolean> known = new HashMap<>();
    private final Map<Integer, Set<Integer>> bySite = new HashMap<>();

    SlotLiveness(int[] code, Compiler compiled) {
        this.code = code;
        this.compiled = compiled;
    }

    boolean isLive(int slot, int address) {
        return slot == compiled.weightSlot
                || known.computeIfAbsent((long) slot * code.length + address, absent -> search(slot, address));
    }

    private boolean search(int slot, int address) {
        BitSet seen = new BitSet();
        IntList open = new IntList();
        for (open.add(address); open.size() > 0; ) {
            int at = open.removeLast();
            boolean atSite = (code[at] == Code.HALT || code[at] == Code.ROUND) && code[at + 1] >= 0;
            if (Code.reads(code, at, slot) || (atSite && liveAt(code[at + 1]).contains(slot))) {
                return true;
            }
            if (!seen.get(at / Code.WIDTH) && !atSite && !(Code.writes(code[at]) && code[at + 1] == slot)) {
                for (int next : Code.successors(code, at)) {
                    open.add(next);
                }
            }
            seen.set(at / Code.WIDTH);
        }
        return false;
    }

    private Set<Integer> liveAt(int site) {
        return bySite.computeIfAbsent(
                site,
                absent -> compiled.sites.get(site).live().stream()
                        .map(compiled.code::slotOf)
                        .collect(Collectors.toSet()));
    }
}
