package org.playcount.ui.runs;

import java.util.List;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;
import org.playcount.ui.workspace.Selections;
import org.playcount.ui.workspace.Source;

/** The commands that start an {@link Analysis}. Each names its id in plugin.xml. */
public final class RunHandler extends AbstractHandler implements IExecutableExtension {
    private String analysis = "";

    @Override
    public void setInitializationData(IConfigurationElement element, String property, Object data) {
        analysis = data.toString();
    }

    @Override
    public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
        List<Source> sources = Selections.programs(event);
        ResultsView.open(HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage())
                .ifPresent(view -> view.compute(Analysis.withId(analysis).orElseThrow(), sources));
        return null;
    }
}
