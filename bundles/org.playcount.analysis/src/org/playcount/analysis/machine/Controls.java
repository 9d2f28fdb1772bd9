package org.playcount.analysis.machine;

import java.util.ArrayList;
import java.util.List;
import org.playcount.analysis.results.Bounds;
import org.playcount.analysis.walk.ControlStack;
import org.playcount.analysis.walk.ProgramPoint;
import org.playcount.base.IntList;
import org.playcount.base.Numbering;
import org.playcount.games.automaton.Step;

/** Numbers the control stacks of runs, with 0 for the empty one, and memoises what each arc does to each stack. */
final class Controls {
    static final int CUT_OFF = -1;

    private static final int UNKNOWN = -2;

    final Numbering<ControlStack> stacks = new Numbering<>();

    private final Bounds bounds;
    private final List<ProgramPoint.Arc> arcs = new ArrayList<>();
    private final List<IntList> successors = new ArrayList<>();

    Controls(Bounds bounds) {
        this.bounds = bounds;
        stacks.numberOf(ControlStack.TOP);
    }

    int add(ProgramPoint.Arc arc) {
        arcs.add(arc);
        successors.add(new IntList());
        return arcs.size() - 1;
    }

    /** Whether any arc changes or tests the control stack. */
    boolean matter() {
        return !arcs.isEmpty();
    }

    int after(int arcNumber, int number) {
        IntList known = successors.get(arcNumber);
        while (known.size() <= number) {
            known.add(UNKNOWN);
        }
        if (known.get(number) == UNKNOWN) {
            ProgramPoint.Arc arc = arcs.get(arcNumber);
            ControlStack control = stacks.values().get(number);
            int next = control.cutsOff(arc) ? CUT_OFF : number;
            if (next != CUT_OFF && arc.step() instanceof Step.Nesting step) {
                next = stacks.numberOf(control.after(step, bounds));
            }
            known.set(number, next);
        }
        return known.get(number);
    }
}
