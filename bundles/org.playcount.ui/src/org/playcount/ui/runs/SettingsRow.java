package org.playcount.ui.runs;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.playcount.ui.Playcount;

/** The top of the frame: the file and its state, the fields for its next run, and the button that starts that. */
final class SettingsRow {
    private static final int NARROWEST_TITLE = 260;

    private final Composite control;
    private final Label title;
    private final SettingsForm form;
    private final Button button;

    /** The action is for the button, and for Enter in a field. */
    SettingsRow(Composite parent, List<SettingField> fields, Runnable onChange, Runnable action) {
        control = new Composite(parent, SWT.NONE);
        title = new Label(control, SWT.WRAP);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .align(SWT.FILL, SWT.CENTER)
                .hint(100, SWT.DEFAULT)
                .applyTo(title);
        form = new SettingsForm(control, fields, onChange, action);
        button = new Button(form.control(), SWT.PUSH);
        button.addListener(SWT.Selection, event -> action.run());
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(6, 2)
                .spacing(6, 2)
                .applyTo(control);
        control.addListener(SWT.Resize, event -> fit());
        form.control().addListener(SWT.Resize, event -> Playcount.later(control, this::fit));
    }

    /** In a narrow view the fields go below the title, and wrap. */
    private void fit() {
        GridLayout layout = (GridLayout) control.getLayout();
        int columns =
                control.getSize().x - form.control().computeSize(SWT.DEFAULT, SWT.DEFAULT).x < NARROWEST_TITLE ? 1 : 2;
        if (columns != layout.numColumns) {
            layout.numColumns = columns;
            GridDataFactory.fillDefaults()
                    .align(SWT.FILL, SWT.CENTER)
                    .grab(columns == 1, false)
                    .hint(columns == 1 ? 100 : SWT.DEFAULT, SWT.DEFAULT)
                    .applyTo(form.control());
            title.requestLayout();
        }
    }

    Composite control() {
        return control;
    }

    SettingsForm form() {
        return form;
    }

    void setHasRun(boolean hasRun) {
        button.setText(hasRun ? "Rerun" : "Run");
        button.requestLayout();
    }

    void say(String text) {
        String plain = text.replace("&", "&&");
        if (!title.getText().equals(plain)) {
            title.setText(plain);
            title.requestLayout();
        }
    }
}
