package org.playcount.ui.builder;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.runtime.CoreException;
import org.jspecify.annotations.Nullable;
import org.playcount.ia.source.SourceFiles;
import org.playcount.ui.workspace.Selections;
import org.playcount.ui.workspace.Source;

/** The files of a project that import, each with the files of the workspace that its imports lead to, directly or not. */
final class Importers {
    private final IProject project;
    private final Map<IFile, List<IFile>> libraries = new LinkedHashMap<>();

    Importers(IProject project) throws CoreException {
        this.project = project;
        for (IFile file : Selections.programsIn(project)) {
            Source source = Source.of(file);
            try {
                libraries.put(
                        file,
                        source.importsOf(source.savedProgram()).stream()
                                .flatMap(library -> library.file().stream())
                                .toList());
            } catch (SourceFiles.UnreadableException unreadable) {
                libraries.put(file, List.of());
            }
        }
    }

    /** @param deltas gives null for a project whose changes are not known */
    List<IFile> affectedBy(Function<IProject, @Nullable IResourceDelta> deltas) {
        Map<IProject, Optional<IResourceDelta>> known = new HashMap<>();
        Predicate<IFile> hasChanged = library -> known.computeIfAbsent(
                        library.getProject(), owner -> Optional.ofNullable(deltas.apply(owner)))
                .map(delta -> Optional.ofNullable(delta.findMember(library.getProjectRelativePath()))
                        .filter(Importers::changesText)
                        .isPresent())
                .orElse(true);
        return libraries.entrySet().stream()
                .filter(file -> file.getValue().stream().anyMatch(hasChanged))
                .map(Map.Entry::getKey)
                .toList();
    }

    static boolean changesText(IResourceDelta change) {
        return change.getKind() != IResourceDelta.CHANGED
                || (change.getFlags() & (IResourceDelta.CONTENT | IResourceDelta.REPLACED | IResourceDelta.ENCODING))
                        != 0;
    }

    /** Those whose changes the builder has to hear of. */
    IProject[] otherProjects() {
        return libraries.values().stream()
                .flatMap(List::stream)
                .map(IFile::getProject)
                .filter(owner -> !owner.equals(project))
                .distinct()
                .toArray(IProject[]::new);
    }
}
