package org.playcount.analysis.engine;

import java.util.List;
import org.playcount.analysis.Bounds;
import org.playcount.analysis.Ledger;
import org.playcount.analysis.walk.Control;
import org.playcount.counting.Mass;
import org.playcount.counting.Progress;
import org.playcount.counting.Threshold;

/** Pushes probability through the whole automaton, stage by stage. */
final class Propagation {

    private final Schedule schedule;
    private final Stepper stepper;
    private final LoopSolver loops;
    private final Progress progress;
    private final Flow flow;

    Propagation(
            Schedule schedule, Bounds bounds, Stepper.Watch watch, Ledger ledger, Shapes shapes, Progress progress) {
        this.flow = new Flow(ledger);
        this.schedule = schedule;
        this.stepper = new Stepper(schedule, bounds, watch, shapes, progress);
        this.loops = new LoopSolver(schedule, shapes, this::round, progress);
        this.progress = progress;
    }

    /** Sound at any moment, even if {@link #run} was stopped. */
    Flow flow() {
        return flow;
    }

    /** A long loop is paused from time to time, so that what has left it gets its outcome before a limit strikes. */
    void run() {
        flow.add(new Configuration(0, Control.TOP, List.of()), Shape.POINT, Mass.ONE);
        for (long turn = progress.thresholds().of(Threshold.FIRST_PAUSE);
                flow.states().stream().anyMatch(state -> state >= 0);
                turn *= 2) {
            for (Schedule.Stage stage : schedule.stages()) {
                new Pass(flow, progress.spent() + turn, true).run(stage);
            }
        }
    }

    /** Takes a configuration at the head of a recurring loop on to the next such heads, or out of the given loop. */
    private Flow round(Schedule.Stage loop, Configuration configuration, Shape shape, Mass mass) {
        Flow result = new Flow();
        result.add(configuration, shape, mass);
        stepper.advanceAll(configuration.state(), result);
        new Pass(result, Long.MAX_VALUE, false).run(loop);
        return result;
    }

    private final class Pass {
        private final Flow moving;
        private final long pauseAt;
        private final boolean outermost;

        /** Unless it is outermost, it leaves what reaches the head of a recurring loop waiting there. */
        Pass(Flow moving, long pauseAt, boolean outermost) {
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
