package org.playcount.ui.debug;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.IDebugEventSetListener;
import org.jspecify.annotations.Nullable;
import org.playcount.ui.Playcount;

/**
 * Handles each command that moves or stops a play, Eclipse's own too: Eclipse's handlers drop a press that comes while
 * a step runs or the selection changes, and at times the very first, which races with their enabling. The extension's
 * data is {@code SUSPEND}, {@code TERMINATE} or the name of a {@link Motion}.
 */
public final class PlayHandler extends AbstractHandler implements IExecutableExtension {
    private final IDebugEventSetListener listener = events -> Playcount.later(() -> setEnabled(null));
    private Predicate<PlayTarget> applies = target -> false;
    private Consumer<PlayTarget> effect = target -> {};

    @Override
    public void setInitializationData(IConfigurationElement element, String property, Object data) {
        switch ((String) data) {
            case "SUSPEND" -> {
                applies = PlayTarget::canSuspend;
                effect = PlayTarget::suspend;
            }
            case "TERMINATE" -> {
                applies = PlayTarget::canTerminate;
                effect = PlayTarget::terminate;
            }
            default -> {
                Motion motion = Motion.valueOf((String) data);
                applies = target -> !target.isSuspended() || target.can(motion);
                effect = target -> target.press(motion);
            }
        }
        DebugPlugin.getDefault().addDebugEventListener(listener);
    }

    @Override
    public void setEnabled(@Nullable Object context) {
        setBaseEnabled(PlayTarget.running().filter(applies).isPresent());
    }

    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        PlayTarget.running().ifPresent(effect);
        return null;
    }

    @Override
    public void dispose() {
        Optional.ofNullable(DebugPlugin.getDefault()).ifPresent(plugin -> plugin.removeDebugEventListener(listener));
    }
}
