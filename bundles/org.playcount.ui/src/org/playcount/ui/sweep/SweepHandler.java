package org.playcount.ui.sweep;

import java.util.List;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;
import org.playcount.ui.Playcount;
import org.playcount.ui.workspace.Selections;
import org.playcount.ui.workspace.Source;

/** The commands that start a sweep. Each names its {@link SweepView.Preset} in plugin.xml. */
public final class SweepHandler extends AbstractHandler implements IExecutableExtension {
    private SweepView.Preset preset = SweepView.Preset.ASK;

    @Override
    public void setInitializationData(IConfigurationElement element, String property, Object data) {
        preset = SweepView.Preset.valueOf(data.toString());
    }

    @Override
    public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
        List<Source> sources = Selections.programs(event);
        if (Playcount.showView(
                                HandlerUtil.getActiveWorkbenchWindowChecked(event)
                                        .getActivePage(),
                                SweepView.ID)
                        .orElse(null)
                instanceof SweepView view) {
            view.open(sources, preset);
        }
        return null;
    }
}
