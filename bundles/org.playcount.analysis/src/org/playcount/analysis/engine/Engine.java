package org.playcount.analysis.engine;

import java.util.Optional;
import org.playcount.analysis.Bounds;
import org.playcount.analysis.Distribution;
import org.playcount.analysis.Ledger;
import org.playcount.counting.Progress;
import org.playcount.counting.Rational;
import org.playcount.games.automaton.Automaton;

/**
 * Finds totals without listing plays: it pushes probability forward, sums out symbols as soon as they are dead, merges
 * equal configurations, and solves recurring ones as a linear system. Whenever it is stopped, its ledger is sound.
 */
public final class Engine {
    private final Schedule schedule;
    private final Shapes shapes;
    private final Progress progress;
    private final Propagation propagation;

    /** It calls {@code whenStruggling} whenever a weight is split by residues, which can multiply the work. */
    public Engine(Automaton automaton, Bounds bounds, Ledger ledger, Runnable whenStruggling, Progress progress) {
        this.schedule = new Schedule(automaton, bounds, progress.thresholds());
        this.shapes = new Shapes(whenStruggling, progress);
        this.progress = progress;
        this.propagation = new Propagation(
                schedule,
                bounds,
                new Stepper.Watch(automaton.type().result().hasValue(), false, Optional.empty()),
                ledger,
                shapes,
                progress);
    }

    public void run() {
        propagation.run();
    }

    /** For a term with a value, once, after {@link #run} has returned. */
    public Distribution distribution(Rational success) {
        return Answers.of(propagation.flow(), schedule.automaton(), success, shapes, progress);
    }
}
