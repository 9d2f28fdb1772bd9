package org.playcount.ui.debug;

import java.util.OptionalInt;
import org.eclipse.debug.core.model.DebugElement;
import org.eclipse.debug.core.model.IStep;
import org.eclipse.debug.core.model.ISuspendResume;
import org.eclipse.debug.core.model.ITerminate;
import org.jspecify.annotations.Nullable;
import org.playcount.ui.Playcount;

/** An element of the Debug view. Whichever is selected, the commands go to the one thread. */
abstract class PlayElement extends DebugElement implements IStep, ISuspendResume, ITerminate {
    static final String MODEL = Playcount.ID + ".debugModel";

    PlayElement(@Nullable PlayTarget target) {
        super(target);
    }

    abstract PlayThread thread();

    /** Of the frame that a step starts from. */
    int depth() {
        return thread().sight().runState().stopPoint().depth();
    }

    /** While a step runs, the next is taken on, and waits. */
    final boolean can(Motion motion) {
        return isStepping()
                || (isSuspended() && motion.isPossible(thread().sight().runState(), depth()));
    }

    private void go(Motion motion) {
        thread().move(motion, OptionalInt.of(depth()));
    }

    @Override
    public <T> @Nullable T getAdapter(Class<T> type) {
        return MotionButton.adapt(this, type).orElseGet(() -> super.getAdapter(type));
    }

    @Override
    public String getModelIdentifier() {
        return MODEL;
    }

    @Override
    public boolean canStepInto() {
        return can(Motion.INTO);
    }

    @Override
    public void stepInto() {
        go(Motion.INTO);
    }

    @Override
    public boolean canStepOver() {
        return can(Motion.OVER);
    }

    @Override
    public void stepOver() {
        go(Motion.OVER);
    }

    @Override
    public boolean canStepReturn() {
        return can(Motion.RETURN);
    }

    @Override
    public void stepReturn() {
        go(Motion.RETURN);
    }

    @Override
    public boolean canResume() {
        return can(Motion.RESUME);
    }

    @Override
    public void resume() {
        go(Motion.RESUME);
    }

    @Override
    public boolean isStepping() {
        return thread().state() == PlayThread.State.STEPPING;
    }

    @Override
    public boolean isSuspended() {
        return thread().state() == PlayThread.State.SUSPENDED;
    }

    @Override
    public boolean canSuspend() {
        return !isSuspended() && !isTerminated();
    }

    @Override
    public void suspend() {
        thread().interrupt();
    }

    @Override
    public boolean isTerminated() {
        return thread().state() == PlayThread.State.TERMINATED;
    }

    @Override
    public boolean canTerminate() {
        return !isTerminated();
    }

    @Override
    public void terminate() {
        thread().end();
    }
}
