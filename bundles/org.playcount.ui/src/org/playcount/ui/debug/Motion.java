package org.playcount.ui.debug;

import java.util.function.Predicate;
import org.eclipse.debug.core.DebugEvent;
import org.playcount.tasks.stepping.Halt;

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

    /** The detail of the event that tells Eclipse of it. */
    final int detail;

    Motion(int detail) {
        this.detail = detail;
    }

    boolean goesBack() {
        return this == BACK || this == BACK_OVER || this == RESUME_BACK;
    }

    /** @param depth of the frame that is selected */
    Predicate<Halt> goal(int depth, Predicate<Halt> breakpoint) {
        Predicate<Halt> stop = breakpoint.or(halt -> halt.kind() == Halt.Kind.ABORT);
        return switch (this) {
            case INTO, BACK -> halt -> true;
            case OVER, BACK_OVER -> stop.or(halt -> halt.startsLine() && halt.depth() <= depth);
            case RETURN -> stop.or(halt -> halt.depth() < depth);
            case RESUME, RESUME_BACK -> stop;
            case TO_END -> halt -> false;
        };
    }
}
