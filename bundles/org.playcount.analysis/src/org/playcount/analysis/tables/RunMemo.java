package org.playcount.analysis.tables;

import java.util.Arrays;
import org.playcount.analysis.machine.Machine;
import org.playcount.analysis.machine.Site;
import org.playcount.analysis.machine.StateTable;
import org.playcount.base.Threshold;

/**
 * Runs the machine, and remembers where the runs from the heads of loops have led. Many runs of a model join after a round or
 * two and then go on for long without a draw; each such stretch is run once.
 */
final class RunMemo {
    /** A run that passes so many heads ends at a state of the table. */
    private static final Threshold HEADS_UNSTORED = new Threshold("HEADS_UNSTORED", 1, 4096);
    /** The memo is given up once it has cost so many instructions more than it has saved. */
    private static final Threshold MEMO_CREDIT = new Threshold("MEMO_CREDIT", 200, 8_000_000);

    // What a look-up costs, in instructions.
    private static final int LOOK_UP_COST = 24;

    private final Machine machine;
    private final Packings packings;
    private final StateTable heads = new StateTable();
    private final int[] resumptions;
    private final long mostHeads;
    // For each resolved head, where its run ends, and after how many instructions.
    private long[] targets = new long[16];
    private int[] lengths = new int[16];
    private int resolved;
    private long credit;

    RunMemo(TableContext context) {
        this.machine = context.machine;
        this.packings = context.packings;
        this.resumptions = machine.sites().stream()
                .mapToInt(site -> site.fork() instanceof Site.Pause pause && machine.hasLongRounds(pause)
                        ? machine.addressAfter(pause)
                        : -1)
                .toArray();
        this.mostHeads = context.threshold(HEADS_UNSTORED);
        this.credit = context.threshold(MEMO_CREDIT);
    }

    boolean pays() {
        return credit > 0;
    }

    /** The packed state or ending to which a run from the address leads. The same run gives the same again. */
    long targetOf(int address) {
        // The heads of a run that was stopped lead to themselves.
        for (; resolved < heads.size(); resolved++) {
            targets[resolved] = heads.get(resolved);
            lengths[resolved] = 0;
        }
        int halt = machine.runOneRound(address);
        long target = packings.pack(halt);
        long start = machine.instructionsRun();
        long skipped = 0;
        while (halt >= 0 && resumptions[halt] >= 0 && heads.size() - resolved < mostHeads) {
            machine.charge(LOOK_UP_COST);
            credit -= LOOK_UP_COST;
            int known = heads.size();
            if (known == targets.length) {
                targets = Arrays.copyOf(targets, 2 * known);
                lengths = Arrays.copyOf(lengths, 2 * known);
            }
            int number = heads.numberOf(target);
            if (number < resolved) {
                target = targets[number];
                skipped = lengths[number];
            }
            // A known head without a target lies on this run, which so has closed a cycle.
            if (number < known) {
                break;
            }
            lengths[number] = (int) (machine.instructionsRun() - start);
            halt = machine.runOneRound(resumptions[halt]);
            target = packings.pack(halt);
        }
        credit += skipped;
        for (long length = machine.instructionsRun() - start + skipped; resolved < heads.size(); resolved++) {
            targets[resolved] = target;
            lengths[resolved] = (int) Math.min(Integer.MAX_VALUE, length - lengths[resolved]);
        }
        return target;
    }
}
