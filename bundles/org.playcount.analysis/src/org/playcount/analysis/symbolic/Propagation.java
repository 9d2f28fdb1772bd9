package org.playcount.analysis.symbolic;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.playcount.analysis.symbolic.WeakTopologicalOrder.Stage;
import org.playcount.analysis.walk.ControlStack;
import org.playcount.base.Threshold;
import org.playcount.base.numbers.Weight;

/**
 * Pushes probability forward through the automaton, in weak topological order. The ledger is sound at any moment.
 *
 * @param loops null within one round of a loop, where runs stop at the head of each recurring loop
 */
record Propagation(
        Stepper stepper, Frontier frontier, @Nullable LoopSolver loops) {
    /** The work after which a long loop first pauses, so that the runs that have left it get their outcomes. */
    private static final Threshold FIRST_PAUSE = new Threshold("FIRST_PAUSE", 1, 3_000_000);

    /** Takes all runs from the initial state to their ends. */
    static void whole(Stepper stepper, Frontier frontier) {
        frontier.add(new Configuration(0, ControlStack.TOP, List.of()), Density.POINT, Weight.ONE);
        new Propagation(stepper, frontier, new LoopSolver(stepper)).finish();
    }

    /** Takes the runs that wait at any state to their ends. The loop solver takes runs only at heads, so they first go there. */
    void finishFrom(int state) {
        stepper.advanceAll(state, frontier);
        Propagation toHeads = new Propagation(stepper, frontier, null);
        stepper.order().stages().stream()
                .filter(stage -> stage.all().anyMatch(inner -> inner.state() == state))
                .forEach(stage -> toHeads.run(stage, Long.MAX_VALUE));
        finish();
    }

    private void finish() {
        for (long turn = stepper.budget().thresholds().of(FIRST_PAUSE); !frontier.isFinished(); turn *= 2) {
            for (Stage stage : stepper.order().stages()) {
                run(stage, stepper.budget().spent() + turn);
            }
        }
    }

    /** Takes the runs at one head of a recurring loop on to the next such heads, or out of the given loop. */
    static void round(Stepper stepper, Stage loop, int head, Frontier frontier) {
        stepper.advanceAll(head, frontier);
        new Propagation(stepper, frontier, null).run(loop, Long.MAX_VALUE);
    }

    /** Returns false if the stage was paused. Running it again goes on from there. */
    private boolean run(Stage stage, long pauseAt) {
        if (!stage.isLoop()) {
            advance(stage);
            return true;
        } else if (stage.recurs()) {
            return loops != null ? loops.solve(stage, frontier, pauseAt) : runBody(stage, pauseAt);
        }
        while (runBody(stage, pauseAt)) {
            if (!frontier.isWaitingAt(stage.state())) {
                return true;
            } else if (stepper.budget().spent() >= pauseAt) {
                return false;
            }
            advance(stage);
        }
        return false;
    }

    private boolean runBody(Stage loop, long pauseAt) {
        for (Stage stage : loop.body()) {
            if (!run(stage, pauseAt)) {
                return false;
            }
        }
        return true;
    }

    private void advance(Stage stage) {
        if (frontier.isWaitingAt(stage.state())) {
            stepper.advanceAll(stage.state(), frontier);
            if (loops != null) {
                stepper.budget().report(frontier.ledger().confidence());
            }
        }
    }
}
