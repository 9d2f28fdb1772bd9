package org.playcount.analysis.machine;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.playcount.base.Budget;
import org.playcount.base.IntList;
import org.playcount.games.symbolic.Variable;

/** An assembler for the {@link Machine}. An instruction is an operation and four operands: slots, labels or numbers. */
final class Code {
    static final int WIDTH = 5;
    /** The slot that holds the number of the run's control. */
    static final int CONTROL = 0;

    // These write the first operand, from the next two.
    static final int COPY = 0;
    static final int PLUS = 1;
    static final int MINUS = 2;
    static final int TIMES = 3;
    static final int QUOTIENT = 4;
    static final int REMAINDER = 5;
    static final int LOAD = 6;
    static final int STORE = 7;
    static final int FILL = 8;
    static final int POWER = 16;
    static final int BIT_AND = 18;

    /** Sorts the cells of an array from one index to another. */
    static final int SORT = 17;
    // These compare two slots, and go to the first label if the comparison holds, else to the second.
    static final int IF_LESS = 9;
    static final int IF_EQUAL = 10;
    /** Changes the control by a numbered arc, or ends the run if the depth cuts it off. */
    static final int NEST = 11;
    /** Halts at a site if the run has gone round often. The second operand is 1 if the rounds are long, and the third is where to go on. */
    static final int ROUND = 12;
    /** Halts at a site or an ending. */
    static final int HALT = 13;

    static final int ANSWER = 14;
    /** Goes to the first label. */
    static final int JUMP = 15;
    /** Leaves a trace for the address in the first operand, as often as the second says. Only {@link TraceTrees} writes it. */
    static final int EXIT = 19;

    private final Words words;
    private final IntList instructions = new IntList();
    private final IntList labels = new IntList();
    private final Map<Variable, Integer> registers = new HashMap<>();
    private final Map<Long, Integer> constants = new HashMap<>();
    private int slots = CONTROL + 1;

    Code(Words words) {
        this.words = words;
    }

    int slotOf(Variable register) {
        return registers.computeIfAbsent(register, absent -> newSlot());
    }

    int slotOf(BigInteger constant) {
        return constants.computeIfAbsent(words.of(constant), absent -> newSlot());
    }

    int newSlot() {
        return slots++;
    }

    int newLabel() {
        labels.add(-1);
        return labels.size() - 1;
    }

    /** Binds the label to the next instruction. */
    void place(int label) {
        labels.set(label, instructions.size());
    }

    boolean isPlaced(int label) {
        return labels.get(label) >= 0;
    }

    int addressOf(int label) {
        return labels.get(label);
    }

    void emit(int operation, int... operands) {
        Budget.pollGoverning();
        instructions.add(operation);
        IntStream.range(0, WIDTH - 1).forEach(i -> instructions.add(i < operands.length ? operands[i] : 0));
    }

    void jump(int label) {
        emit(JUMP, 0, 0, label, label);
    }

    /** The instructions, with addresses in place of labels. */
    int[] linked() {
        int[] code =
                IntStream.range(0, instructions.size()).map(instructions::get).toArray();
        for (int at = 0; at < code.length; at += WIDTH) {
            if (code[at] == IF_LESS || code[at] == IF_EQUAL || code[at] == JUMP) {
                code[at + 3] = addressOf(code[at + 3]);
                code[at + 4] = addressOf(code[at + 4]);
            } else if (code[at] == ROUND) {
                code[at + 3] = at + WIDTH;
            }
        }
        return code;
    }

    /** The word in each slot that holds a constant. */
    Map<Integer, Long> constants() {
        return constants.entrySet().stream().collect(Collectors.toMap(Map.Entry::getValue, Map.Entry::getKey));
    }

    /** Marks the heads of loops after which so many instructions can be reached before a halt or another head. */
    static void markLongRounds(int[] code, long least) {
        for (int head = 0; head < code.length; head += WIDTH) {
            if (code[head] == ROUND) {
                Set<Integer> reached = new HashSet<>();
                IntList open = new IntList();
                for (open.add(head + WIDTH); open.size() > 0 && reached.size() < least; ) {
                    int at = open.removeLast();
                    if (reached.add(at) && code[at] != ROUND) {
                        IntStream.of(successors(code, at)).forEach(open::add);
                    }
                }
                code[head + 2] = reached.size() >= least ? 1 : 0;
            }
        }
    }

    static boolean isTest(int operation) {
        return operation == IF_LESS || operation == IF_EQUAL;
    }

    /** Whether the operation changes the slot that is its first operand. */
    static boolean writes(int operation) {
        return operation <= FILL || (operation >= POWER && operation <= BIT_AND);
    }

    /** The addresses at which a run can go on after an instruction of linked code. */
    static int[] successors(int[] code, int at) {
        int operation = code[at];
        return isTest(operation) || operation == JUMP
                ? new int[] {code[at + 3], code[at + 4]}
                : operation == HALT || operation == ANSWER ? new int[0] : new int[] {at + WIDTH};
    }

    /** Whether an instruction of linked code reads the slot. */
    static boolean reads(int[] code, int at, int slot) {
        return switch (code[at]) {
            case COPY, FILL -> code[at + 2] == slot;
            case IF_LESS, IF_EQUAL -> code[at + 1] == slot || code[at + 2] == slot;
            case ANSWER -> code[at + 1] == slot;
            case STORE, SORT -> code[at + 1] == slot || code[at + 2] == slot || code[at + 3] == slot;
            case NEST, ROUND, HALT, JUMP -> false;
            default -> code[at + 2] == slot || code[at + 3] == slot;
        };
    }

    /** The slots at the start: each constant in its slot, and 0 elsewhere. */
    long[] initialSlots() {
        long[] initial = new long[slots];
        constants.forEach((word, slot) -> initial[slot] = word);
        return initial;
    }
}
