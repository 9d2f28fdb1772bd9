package org.playcount.ui.debug;

import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.IDebugEventSetListener;
import org.jspecify.annotations.Nullable;
import org.playcount.ui.Playcount;

/**
 * Handles each command that moves a play, Eclipse's own too: Eclipse's handlers drop a press that comes while a step
 * runs or the selection changes. The extension's data names the motion.
 */
public final class MotionHandler extends AbstractHandler implements IExecutableExtension {
    private final IDebugEventSetListener listener = events -> Playcount.later(() -> setEnabled(null));
    private Motion motion = Motion.BACK;

    @Override
    public void setInitializationData(IConfigurationElement element, String property, Object data) {
        motion = Motion.valueOf((String) data);
        DebugPlugin.getDefault().addDebugEventListener(listener);
    }

    @Override
    public void setEnabled(@Nullable Object context) {
        setBaseEnabled(PlayTarget.running()
                .filter(target -> !target.isSuspended() || target.can(motion))
                .isPresent());
    }

    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        PlayTarget.running().ifPresent(target -> target.press(motion));
        return null;
    }

    @Override
    public void dispose() {
        Optional.ofNullable(DebugPlugin.getDefault()).ifPresent(plugin -> plugin.removeDebugEventListener(listener));
    }
}
