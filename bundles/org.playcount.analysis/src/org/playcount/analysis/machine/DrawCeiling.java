package org.playcount.analysis.machine;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.playcount.base.IntList;

/** Recognises a draw that is only used as {@code min(draw, x)}, so that all its values from x + 1 on lead to the same state. */
final class DrawCeiling {
    private DrawCeiling() {}

    /**
     * The slot of x.
     *
     * @param address of the instruction after the draw
     * @param liveAt the slots that matter at a site
     */
    static OptionalInt of(int[] code, int address, int register, IntFunction<Set<Integer>> liveAt) {
        Set<Integer> copies = new HashSet<>(Set.of(register));
        Map<Integer, Integer> originals = new HashMap<>();
        int at = address;
        for (; code[at] == Code.COPY || code[at] == Code.JUMP; at = Code.successors(code, at)[0]) {
            int source = code[at + 2];
            if (code[at] == Code.COPY && copies.contains(source)) {
                copies.add(code[at + 1]);
            } else if (code[at] == Code.COPY) {
                copies.remove(code[at + 1]);
                originals.put(code[at + 1], originals.getOrDefault(source, source));
            }
        }
        if (code[at] != Code.IF_LESS || copies.contains(code[at + 1]) == copies.contains(code[at + 2])) {
            return OptionalInt.empty();
        }
        boolean isLeft = copies.contains(code[at + 1]);
        int other = code[at + (isLeft ? 2 : 1)];
        int whenGreater = code[at + (isLeft ? 4 : 3)];
        return copies.stream().anyMatch(copy -> isLive(code, whenGreater, copy, liveAt))
                ? OptionalInt.empty()
                : OptionalInt.of(originals.getOrDefault(other, other));
    }

    private static boolean isLive(int[] code, int address, int slot, IntFunction<Set<Integer>> liveAt) {
        BitSet seen = new BitSet();
        IntList open = new IntList();
        for (open.add(address); open.size() > 0; ) {
            int at = open.removeLast();
            boolean atSite = (code[at] == Code.HALT || code[at] == Code.ROUND) && code[at + 1] >= 0;
            if (Code.reads(code, at, slot)
                    || (atSite && liveAt.apply(code[at + 1]).contains(slot))) {
                return true;
            }
            if (!seen.get(at) && !atSite && !(Code.writes(code[at]) && code[at + 1] == slot)) {
                IntStream.of(Code.successors(code, at)).forEach(open::add);
            }
            seen.set(at);
        }
        return false;
    }
}
