package org.playcount.ui.runs;

import org.eclipse.swt.widgets.Control;
import org.playcount.tasks.TaskResult;

/** The part of a view that shows one file's result. */
public interface ResultPane<T extends TaskResult> {
    Control control();

    /** For a run that has a result. */
    void show(Run<T> run);

    void clear();

    /** Tells whether it took the focus. */
    default boolean setFocus() {
        return control().setFocus();
    }

    /** Puts what is selected, or else all that is shown, on the clipboard. */
    void copy();
}
