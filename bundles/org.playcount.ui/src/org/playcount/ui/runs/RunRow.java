package org.playcount.ui.runs;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.playcount.ia.source.Code;
import org.playcount.ia.source.Problem;
import org.playcount.ui.manual.ProblemLinks;
import org.playcount.ui.widgets.Pages;
import org.playcount.ui.workspace.Source;

/** A row at the top of a view: the file and its state, some fields, and a button that runs or cancels. */
public abstract class RunRow {
    static final String FILE_CHANGED = "the file has changed";

    private static final int NARROWEST_TITLE = 220;

    private final Composite control;
    private final Composite fields;
    private final Link title;
    private Composite cell;
    private final Runnable action;
    private Consumer<Boolean> showBusy = busy -> {};
    private Supplier<String> heading = () -> "";

    /** The action is for the button, and for Enter in a field. */
    protected RunRow(Composite parent, Runnable action) {
        this.action = action;
        control = new Composite(parent, SWT.NONE);
        title = new Link(control, SWT.WRAP);
        title.addListener(SWT.Selection, event -> ProblemLinks.follow(event.text));
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .align(SWT.FILL, SWT.CENTER)
                .hint(100, SWT.DEFAULT)
                .applyTo(title);
        fields = new Composite(control, SWT.NONE);
        RowLayoutFactory.fillDefaults().center(true).spacing(6).applyTo(fields);
        cell = fields;
        GridLayout layout =
                GridLayoutFactory.fillDefaults().numColumns(2).margins(6, 2).create();
        control.setLayout(layout);
        control.addListener(SWT.Resize, event -> {
            // In a narrow view the fields go below the title, and wrap.
            int columns =
                    control.getSize().x - fields.computeSize(SWT.DEFAULT, SWT.DEFAULT).x < NARROWEST_TITLE ? 1 : 2;
            if (columns != layout.numColumns) {
                layout.numColumns = columns;
                GridDataFactory.fillDefaults()
                        .align(SWT.FILL, SWT.CENTER)
                        .grab(columns == 1, false)
                        .hint(columns == 1 ? 100 : SWT.DEFAULT, SWT.DEFAULT)
                        .applyTo(fields);
                title.requestLayout();
            }
        });
    }

    /** The parent for the field of the last label. */
    protected final Composite fields() {
        return cell;
    }

    protected final void label(String name) {
        cell = new Composite(fields, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(cell);
        new Label(cell, SWT.NONE).setText(name + ":");
    }

    protected final Text field(String name, int width, String help) {
        label(name);
        Text text = new Text(cell, SWT.BORDER);
        text.setToolTipText(help);
        GridDataFactory.swtDefaults().hint(width, SWT.DEFAULT).applyTo(text);
        text.addListener(SWT.DefaultSelection, event -> action.run());
        return text;
    }

    protected final Button checkBox(String name, String help) {
        Button box = new Button(fields, SWT.CHECK);
        box.setText(name);
        box.setToolTipText(help);
        return box;
    }

    /** Ends the row. */
    protected final void addButton(String text) {
        Button button = new Button(fields, SWT.PUSH);
        button.addListener(SWT.Selection, event -> action.run());
        showBusy = busy -> button.setText(busy ? "Cancel" : text);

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

    public final void setHeading(Source source) {
        setHeading(source, "", List.of());
    }

    /** Below the file's name and the settings stands a line for each notice, and one for all the warnings. */
    public final void setHeading(Source source, String settings, List<Problem> problems) {
        String rest = (settings.isEmpty() ? "" : " — " + Pages.plain(settings)) + linesFor(problems);
        heading = () -> Pages.plain(source.name()) + rest;
        setStale(false);
    }

    private static String linesFor(List<Problem> problems) {
        // A missing solver is the reason in the verdict already.
        String notices = problems.stream()
                .filter(problem -> Run.isNotice(problem) && problem.code() != Code.SOLVER_MISSING)
                .map(notice -> "\n⚠ " + Pages.explained(notice))
                .collect(Collectors.joining());
        List<Problem> warnings = problems.stream()
                .filter(problem -> !Run.isNotice(problem))
                .sorted(Comparator.comparing(warning -> warning.code() == Code.UNUSED))
                .toList();
        return warnings.isEmpty()
                ? notices
                : notices + "\n⚠ " + (warnings.size() == 1 ? "A warning" : warnings.size() + " warnings, one")
                        + " in line " + warnings.get(0).range().line() + ": "
                        + Pages.explained(warnings.get(0));
    }

    /** Also takes up the file's present name. */
    public final void setStale(boolean stale) {
        setStale(Optional.of(FILE_CHANGED).filter(reason -> stale));
    }

    final void setStale(Optional<String> reason) {
        say(reason.map(change -> "⚠ Stale: " + change + " since. ").orElse("") + heading.get());
    }

    private void say(String text) {
        if (!title.getText().equals(text)) {
            title.setText(text);
            title.requestLayout();
        }
    }
}
