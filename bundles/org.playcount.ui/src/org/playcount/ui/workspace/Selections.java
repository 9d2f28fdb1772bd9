package org.playcount.ui.workspace;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.handlers.HandlerUtil;

/** Finds what a command applies to. */
public final class Selections {
    private Selections() {}

    /** The programs in the selected files and folders, or else the one in the active editor. */
    public static List<Source> programs(ExecutionEvent event) throws ExecutionException {
        Set<Source> sources = new LinkedHashSet<>();
        List<IResource> resources =
                HandlerUtil.getActivePart(event) instanceof IEditorPart ? List.of() : resources(event);
        try {
            for (IResource resource : resources) {
                if (resource.isAccessible()) {
                    programsIn(resource).stream()
                            .map(Source::of)
                            .filter(source -> resource instanceof IFile || !source.isLibrary())
                            .forEach(sources::add);
                }
            }
        } catch (CoreException failure) {
            throw new ExecutionException("The selection could not be searched for .ia files", failure);
        }
        if (resources.isEmpty() && HandlerUtil.getActiveEditor(event) instanceof SourceEditor editor) {
            sources.add(editor.source());
        }
        return List.copyOf(sources);
    }

    public static List<IResource> resources(ExecutionEvent event) {
        return HandlerUtil.getCurrentStructuredSelection(event).stream()
                .map(item -> Adapters.adapt(item, IResource.class))
                .filter(Objects::nonNull)
                .toList();
    }

    public static List<IFile> programsIn(IResource root) throws CoreException {
        List<IFile> files = new ArrayList<>();
        root.accept(resource -> {
            if (Source.isProgram(resource)) {
                files.add((IFile) resource);
            }
            return true;
        });
        return files;
    }
}
