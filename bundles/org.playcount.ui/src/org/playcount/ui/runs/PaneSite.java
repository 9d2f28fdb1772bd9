package org.playcount.ui.runs;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.eclipse.ui.IViewPart;
import org.playcount.tasks.TaskResult;

/** What the frame offers to the pane of an analysis. */
public interface PaneSite<T extends TaskResult> {
    IViewPart view();

    PlayHighlight highlight();

    /** The run that the pane shows. */
    Optional<Run<T>> current();

    /** Runs the file that is shown again. */
    void rerun(UnaryOperator<FieldValues> change);

    /** Asks for a file, and writes the runs of all files that are listed into it, or else the one that is shown. */
    void export(String extension, Function<List<Run<T>>, String> format);
}
