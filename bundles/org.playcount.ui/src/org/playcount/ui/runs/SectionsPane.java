package org.playcount.ui.runs;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.playcount.tasks.TaskResult;

/** The pane of an analysis whose sheet says it all. */
public final class SectionsPane<T extends TaskResult> implements ResultPane<T> {
    private final Composite control;
    private Optional<SheetPane> shown = Optional.empty();

    public SectionsPane(Composite parent) {
        control = new Composite(parent, SWT.NONE);
        control.setLayout(new FillLayout());
    }

    @Override
    public Control control() {
        return control;
    }

    @Override
    public void show(Run<T> run) {
        clear();
        shown = Optional.of(new SheetPane(control, run.sheet()));
        control.layout();
    }

    @Override
    public void clear() {
        shown.ifPresent(pane -> pane.control().dispose());
        shown = Optional.empty();
    }

    @Override
    public void copy() {
        shown.ifPresent(SheetPane::copy);
    }
}
