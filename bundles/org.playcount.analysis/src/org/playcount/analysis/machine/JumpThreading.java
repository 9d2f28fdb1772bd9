package org.playcount.analysis.machine;

import java.util.BitSet;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.playcount.base.IntList;

/**
 * Jump threading: leads each jump past the tests whose outcome the tests before it have settled. Tests of one slot in a row then become a jump table. So a list of guards over few
 * variables is decided as by a tree. No instruction moves.
 */
final class JumpThreading {
    /** The cases that are still possible for some subjects, as bits, newest first. A subject is a slot, or a pair of slots. */
    private record Facts(
            long subject, long cases, int size, @Nullable Facts rest) {}

    // A slot's cases are: below 0, each of the next values, and all above. A pair's are: less, equal and greater.
    private static final int GREATEST_CASE = Long.SIZE - 3;
    private static final long LESS = 1;
    private static final long EQUAL = 2;
    private static final long GREATER = 4;
    private static final int MOST_FACTS = 24;
    private static final int MOST_SKIPPED = 1000;
    private static final Facts NONE = new Facts(-1, -1, 0, null);

    private final int[] code;
    private final Map<Integer, Long> constants;
    // For each test, its subject and the cases in which it holds.
    private final long[] subjects;
    private final long[] holding;
    // What is known on entry to each instruction; null while no jump leads there.
    private final @Nullable Facts[] known;

    private JumpThreading(int[] code, Map<Integer, Long> constants) {
        this.code = code;
        this.constants = constants;
        this.subjects = new long[code.length / Code.WIDTH];
        this.holding = new long[subjects.length];
        this.known = new Facts[subjects.length];
        for (int at = 0; at < code.length; at += Code.WIDTH) {
            if (Code.isTest(code[at])) {
                classify(at);
            }
        }
    }

    /** Gives other linked code, with the tables at its end. Runs start only at the given addresses, which include those after the heads of loops. */
    static int[] of(int[] original, Map<Integer, Long> constants, int[] starts) {
        int[] code = original.clone();
        JumpThreading threading = new JumpThreading(code, constants);
        int[] entering = new int[threading.known.length];
        for (int at = 0; at < code.length; at += Code.WIDTH) {
            for (int next : forwards(code, at)) {
                entering[next / Code.WIDTH]++;
            }
        }
        IntStream.of(starts).forEach(start -> threading.known[start / Code.WIDTH] = NONE);
        IntList ready = new IntList();
        IntStream.range(0, entering.length).filter(i -> entering[i] == 0).forEach(i -> ready.add(i * Code.WIDTH));
        while (ready.size() > 0) {
            int at = ready.removeLast();
            for (int next : forwards(code, at)) {
                if (--entering[next / Code.WIDTH] == 0) {
                    ready.add(next);
                }
            }
            threading.visit(at);
        }
        return threading.withTables(starts);
    }

    /** The position of a word's case in a jump table. */
    static int caseNumberOf(long word, Words words) {
        return word < 0 ? 0 : word <= GREATEST_CASE ? (int) word + 1 : words.isLess(word, 0) ? 0 : Long.SIZE - 1;
    }

    private int[] withTables(int[] starts) {
        int[] switched = code.clone();
        IntStream.Builder tables = IntStream.builder();
        int end = code.length;
        // A test that only tests of its own slot lead to needs no table.
        BitSet entered = new BitSet();
        IntStream.of(starts).forEach(entered::set);
        for (int at = 0; at < code.length; at += Code.WIDTH) {
            for (int next : known[at / Code.WIDTH] == null ? new int[0] : Code.successors(code, at)) {
                if (!testsSameSlot(at, next)) {
                    entered.set(next);
                }
            }
        }
        for (int at = 0; at < code.length; at += Code.WIDTH) {
            if (entered.get(at) && (testsSameSlot(at, code[at + 3]) || testsSameSlot(at, code[at + 4]))) {
                for (int number = 0; number < Long.SIZE; number++) {
                    int target = at;
                    while (testsSameSlot(at, target)) {
                        target = code[target + 4 - (int) ((holding[target / Code.WIDTH] >>> number) & 1)];
                    }
                    tables.add(target);
                }
                switched[at] = Code.SWITCH;
                switched[at + 1] = (int) subjects[at / Code.WIDTH];
                switched[at + 2] = end;
                end += Long.SIZE;
            }
        }
        return IntStream.concat(IntStream.of(switched), tables.build()).toArray();
    }

