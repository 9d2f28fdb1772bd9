package org.playcount.analysis.symbolic;

import java.util.List;
import org.playcount.analysis.results.Bounds;
import org.playcount.analysis.walk.Control;
import org.playcount.base.Progress;
import org.playcount.base.Threshold;
import org.playcount.base.numbers.Weight;

/** Pushes probability through the whole automaton, stage by stage. The frontier's ledger is sound at any moment. */
final class Propagation {

    private final Schedule schedule;
    private final Stepper stepper;
    private final LoopSolver loops;
    private final Progress progress;
    private final Frontier frontier;

    Propagation(
            Schedule schedule,
            Bounds bounds,
            Stepper.Watch watch,
            Frontier frontier,
            Densities densities,
            Progress progress) {
        this.frontier = frontier;
        this.schedule = schedule;
        this.stepper = new Stepper(schedule, bounds, watch, densities, progress);
        this.loops = new LoopSolver(schedule, bounds.negligible(), densities, this::round, progress);
        this.progress = progress;
    }

    /** A long loop is paused from time to time, so that what has left it gets its outcome before a limit strikes. */
    void run() {
        frontier.add(new Configuration(0, Control.TOP, List.of()), Density.POINT, Weight.ONE);
        for (long turn = progress.thresholds().of(Threshold.FIRST_PAUSE);
                frontier.states().stream().anyMatch(state -> state >= 0);
                turn *= 2) {
            for (Schedule.Stage stage : schedule.stages()) {
                new Pass(frontier, progress.spent() + turn, true).run(stage);
            }
        }
    }

    /** Takes a configuration at the head of a recurring loop on to the next such heads, or out of the given loop. */
    private Frontier round(Schedule.Stage loop, Configuration configuration, Density density, Weight weight) {
        Frontier result = new Frontier();
        result.add(configuration, density, weight);
        stepper.advanceAll(configuration.state(), result);
        new Pass(result, Long.MAX_VALUE, false).run(loop);
        return result;
    }

    private final class Pass {
        private final Frontier moving;
        private final long pauseAt;
        private final boolean outermost;

        /** Unless it is outermost, it leaves what reaches the head of a recurring loop waiting there. */
        Pass(Frontier moving, long pauseAt, boolean outermost) {
            this.moving = moving;
            this.pauseAt = pauseAt;
            this.outermost = outermost;
        }

        /** Returns false if it was paused. Running it again goes on from there. */
        boolean run(Schedule.Stage stage) {
            if (!stage.isLoop()) {
                advance(stage);
                return true;
            } else if (stage.recurs()) {
                return outermost ? loops.solve(stage, moving, pauseAt) : runBody(stage);
            }
            while (runBody(stage)) {
                if (!moving.isWaitingAt(stage.state())) {
                    return true;
                } else if (progress.spent() >= pauseAt) {
                    return false;
                }
                advance(stage);
            }
            return false;
        }

        private boolean runBody(Schedule.Stage loop) {
            for (Schedule.Stage stage : loop.body()) {
                if (!run(stage)) {
                    return false;
                }
            }
            return true;
        }

        private void advance(Schedule.Stage stage) {
            if (moving.isWaitingAt(stage.state())) {
                stepper.advanceAll(stage.state(), moving);
                if (outermost) {
                    progress.report(moving.ledger().confidence());
                }
            }
        }
    }
}
