package org.playcount.ui.runs;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** A row at the top of a view: the file and its state, some fields, and a button that runs or cancels. */
public abstract class RunRow {
    private static final int NARROWEST_TITLE = 220;

    private final Composite control;
    private final Composite fields;
    private final Label title;
    private final Runnable action;
    private Consumer<Boolean> showBusy = busy -> {};
    private String heading = "";

    /** The action is for the button, and for Enter in a field. */
    protected RunRow(Composite parent, Runnable action) {
        this.action = action;
        control = new Composite(parent, SWT.NONE);
        title = new Label(control, SWT.WRAP);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .align(SWT.FILL, SWT.CENTER)
                .hint(100, SWT.DEFAULT)
                .applyTo(title);
        fields = new Composite(control, SWT.NONE);
        GridLayout layout =
                GridLayoutFactory.fillDefaults().numColumns(2).margins(6, 2).create();
        control.setLayout(layout);
        control.addListener(SWT.Resize, event -> {
            // In a narrow view the fields go below the title.
            int columns =
                    control.getSize().x - fields.computeSize(SWT.DEFAULT, SWT.DEFAULT).x < NARROWEST_TITLE ? 1 : 2;
            if (columns != layout.numColumns) {
                layout.numColumns = columns;
                title.requestLayout();
            }
        });
    }

    /** The parent for the fields. */
    protected final Composite fields() {
        return fields;
    }

    protected final void label(String name) {
        new Label(fields, SWT.NONE).setText(name + ":");
    }

    protected final Text field(String name, int width, String help) {
        label(name);
        Text text = new Text(fields, SWT.BORDER);
        text.setToolTipText(help);
        GridDataFactory.swtDefaults().hint(width, SWT.DEFAULT).applyTo(text);
        text.addListener(SWT.DefaultSelection, event -> action.run());
        return text;
    }

    /** Ends the row. */
    protected final void addButton(String text) {
        Button button = new Button(fields, SWT.PUSH);
        button.addListener(SWT.Selection, event -> action.run());
        showBusy = busy -> button.setText(busy ? "Cancel" : text);
        GridLayoutFactory.fillDefaults().numColumns(fields.getChildren().length).applyTo(fields);
        setBusy(false);
    }

    protected final <T> Optional<T> refuse(Text field, String reason) {
        say("⚠ " + reason);
        field.setFocus();
        return Optional.empty();
    }

    public final Composite control() {
        return control;
    }

    public final void setBusy(boolean busy) {
        showBusy.accept(busy);
        control.layout(true, true);
    }

    public final void setHeading(String text) {
        heading = text;
        setStale(false);
    }

    public final void setStale(boolean stale) {
        say((stale ? "⚠ Stale: the file has changed since. " : "") + heading);
    }

    private void say(String text) {
        if (!title.getText().equals(text)) {
            title.setText(text.replace("&", "&&"));
            title.requestLayout();
        }
    }
}
