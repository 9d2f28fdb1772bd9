package org.playcount.ui.builder;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IResource;
import org.jspecify.annotations.Nullable;
import org.playcount.ui.workspace.Selections;

/** Adds the nature to the selected projects, or removes it. */
public final class ToggleNatureHandler extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        Selections.resources(event).stream()
                .map(IResource::getProject)
                .distinct()
                .forEach(project -> IaNature.setLater(project, !IaNature.isOn(project)));
        return null;
    }
}
