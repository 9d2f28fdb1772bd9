package org.playcount.ui.runs;

import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.playcount.ui.widgets.Layouts;

/** Shows what is being computed, and how far that has got, beside a button that cancels it. */
final class ProgressStrip {
    private static final int REFRESH_MILLIS = 200;
    private static final int TICKS = 1000;

    private final Composite control;
    private final Label text;
    private final ProgressBar bar;
    private final Runnable refresher = this::refresh;
    private String activity = "";
    private Supplier<Optional<Progress>> progress = Optional::empty;

    ProgressStrip(Composite parent, Runnable cancel) {
        control = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(control);
        GridLayoutFactory.fillDefaults().numColumns(3).margins(6, 3).applyTo(control);
        text = new Label(control, SWT.WRAP);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .align(SWT.FILL, SWT.CENTER)
                .hint(100, SWT.DEFAULT)
                .applyTo(text);
        bar = new ProgressBar(control, SWT.SMOOTH);
        bar.setMaximum(TICKS);
        bar.setToolTipText("The confidence: the share of the probability whose outcome is known");
        GridDataFactory.swtDefaults().hint(120, SWT.DEFAULT).applyTo(bar);
        Button button = new Button(control, SWT.PUSH);
        button.setText("Cancel");
        button.addListener(SWT.Selection, event -> cancel.run());
        hide();
    }

    /** @param current gives nothing while the job waits for its turn */
    void show(String doing, Supplier<Optional<Progress>> current) {
        activity = doing;
        progress = current;
        Layouts.setShown(control, true);
        refresh();
    }

    void hide() {
        Layouts.setShown(control, false);
    }

    private void refresh() {
        if (!control.isDisposed() && control.getVisible()) {
            Optional<Progress> now = progress.get();
            text.setText((activity
                            + now.flatMap(Progress::text)
                                    .map(known -> " of " + known)
                                    .orElse("..."))
                    .replace("&", "&&"));
            bar.setSelection((int) (TICKS * now.map(Progress::confidence).orElse(0.0)));
            Layouts.setShown(bar, bar.getSelection() > 0);
            control.getDisplay().timerExec(REFRESH_MILLIS, refresher);
        }
    }
}
