package org.playcount.analysis.machine;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.playcount.base.Meter;
import org.playcount.base.Threshold;
import org.playcount.base.Thresholds;

/**
 * Specialises hot code to the paths that runs take, as trace trees do (Gal and Franz). A tree starts at a site and ends at the next ones.
 * On a trace, a test is left out if earlier tests and assignments have settled it, and so is a copy that nothing then reads.
 * So a list of guards over few variables is decided as by a decision tree. A way that has no trace yet exits to the original code.
 */
final class TraceTrees {
    /** An exit gets a trace once so many runs have taken it. */
    private static final Threshold RUNS_BEFORE_TRACING = new Threshold("RUNS_BEFORE_TRACING", 0, 64);

    /** The trees stop growing at so many instructions. */
    private static final Threshold TRACED_INSTRUCTIONS = new Threshold("TRACED_INSTRUCTIONS", 200, 200_000);

    // What looking at an instruction costs, in instructions.
    private static final int TRACING_COST = 32;

    /** What is known at an exit, newest first. */
    private record Facts(
            int slot, SlotValues values, @Nullable Facts rest) {}

    private final SlotLiveness liveness;
    private final Meter meter;
    private final int patience;
    private final long mostSize;
    private final Map<Integer, SlotValues> constants = new HashMap<>();
    private final Map<SlotValues, Integer> constantSlots = new HashMap<>();
    private final List<@Nullable Facts> factsAtExits = new ArrayList<>();
    // For each original instruction, the root of its tree, or 0.
    private final int[] roots;
    private int[] code;
    private int size;

    /** @param words of the slots that hold constants */
    TraceTrees(int[] original, Map<Integer, Long> words, SlotLiveness liveness, Thresholds thresholds, Meter meter) {
        this.liveness = liveness;
        this.meter = meter;
        this.patience = (int) thresholds.of(RUNS_BEFORE_TRACING);
        this.mostSize = original.length + Code.WIDTH * thresholds.of(TRACED_INSTRUCTIONS);
        this.roots = new int[original.length / Code.WIDTH];
        this.code = original.clone();
        this.size = original.length;
        words.forEach((slot, word) -> {
            constants.put(slot, SlotValues.only(word));
            constantSlots.put(SlotValues.only(word), slot);
        });
        constantSlots.remove(SlotValues.ANY);
        for (int at = 0; at < original.length; at += Code.WIDTH) {
            if (original[at] == Code.ROUND) {
                int root = rootOf(at + Code.WIDTH);
                code[at + 3] = root;
            }
        }
    }

    /** The original instructions at their addresses, and then the trees. Each other method may replace the array. */
    int[] code() {
        return code;
    }

    int rootOf(int address) {
        if (roots[address / Code.WIDTH] == 0) {
            roots[address / Code.WIDTH] = addExit(address, null, -1);
        }
        return roots[address / Code.WIDTH];
    }

    /** Replaces an exit by a trace up to the next open test or site, and gives the address at which to go on. */
    int grow(int exit) {
        int start = size < mostSize ? size : code[exit + 1];
        if (start == size) {
            trace(code[exit + 1], factsAtExits.set(code[exit + 3], null));
        }
        if (code[exit + 4] >= 0) {
            code[code[exit + 4]] = start;
        }
        code[exit] = Code.JUMP;
        code[exit + 3] = start;
        return start;
    }

    private void trace(int address, @Nullable Facts before) {
        Map<Integer, SlotValues> written = new HashMap<>();
        IntFunction<SlotValues> known = slot -> {
            SlotValues values = written.get(slot);
            return values != null ? values : valuesOf(slot, before);
        };
        List<int[]> straight = new ArrayList<>();
        int at = address;
        for (int next; (next = follow(at, known)) >= 0; at = next) {
            meter.defer(TRACING_COST);
            if (!Code.isTest(code[at]) && code[at] != Code.JUMP) {
                straight.add(specialised(at, known, written));
            }
        }
        withoutDeadCopies(straight, at).forEach(this::add);
        int last = add(Arrays.copyOfRange(code, at, at + Code.WIDTH));
        if (Code.isTest(code[at])) {
            Facts after = before;
            for (Map.Entry<Integer, SlotValues> write : written.entrySet()) {
                if (liveness.isLive(write.getKey(), at)) {
                    after = new Facts(write.getKey(), write.getValue(), after);
                }
            }
            for (int way = 3; way <= 4; way++) {
                int operand = known.apply(code[at + 2]).isKnown() ? 1 : 2;
                int exit = addExit(
                        code[at + way],
                        new Facts(code[at + operand], narrowed(at, operand, way == 3, known), after),
                        last + way);
                code[last + way] = exit;
            }
        }
    }

