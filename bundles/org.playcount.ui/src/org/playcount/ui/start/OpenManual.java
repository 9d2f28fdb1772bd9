package org.playcount.ui.start;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.jspecify.annotations.Nullable;
import org.playcount.ui.manual.ManualView;
import org.playcount.ui.manual.Topic;

/** Opens the manual at its first page. */
public final class OpenManual extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        ManualView.open(Topic.START);
        return null;
    }
}
