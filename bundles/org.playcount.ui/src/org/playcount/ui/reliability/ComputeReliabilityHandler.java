package org.playcount.ui.reliability;

import java.util.List;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;
import org.playcount.ui.workspace.Selections;
import org.playcount.ui.workspace.Source;

/** The command Compute reliability. */
public final class ComputeReliabilityHandler extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
        List<Source> sources = Selections.programs(event);
        try {
            ((ReliabilityView) HandlerUtil.getActiveWorkbenchWindowChecked(event)
                            .getActivePage()
                            .showView(ReliabilityView.ID, null, IWorkbenchPage.VIEW_VISIBLE))
                    .compute(sources);
        } catch (PartInitException failure) {
            throw new ExecutionException("The Reliability view could not be opened", failure);
        }
        return null;
    }
}
