package org.playcount.ui.editor;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.reconciler.DirtyRegion;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.eclipse.jface.text.reconciler.IReconcilingStrategyExtension;
import org.eclipse.ui.IEditorInput;
import org.jspecify.annotations.Nullable;
import org.playcount.ui.workspace.ProblemMarkers;

/** Checks the text on the reconciler's thread whenever typing pauses. */
final class BackgroundCheck implements IReconcilingStrategy, IReconcilingStrategyExtension {
    private final IaEditor editor;
    private volatile @Nullable IDocument document;

    BackgroundCheck(IaEditor editor) {
        this.editor = editor;
    }

    @Override
    public void setDocument(@Nullable IDocument document) {
        this.document = document;
    }

    @Override
    public void setProgressMonitor(@Nullable IProgressMonitor monitor) {
        // A check is too short to be worth cancelling.
    }

    @Override
    public void initialReconcile() {
        IDocument checked = document;
        IEditorInput input = editor.getEditorInput();
        if (checked != null && input != null) {
            check(editor, checked.get());
        }
    }

    /** Not for the UI thread. */
    static void check(IaEditor editor, String text) {
        Snapshot snapshot = editor.snapshotOf(text);
        editor.checked(snapshot);
        editor.source()
                .file()
                .ifPresent(file ->
                        ProblemMarkers.publish(file, text, snapshot.checked().problems()));
    }

    @Override
    public void reconcile(DirtyRegion dirty, IRegion region) {
        initialReconcile();
    }

    @Override
    public void reconcile(IRegion region) {
        initialReconcile();
    }
}
