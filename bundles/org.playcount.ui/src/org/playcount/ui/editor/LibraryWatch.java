package org.playcount.ui.editor;

import static java.util.Objects.requireNonNull;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.jspecify.annotations.Nullable;
import org.playcount.ia.source.Program;

/** Checks an editor's file again when one of its libraries changes, in another editor or on disk. */
final class LibraryWatch extends Job {
    private static final int DELAY_MILLIS = 300;

    private final IaEditor editor;
    // The files of the last check that the editor has shown.
    private volatile @Nullable Program shown;

    private LibraryWatch(IaEditor editor) {
        super("Checking the libraries");
        this.editor = editor;
        setSystem(true);
    }

    static void install(IaEditor editor) {
        LibraryWatch watch = new LibraryWatch(editor);
        editor.snapshotListeners().add(watch::show);
        new Staleness(changed -> {
                    if (editor.viewer() != null && watch.hasImports() && changed.test(editor.source())) {
                        watch.schedule(DELAY_MILLIS);
                    }
                })
                .watchWhile(editor.viewer().getTextWidget());
    }

    private boolean hasImports() {
        Program known = shown;
        return known != null && !known.imports().isEmpty();
    }

    private void show(Snapshot snapshot) {
        Program before = shown;
        Program now = snapshot.checked().files();
        shown = now;
        if (before != null && !before.libraries().equals(now.libraries())) {
            editor.viewer().updateCodeMinings();
        }
    }

    /** An edit of the file itself is left to the reconciler. */
    @Override
    protected IStatus run(IProgressMonitor monitor) {
        Program known = requireNonNull(shown);
        String text = known.main().text();
        if (editor.getEditorInput() != null
                && editor.source().hasText(text)
                && !editor.source().programOf(text).equals(known)) {
            BackgroundCheck.check(editor, text);
        }
        return Status.OK_STATUS;
    }
}