    /** The one address that follows an instruction; negative at an open test, a site or an ending. */
    private int follow(int at, IntFunction<SlotValues> known) {
        if (Code.isTest(code[at])) {
            int operand = known.apply(code[at + 2]).isKnown() ? 1 : 2;
            return narrowed(at, operand, true, known).isEmpty()
                    ? code[at + 4]
                    : narrowed(at, operand, false, known).isEmpty() ? code[at + 3] : -1;
        }
        return switch (code[at]) {
            case Code.JUMP -> code[at + 3];
            case Code.ROUND, Code.HALT, Code.ANSWER -> -1;
            default -> at + Code.WIDTH;
        };
    }

    /** The values of a test's first or second operand with which the test goes the given way. */
    private SlotValues narrowed(int at, int operand, boolean holds, IntFunction<SlotValues> known) {
        return known.apply(code[at + operand])
                .where(code[at], operand == 1, known.apply(code[at + 3 - operand]), holds);
    }

    /** The instruction, or the copy of a constant if its result is known. Notes what it writes. */
    private int[] specialised(int at, IntFunction<SlotValues> known, Map<Integer, SlotValues> written) {
        int operation = code[at];
        SlotValues result = operation == Code.COPY ? known.apply(code[at + 2]) : SlotValues.ANY;
        if (operation == Code.PLUS || operation == Code.MINUS) {
            SlotValues left = known.apply(code[at + 2]);
            SlotValues right = known.apply(code[at + 3]);
            if (left.isKnown() && right.isKnown()) {
                result = SlotValues.only(operation == Code.PLUS ? left.low() + right.low() : left.low() - right.low());
            }
        }
        if (Code.writes(operation)) {
            written.put(code[at + 1], result);
        }
        Integer constant = result.isKnown() ? constantSlots.get(SlotValues.only(result.low())) : null;
        return constant != null
                ? new int[] {Code.COPY, code[at + 1], constant, 0, 0}
                : Arrays.copyOfRange(code, at, at + Code.WIDTH);
    }

    private SlotValues valuesOf(int slot, @Nullable Facts facts) {
        SlotValues constant = constants.get(slot);
        for (Facts fact = facts; fact != null && constant == null; fact = fact.rest) {
            if (fact.slot == slot) {
                return fact.values;
            }
        }
        return requireNonNullElse(constant, SlotValues.ANY);
    }

    /** @param end the original address at which the instructions end */
    private Deque<int[]> withoutDeadCopies(List<int[]> straight, int end) {
        Deque<int[]> kept = new ArrayDeque<>();
        Map<Integer, Boolean> isRead = new HashMap<>();
        for (int i = straight.size() - 1; i >= 0; i--) {
            int[] instruction = straight.get(i);
            if (instruction[0] == Code.COPY
                    && !isRead.computeIfAbsent(instruction[1], slot -> liveness.isLive(slot, end))) {
                continue;
            }
            kept.push(instruction);
            if (Code.writes(instruction[0])) {
                isRead.put(instruction[1], false);
            }
            for (int operand = 1; operand <= 3; operand++) {
                if (Code.reads(instruction, 0, instruction[operand])) {
                    isRead.put(instruction[operand], true);
                }
            }
        }
        return kept;
    }

    /** @param pointer the position of the operand that leads to the exit; negative for a root */
    private int addExit(int address, @Nullable Facts facts, int pointer) {
        factsAtExits.add(facts);
        return add(new int[] {Code.EXIT, address, patience, factsAtExits.size() - 1, pointer});
    }

    private int add(int[] instruction) {
        if (size + Code.WIDTH > code.length) {
            code = Arrays.copyOf(code, 2 * size + Code.WIDTH);
        }
        System.arraycopy(instruction, 0, code, size, Code.WIDTH);
        size += Code.WIDTH;
        return size - Code.WIDTH;
    }
}
