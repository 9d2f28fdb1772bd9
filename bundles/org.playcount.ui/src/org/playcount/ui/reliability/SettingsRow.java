package org.playcount.ui.reliability;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.playcount.ia.tasks.Analysed;
import org.playcount.ia.tasks.RunSettings;
import org.playcount.render.ReliabilityText;

/** The file's name and state, and the fields that change its next run. */
final class SettingsRow {
    private final Composite control;
    private final Label title;
    private final Text depth;
    private final Text calls;
    private final Text constants;
    private final Button button;
    private String heading = "";

    /** The action runs the file again, or cancels the run that is under way. */
    SettingsRow(Composite parent, Runnable action) {
        control = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(8).margins(6, 2).applyTo(control);
        title = new Label(control, SWT.WRAP);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .align(SWT.FILL, SWT.CENTER)
                .hint(100, SWT.DEFAULT)
                .applyTo(title);
        depth = field(
                "Depth", 50, "A loop may go round depth + 1 times. Empty: as the file says, or no bound.", action);
        calls = field(
                "Calls",
                50,
                "How often an undefined function may use its arguments. Empty: as the file says, or 2.",
                action);
        constants = field("Constants", 150, "Values for this file's constants, such as k = 5, n = 256.", action);
        button = new Button(control, SWT.PUSH);
        button.addListener(SWT.Selection, event -> action.run());
        setBusy(false);
    }

    private Text field(String name, int width, String help, Runnable action) {
        new Label(control, SWT.NONE).setText(name + ":");
        Text text = new Text(control, SWT.BORDER);
        text.setToolTipText(help);
        GridDataFactory.swtDefaults().hint(width, SWT.DEFAULT).applyTo(text);
        text.addListener(SWT.DefaultSelection, event -> action.run());
        return text;
    }

    Composite control() {
        return control;
    }

    void setBusy(boolean busy) {
        button.setText(busy ? "Cancel" : "Rerun");
        control.layout();
    }

    void show(Run run) {
        depth.setText(text(run.settings().depth()));
        calls.setText(text(run.settings().calls()));
        constants.setText(run.settings().constants().entrySet().stream()
                .map(entry -> entry.getKey() + " = " + entry.getValue())
                .collect(Collectors.joining(", ")));
        constants.setMessage(run.report().result().map(Analysed::constants).orElse(Map.of()).entrySet().stream()
                .map(entry -> entry.getKey() + " = " + entry.getValue())
                .collect(Collectors.joining(", ")));
        heading = run.source().name()
                + run.reliability()
                        .map(result -> " — " + ReliabilityText.settings(result)
                                + run.notices().stream()
                                        .map(notice -> "\n⚠ " + notice.message())
                                        .collect(Collectors.joining()))
                        .orElse("");
        setStale(run.isStale());
    }

    void setStale(boolean stale) {
        say((stale ? "⚠ Stale: the file has changed since. " : "") + heading);
    }

    void say(String text) {
        if (!title.getText().equals(text)) {
            title.setText(text.replace("&", "&&"));
            title.requestLayout();
        }
    }

    /** Nothing, with the reason shown, if a field cannot be read. */
    Optional<RunSettings> settings(int plays) {
        for (Text bound : List.of(depth, calls)) {
            if (!bound.getText().strip().matches("\\d{0,9}")) {
                return refuse(bound, "'" + bound.getText() + "' is not a whole number from 0 to 999999999.");
            }
        }
        Map<String, String> values = new LinkedHashMap<>();
        for (String setting : constants.getText().split("[,;]", -1)) {
            String[] sides = setting.split("=", -1);
            if (sides.length == 2 && !sides[0].isBlank()) {
                values.put(sides[0].strip(), sides[1].strip());
            } else if (!setting.isBlank()) {
                return refuse(constants, "Write constants as k = 5, n = 256.");
            }
        }
        return Optional.of(new RunSettings(values, number(depth), number(calls), plays));
    }

    private Optional<RunSettings> refuse(Text field, String reason) {
        say("⚠ " + reason);
        field.setFocus();
        return Optional.empty();
    }

    private static String text(OptionalInt number) {
        return number.isPresent() ? Integer.toString(number.getAsInt()) : "";
    }

    private static OptionalInt number(Text field) {
        return field.getText().isBlank()
                ? OptionalInt.empty()
                : OptionalInt.of(Integer.parseInt(field.getText().strip()));
    }
}
