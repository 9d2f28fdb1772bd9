package org.playcount.ui.workspace;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.participants.CheckConditionsContext;
import org.eclipse.ltk.core.refactoring.participants.ISharableParticipant;
import org.eclipse.ltk.core.refactoring.participants.MoveArguments;
import org.eclipse.ltk.core.refactoring.participants.MoveParticipant;
import org.eclipse.ltk.core.refactoring.participants.RefactoringArguments;
import org.eclipse.ltk.core.refactoring.participants.RenameArguments;
import org.eclipse.ltk.core.refactoring.participants.RenameParticipant;
import org.jspecify.annotations.Nullable;
import org.playcount.ia.ide.Edit;
import org.playcount.ia.ide.names.MovedImports;
import org.playcount.tasks.Report;

/** Rewrites the imports that moving or renaming files and folders would break. The texts change first, while their paths still hold. */
public final class ImportUpdates {
    private static final String TITLE = "Update imports";

    // The new places by the old.
    private final Map<Path, Path> moves = new HashMap<>();

    private ImportUpdates() {}

    public static final class OnMove extends MoveParticipant implements ISharableParticipant {
        private final ImportUpdates updates = new ImportUpdates();

        @Override
        protected boolean initialize(Object resource) {
            addElement(resource, getArguments());
            return true;
        }

        @Override
        public void addElement(Object resource, RefactoringArguments arguments) {
            updates.add(resource, arguments);
        }

        @Override
        public String getName() {
            return TITLE;
        }

        @Override
        public RefactoringStatus checkConditions(IProgressMonitor monitor, CheckConditionsContext context) {
            return new RefactoringStatus();
        }

        @Override
        public @Nullable Change createPreChange(IProgressMonitor monitor) throws CoreException {
            return updates.change();
        }

        @Override
        public @Nullable Change createChange(IProgressMonitor monitor) {
            return null;
        }
    }

    public static final class OnRename extends RenameParticipant implements ISharableParticipant {
        private final ImportUpdates updates = new ImportUpdates();

        @Override
        protected boolean initialize(Object resource) {
            addElement(resource, getArguments());
            return true;
        }

        @Override
        public void addElement(Object resource, RefactoringArguments arguments) {
            updates.add(resource, arguments);
        }

        @Override
        public String getName() {
            return TITLE;
        }

        @Override
        public RefactoringStatus checkConditions(IProgressMonitor monitor, CheckConditionsContext context) {
            return new RefactoringStatus();
        }

        @Override
        public @Nullable Change createPreChange(IProgressMonitor monitor) throws CoreException {
            return updates.change();
        }

        @Override
        public @Nullable Change createChange(IProgressMonitor monitor) {
            return null;
        }
    }

    /** A link stays where it is on disk, and so does a project that is kept outside the workspace's folder. */
    private void add(Object element, RefactoringArguments arguments) {
        if (!(element instanceof IResource resource) || resource.isLinked() || resource.getLocation() == null) {
            return;
        }
        Path old = resource.getLocation().toPath();
        if (arguments instanceof MoveArguments move
                && move.getDestination() instanceof IContainer folder
                && folder.getLocation() != null) {
            moves.put(old, folder.getLocation().toPath().resolve(resource.getName()));
        } else if (arguments instanceof RenameArguments rename
                && old.resolveSibling(resource.getName()).equals(old)
                && (resource.getType() != IResource.PROJECT
                        || resource.getWorkspace()
                                .getRoot()
                                .getLocation()
                                .toPath()
                                .equals(old.getParent()))) {
            moves.put(old, old.resolveSibling(rename.getNewName()));
        }
    }

    private Path moved(Path file) {
        return moves.entrySet().stream()
                .filter(move -> file.startsWith(move.getKey()))
                .map(move -> move.getValue().resolve(move.getKey().relativize(file)))
                .findFirst()
                .orElse(file);
    }

    private @Nullable Change change() throws CoreException {
        Map<IFile, List<Edit>> edits = new LinkedHashMap<>();
        for (IFile file : Selections.programsIn(ResourcesPlugin.getWorkspace().getRoot())) {
            Source source = Source.of(file);
            source.location()
                    .ifPresent(location -> source.report(program -> Report.of(
                                    program, MovedImports.in(program.main().text(), location, this::moved)))
                            .result()
                            .filter(own -> !own.isEmpty())
                            .ifPresent(own -> edits.put(file, own)));
        }
        return edits.isEmpty() ? null : FileChanges.of(TITLE, edits);
    }
}
