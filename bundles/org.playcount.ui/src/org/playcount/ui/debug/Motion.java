package org.playcount.ui.debug;

import java.util.function.Predicate;
import org.eclipse.debug.core.DebugEvent;
import org.playcount.tasks.stepping.RunState;
import org.playcount.tasks.stepping.StopPoint;

/** The ways in which a run is sent on or back. Each also stops at a breakpoint, except {@link #TO_END}. */
enum Motion {
    INTO(DebugEvent.STEP_INTO),
    OVER(DebugEvent.STEP_OVER),
    RETURN(DebugEvent.STEP_RETURN),
    RESUME(DebugEvent.CLIENT_REQUEST),
    TO_END(DebugEvent.CLIENT_REQUEST),
    BACK(DebugEvent.STEP_INTO),
    BACK_OVER(DebugEvent.STEP_OVER),
    RESUME_BACK(DebugEvent.CLIENT_REQUEST);

    /** The detail of the event that tells Eclipse of the motion. */
    final int detail;

    Motion(int detail) {
        this.detail = detail;
    }

    boolean goesBack() {
        return this == BACK || this == BACK_OVER || this == RESUME_BACK;
    }

    /** Whether a breakpoint can be the reason why the motion ends. */
    boolean heedsBreakpoints() {
        return this != INTO && this != BACK && this != TO_END;
    }

    /** @param depth of the frame that is selected */
    boolean isPossible(RunState from, int depth) {
        return goesBack()
                ? from.stopPoint().number() > 0
                : from.termination().isEmpty() && (this != RETURN || depth > 0);
    }

    /** @param depth of the frame that is selected */
    Predicate<StopPoint> goal(int depth, Predicate<StopPoint> breakpoint) {
        Predicate<StopPoint> stop = breakpoint.or(stopPoint -> stopPoint.kind() == StopPoint.Kind.ABORT);
        return switch (this) {
            case INTO, BACK -> stopPoint -> true;
            case OVER, BACK_OVER -> stop.or(stopPoint -> stopPoint.startsLine() && stopPoint.depth() <= depth);
            case RETURN -> stop.or(stopPoint -> stopPoint.depth() < depth);
            case RESUME, RESUME_BACK -> stop;
            case TO_END -> stopPoint -> false;
        };
    }
}
