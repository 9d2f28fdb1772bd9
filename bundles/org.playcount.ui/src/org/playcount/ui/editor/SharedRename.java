package org.playcount.ui.editor;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.PerformChangeOperation;
import org.eclipse.ltk.core.refactoring.RefactoringCore;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.playcount.base.DeepStack;
import org.playcount.ia.ide.Edit;
import org.playcount.ia.ide.names.Names;
import org.playcount.ia.ide.names.SharedName;
import org.playcount.ui.workspace.FileChanges;
import org.playcount.ui.workspace.Selections;
import org.playcount.ui.workspace.Source;

/** Renames a library's constant or definition in all files of the workspace that use it, as one step to undo. */
final class SharedRename {
    private SharedRename() {}

    static void start(IaEditor editor, Names.Symbol symbol) throws ExecutionException {
        try {
            List<Path> others = Selections.programsIn(
                            ResourcesPlugin.getWorkspace().getRoot())
                    .stream()
                    .flatMap(file -> Source.of(file).location().stream())
                    .toList();
            Path file = editor.source()
                    .location()
                    .orElseThrow(() -> new ExecutionException("The file is not on a local disk."));
            SharedName name = DeepStack.call(() -> SharedName.of(file, symbol, others, Source::textAt));
            InputDialog dialog = new InputDialog(
                    editor.getSite().getShell(),
                    "Rename " + symbol.name(),
                    "New name, in " + name.library().getFileName() + " and the files that import it:",
                    symbol.name(),
                    null);
            if (dialog.open() == Window.OK) {
                rename(editor, name, dialog.getValue().strip());
            }
        } catch (CoreException failure) {
            throw new ExecutionException("The name could not be renamed", failure);
        }
    }

    private static void rename(IaEditor editor, SharedName shared, String name) throws CoreException {
        SharedName.Renamed renamed = DeepStack.call(() -> shared.renamed(name));
        Optional<String> refusal = renamed.refusal()
                .or(() -> renamed.edits().keySet().stream()
                        .filter(file -> Source.at(file).file().isEmpty())
                        .map(file -> file + " is outside the workspace, so it cannot be changed.")
                        .findFirst())
                .or(() -> shared.users().entrySet().stream()
                        .filter(user -> !Source.at(user.getKey())
                                .hasText(user.getValue().source().text()))
                        .map(user -> user.getKey().getFileName() + " has changed meanwhile.")
                        .findFirst());
        if (refusal.isPresent()) {
            editor.tell(refusal.get());
            return;
        }
        Map<IFile, List<Edit>> edits = new LinkedHashMap<>();
        renamed.edits().forEach((file, own) -> edits.put(Source.at(file).file().orElseThrow(), own));
        Change change = FileChanges.of("Rename to " + name, edits);
        change.initializeValidationData(new NullProgressMonitor());
        PerformChangeOperation operation = new PerformChangeOperation(change);
        operation.setUndoManager(RefactoringCore.getUndoManager(), change.getName());
        ResourcesPlugin.getWorkspace().run(operation, new NullProgressMonitor());
        if (!operation.changeExecuted()) {
            editor.tell(operation.getValidationStatus().getMessageMatchingSeverity(RefactoringStatus.WARNING));
        }
    }
}
