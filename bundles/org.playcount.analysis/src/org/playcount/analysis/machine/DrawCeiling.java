package org.playcount.analysis.machine;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;

/** Recognises a draw that is only used as {@code min(draw, x)}, so that all its values from x + 1 on lead to the same state. */
final class DrawCeiling {
    private DrawCeiling() {}

    /**
     * The slot of x.
     *
     * @param address of the instruction after the draw
     *
     */
    static OptionalInt of(int[] code, int address, int register, SlotLiveness liveness) {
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
        return copies.stream().anyMatch(copy -> liveness.isLive(copy, whenGreater))
                ? OptionalInt.empty()
                : OptionalInt.of(originals.getOrDefault(other, other));
    }
}
