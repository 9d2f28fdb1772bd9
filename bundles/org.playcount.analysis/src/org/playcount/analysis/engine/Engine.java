package org.playcount.analysis.engine;

import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.playcount.analysis.Bounds;
import org.playcount.analysis.Distribution;
import org.playcount.analysis.Totals;
import org.playcount.counting.Progress;
import org.playcount.counting.Rational;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.automaton.Step;

/**
 * Finds totals without listing plays: it pushes probability forward, sums out symbols as soon as they are dead, merges
 * equal configurations, and solves recurring ones as a linear system. Whenever it is stopped, its totals are sound.
 */
public final class Engine {
    private final Schedule schedule;
    private final Shapes shapes;
    private final Progress progress;
    private final Propagation propagation;
    private @Nullable Tally tally;

    /** It calls {@code whenStruggling} whenever a weight is split by residues, which can multiply the work. */
    public Engine(Automaton automaton, Bounds bounds, Runnable whenStruggling, Progress progress) {
        this.schedule = new Schedule(automaton, bounds);
        this.shapes = new Shapes(whenStruggling, progress);
        this.progress = progress;
        this.propagation = new Propagation(
                schedule,
                bounds,
                new Stepper.Watch(automaton.type().result().hasValue(), false, Optional.empty()),
                shapes,
                progress);
    }

    public void run() {
        propagation.run();
        tally = Tally.exact(propagation.flow(), progress);
    }

    public Totals totals() {
        return tally().totals();
    }

    /** The probability that each failure is a run's first. */
    public Map<Step.Fail, Rational> failures() {
        return tally().failures();
    }

    private Tally tally() {
        if (tally == null) {
            tally = Tally.quick(propagation.flow());
        }
        return tally;
    }

    /** For a term with a value, once, after {@link #run} has returned. */
    public Distribution distribution(Rational success) {
        return Answers.of(propagation.flow(), schedule.automaton(), success, shapes, progress);
    }
}
