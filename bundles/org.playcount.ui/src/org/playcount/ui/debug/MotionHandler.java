package org.playcount.ui.debug;

import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.IDebugEventSetListener;
import org.eclipse.debug.ui.DebugUITools;
import org.jspecify.annotations.Nullable;
import org.playcount.ui.Playcount;

/** The commands that Eclipse's debugger lacks. The extension's data names the motion. */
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
        setBaseEnabled(PlayTarget.running().filter(target -> target.can(motion)).isPresent());
    }

    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        PlayTarget.running()
                .ifPresent(target -> (DebugUITools.getDebugContext() instanceof PlayFrame frame
                                        && frame.target().equals(target)
                                ? frame
                                : target)
                        .go(motion));
        return null;
    }

    @Override
    public void dispose() {
        Optional.ofNullable(DebugPlugin.getDefault()).ifPresent(plugin -> plugin.removeDebugEventListener(listener));
    }
}
