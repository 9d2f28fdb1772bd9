package org.playcount.analysis.engine;

import java.util.List;
import java.util.function.Consumer;
import org.playcount.analysis.results.Bounds;
import org.playcount.analysis.results.Reach;
import org.playcount.base.Progress;
import org.playcount.base.Stopped;
import org.playcount.games.automaton.Automaton;

/** A way to find a term's probabilities without listing its plays. An instance keeps nothing between calls. */
public interface Engine {
    /**
     * Does no work yet.
     *
     * @param automaton of a term that is not a variable, with bounded inputs and no unknown array length
     */
    Computation prepare(Automaton automaton, Bounds bounds, Progress progress);

    /**
     * Finds the chance that a run ever takes each way, and hands over each as soon as it is known.
     *
     * @throws Stopped if {@code progress} ends the work
     */
    void reach(Automaton automaton, Bounds bounds, List<Reach.Way> ways, Progress progress, Consumer<Reach> receiver);
}
