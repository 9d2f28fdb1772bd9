package org.playcount.ui.debug;

import java.util.Map;
import java.util.Optional;
import org.eclipse.debug.core.commands.IDebugCommandRequest;
import org.eclipse.debug.core.commands.IEnabledStateRequest;
import org.eclipse.debug.core.commands.IResumeHandler;
import org.eclipse.debug.core.commands.IStepIntoHandler;
import org.eclipse.debug.core.commands.IStepOverHandler;
import org.eclipse.debug.core.commands.IStepReturnHandler;

/**
 * Serves Eclipse's step buttons and menu items, which do not go through {@link PlayHandler}. By default each click
 * would disable its button until the Debug view has caught up.
 */
record MotionButton(PlayElement selected, Motion motion)
        implements IStepIntoHandler, IStepOverHandler, IStepReturnHandler, IResumeHandler {
    private static final Map<Class<?>, Motion> MOTIONS = Map.of(
            IStepIntoHandler.class, Motion.INTO,
            IStepOverHandler.class, Motion.OVER,
            IStepReturnHandler.class, Motion.RETURN,
            IResumeHandler.class, Motion.RESUME);

    static <T> Optional<T> adapt(PlayElement selected, Class<T> type) {
        return Optional.ofNullable(MOTIONS.get(type)).map(motion -> type.cast(new MotionButton(selected, motion)));
    }

    @Override
    public void canExecute(IEnabledStateRequest request) {
        request.setEnabled(selected.can(motion));
        request.done();
    }

    /** Gives whether the button stays enabled. */
    @Override
    public boolean execute(IDebugCommandRequest request) {
        ((PlayTarget) selected.getDebugTarget()).press(motion);
        request.done();
        return true;
    }
}
