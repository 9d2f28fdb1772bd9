package org.playcount.analysis.machine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.playcount.analysis.results.Bounds;
import org.playcount.analysis.walk.Control;
import org.playcount.analysis.walk.Point;
import org.playcount.base.IntList;
import org.playcount.games.automaton.Step;

/** Numbers the controls of runs, and remembers what each arc does to each. Number 0 is that of the start. */
final class Controls {
    static final int CUT_OFF = -1;

    private static final int UNKNOWN = -2;

    private final Bounds bounds;
    private final List<Control> controls = new ArrayList<>(List.of(Control.TOP));
    private final Map<Control, Integer> numbers = new HashMap<>(Map.of(Control.TOP, 0));
    private final List<Point.Arc> arcs = new ArrayList<>();
    private final List<IntList> successors = new ArrayList<>();

    Controls(Bounds bounds) {
        this.bounds = bounds;
    }

    int add(Point.Arc arc) {
        arcs.add(arc);
        successors.add(new IntList());
        return arcs.size() - 1;
    }

    /** Whether any arc changes the control or looks at it. */
    boolean matter() {
        return !arcs.isEmpty();
    }

    Control get(int number) {
        return controls.get(number);
    }

    int numberOf(Control control) {
        return numbers.computeIfAbsent(control, absent -> {
            controls.add(control);
            return controls.size() - 1;
        });
    }

    int after(int arcNumber, int number) {
        IntList known = successors.get(arcNumber);
        while (known.size() <= number) {
            known.add(UNKNOWN);
        }
        if (known.get(number) == UNKNOWN) {
            Point.Arc arc = arcs.get(arcNumber);
            Control control = get(number);
            known.set(
                    number,
                    control.cutsOff(arc)
                            ? CUT_OFF
                            : arc.step() instanceof Step.Nesting step ? numberOf(control.after(step, bounds)) : number);
        }
        return known.get(number);
    }
}