    private boolean testsSameSlot(int at, int other) {
        return Code.isTest(code[at])
                && Code.isTest(code[other])
                && subjects[at / Code.WIDTH] == subjects[other / Code.WIDTH]
                && subjects[at / Code.WIDTH] >> Integer.SIZE == 0;
    }

    /** Every cycle has the head of a loop on it, so these successors have a topological order. */
    private static int[] forwards(int[] code, int at) {
        return code[at] == Code.ROUND ? new int[0] : Code.successors(code, at);
    }

    private void classify(int at) {
        int first = code[at + 1];
        int second = code[at + 2];
        boolean isLess = code[at] == Code.IF_LESS;
        long right = caseOf(second);
        long left = caseOf(first);
        subjects[at / Code.WIDTH] = right != 0
                ? first
                : left != 0 ? second : ((Math.min(first, second) + 1L) << Integer.SIZE) | Math.max(first, second);
        holding[at / Code.WIDTH] = right != 0
                ? (isLess ? right - 1 : right)
                : left != 0 ? (isLess ? -(left << 1) : left) : !isLess ? EQUAL : first < second ? LESS : GREATER;
    }

    /** The bit of a small constant's value; 0 for any other slot. */
    private long caseOf(int slot) {
        long value = constants.getOrDefault(slot, -1L);
        return value < 0 || value > GREATEST_CASE ? 0 : 2L << value;
    }

    private void visit(int at) {
        Facts facts = known[at / Code.WIDTH];
        int operation = code[at];
        if (facts == null) {
            return;
        }
        if (Code.isTest(operation)) {
            long subject = subjects[at / Code.WIDTH];
            long cases = casesOf(subject, facts);
            code[at + 3] = follow(code[at + 3], with(facts, subject, cases & holding[at / Code.WIDTH]));
            code[at + 4] = follow(code[at + 4], with(facts, subject, cases & ~holding[at / Code.WIDTH]));
        } else if (operation == Code.JUMP) {
            code[at + 3] = follow(code[at + 3], facts);
            code[at + 4] = code[at + 3];
        } else if (forwards(code, at).length > 0) {
            int slot = code[at + 1];
            Facts after = !Code.writes(operation)
                    ? facts
                    : changed(
                            facts,
                            fact -> (int) fact.subject == slot || fact.subject >> Integer.SIZE == slot + 1L
                                    ? -1
                                    : fact.cases);
            arrive(
                    at + Code.WIDTH,
                    operation == Code.COPY && caseOf(code[at + 2]) != 0
                            ? with(after, slot, caseOf(code[at + 2]))
                            : after);
        }
    }

    /** The first instruction from an address on that the facts do not settle. */
    private int follow(int address, Facts facts) {
        int at = address;
        for (int skipped = 0; skipped < MOST_SKIPPED && (code[at] == Code.JUMP || Code.isTest(code[at])); skipped++) {
            long cases = code[at] == Code.JUMP ? 0 : casesOf(subjects[at / Code.WIDTH], facts);
            boolean mayFail = (cases & ~holding[at / Code.WIDTH]) != 0;
            if (mayFail && (cases & holding[at / Code.WIDTH]) != 0) {
                break;
            }
            at = code[at + (mayFail ? 4 : 3)];
        }
        arrive(at, facts);
        return at;
    }

    private void arrive(int at, Facts facts) {
        Facts before = known[at / Code.WIDTH];
        known[at / Code.WIDTH] =
                before == null ? facts : changed(before, fact -> fact.cases | casesOf(fact.subject, facts));
    }

    private static long casesOf(long subject, Facts facts) {
        for (Facts fact = facts; fact != null; fact = fact.rest) {
            if (fact.subject == subject) {
                return fact.cases;
            }
        }
        return -1;
    }

    private static Facts with(Facts facts, long subject, long cases) {
        Facts others = changed(
                facts,
                fact -> fact.subject == subject || (facts.size == MOST_FACTS && fact.size == 1) ? -1 : fact.cases);
        return new Facts(subject, cases, others.size + 1, others);
    }

    /** The facts with other cases; those that then allow all are dropped. */
    private static Facts changed(Facts facts, ToLongFunction<Facts> cases) {
        if (facts.rest == null) {
            return NONE;
        }
        Facts rest = changed(facts.rest, cases);
        long now = cases.applyAsLong(facts);
        return now == -1 ? rest : new Facts(facts.subject, now, rest.size + 1, rest);
    }
}
