package org.playcount.ui.runs;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.Action;
import org.eclipse.swt.widgets.Control;
import org.playcount.render.chart.Chart;
import org.playcount.tasks.TaskResult;

/** The part of a view that shows one file's result. */
public interface ResultPane<T extends TaskResult> {
    Control control();

    /** For a run that has a result. */
    void show(Run<T> run);

    /** Stops whatever the pane still does for its run. */
    default void clear() {}

    /** Tells whether it took the focus. */
    default boolean setFocus() {
        return control().setFocus();
    }

    /** The pane's own buttons in the view's tool bar. The view's menu gets them too. */
    default List<Action> tools() {
        return List.of();
    }

    /** The pane's own entries of the Export menu, beside reports, charts and JSON. */
    default List<Action> exports() {
        return List.of();
    }

    /** The chart at the size for a report, where the user can change what it shows. */
    default Optional<Chart> chart() {
        return Optional.empty();
    }

    /** Puts what is selected, or else all that is shown, on the clipboard. */
    void copy();
}
