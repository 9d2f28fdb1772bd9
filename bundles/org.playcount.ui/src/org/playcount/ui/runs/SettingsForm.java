package org.playcount.ui.runs;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.playcount.render.Overrides;
import org.playcount.ui.workspace.Source;

/** The controls for some {@link SettingField}s, in a row that wraps. */
public final class SettingsForm {
    private final Composite control;
    private final Map<SettingField, Control> inputs = new LinkedHashMap<>();
    // By key, what each field held when it was last filled or read.
    private final Map<String, String> settled = new HashMap<>();

    private Optional<Source> source = Optional.empty();
    private Map<String, String> offered = Map.of();

    /** @param onEnter is for Enter in a text field */
    public SettingsForm(Composite parent, List<SettingField> fields, Runnable onChange, Runnable onEnter) {
        control = new Composite(parent, SWT.NONE);
        RowLayoutFactory.fillDefaults().center(true).spacing(6).applyTo(control);
        for (SettingField field : fields) {
            Composite cell = new Composite(control, SWT.NONE);
            GridLayoutFactory.fillDefaults().numColumns(2).spacing(3, 0).applyTo(cell);
            Control input = create(cell, field);
            input.setToolTipText(field.help());
            if (input instanceof Text) {
                input.addListener(SWT.DefaultSelection, event -> onEnter.run());
                input.addListener(SWT.Modify, event -> onChange.run());
            } else {
                input.addListener(SWT.Selection, event -> {
                    adapt();
                    onChange.run();
                });
            }
            inputs.put(field, input);
        }
    }

    private static Control create(Composite cell, SettingField field) {
        if (field.input() instanceof SettingField.Checked) {
            Button box = new Button(cell, SWT.CHECK);
            box.setText(field.label());
            return box;
        }
        new Label(cell, SWT.NONE).setText(field.label() + ":");
        if (field.input() instanceof SettingField.Typed typed) {
            Text text = new Text(cell, SWT.BORDER);
            GridDataFactory.swtDefaults().hint(typed.width(), SWT.DEFAULT).applyTo(text);
            return text;
        }
        return new Combo(cell, SWT.READ_ONLY);
    }

    /** Further children go at the end of the row. */
    public Composite control() {
        return control;
    }

    /** The lists offer the file's names. Without a file, they have only their present values. */
    public void show(Optional<Source> file, FieldValues values) {
        source = file;
        inputs.forEach((field, input) -> fill(field, input, values.text(field.key())));
        offer(values.constants());
        adapt();
    }

    /** Shows the values in each field that the user has not changed since it was last filled or read. */
    void follow(FieldValues values) {
        inputs.forEach((field, input) -> {
            if (!field.equals(SettingField.CONSTANTS) && !isChanged(field, input)) {
                fill(field, input, values.text(field.key()));
            }
        });
        follow(values.constants());
        adapt();
    }

    /** Whether the user has changed any field since it was last filled or read. */
    boolean isChanged() {
        return inputs.entrySet().stream().anyMatch(entry -> isChanged(entry.getKey(), entry.getValue()));
    }

    private boolean isChanged(SettingField field, Control input) {
        return field.equals(SettingField.CONSTANTS)
                ? !((Text) input).getText().equals(Overrides.spell(offered))
                : !valueOf(input).equals(settled.get(field.key()));
    }

    private void fill(SettingField field, Control input, String value) {
        if (input instanceof Combo list && field.input() instanceof SettingField.Listed listed) {
            list.setItems(Stream.concat(
                            source.map(listed.choices()).orElse(List.of()).stream(),
                            Stream.of(value).filter(own -> !own.isEmpty()))
                    .distinct()
                    .toArray(String[]::new));
            list.select(Math.max(0, list.indexOf(value)));
        } else if (input instanceof Button box) {
            box.setSelection(!value.isEmpty());
        } else if (input instanceof Text text) {
            write(text, value);
        }
        settled.put(field.key(), valueOf(input));
    }

    /** Setting the same text would move the cursor. */
    private static void write(Text field, String text) {
        if (!field.getText().equals(text)) {
            field.setText(text);
        }
    }

    private void adapt() {
        FieldValues values = new FieldValues(offered, options());
        inputs.forEach((field, input) -> {
            boolean applies = field.applies().test(values);
            input.getParent()
                    .setLayoutData(
                            RowDataFactory.swtDefaults().exclude(!applies).create());
            input.getParent().setVisible(applies);
            if (input instanceof Text text
                    && field.input() instanceof SettingField.Typed typed
                    && !field.equals(SettingField.CONSTANTS)) {
                text.setMessage(source.filter(any -> applies)
                        .map(file -> typed.hint().apply(file, values))
                        .orElse(""));
            }
        });
        control.layout(true, true);
        control.requestLayout();
    }

    private Optional<Text> constants() {
        return Optional.ofNullable(inputs.get(SettingField.CONSTANTS)).map(Text.class::cast);
    }

    /** Shows the file's own values while the field is empty. */
    void hintAt(Map<String, String> own) {
        constants().ifPresent(text -> text.setMessage(Overrides.spell(own)));
    }

    /** Has the field show the constants that are set now, unless the user is typing others. */
    void follow(Map<String, String> set) {
        if (!set.equals(offered)
                && constants()
                        .filter(text -> !isChanged(SettingField.CONSTANTS, text))
                        .isPresent()) {
            offer(set);
        }
    }

    private void offer(Map<String, String> set) {
        offered = set;
        constants().ifPresent(text -> write(text, Overrides.spell(set)));
    }

    /** The options, right or wrong, but for a list that only shows its default where the given values have none. */
    public Map<String, String> changes(FieldValues before) {
        Map<String, String> options = options();
        inputs.forEach((field, input) -> {
            if (input instanceof Combo list
                    && list.getSelectionIndex() == 0
                    && before.text(field.key()).isEmpty()) {
                options.remove(field.key());
            }
        });
        return options;
    }

    /** All but the constants. */
    private Map<String, String> options() {
        Map<String, String> options = new LinkedHashMap<>();
        inputs.forEach((field, input) -> options.put(field.key(), valueOf(input)));
        options.remove(SettingField.CONSTANTS.key());
        return options;
    }

    private static String valueOf(Control input) {
        return input instanceof Text text
                ? text.getText().strip().replaceFirst("^0+(?=\\d+$)", "")
                : input instanceof Combo list ? list.getText() : ((Button) input).getSelection() ? "true" : "";
    }

    /** Nothing if a field cannot be read. That one then gets the focus, and the listener the reason. */
    Optional<FieldValues> read(Consumer<String> refusal) {
        Map<String, String> options = options();
        for (Map.Entry<SettingField, Control> entry : inputs.entrySet()) {
            Optional<String> fault =
                    entry.getKey().fault(options.getOrDefault(entry.getKey().key(), ""));
            if (fault.isPresent()) {
                return refuse(entry.getValue(), fault.get(), refusal);
            }
        }
        Map<String, String> values = new LinkedHashMap<>();
        for (String setting : constants().map(Text::getText).orElse("").split("[,;](?![^\\[]*])", -1)) {
            String[] sides = setting.split("=", -1);
            if (sides.length == 2 && !sides[0].isBlank()) {
                values.put(sides[0].strip(), sides[1].strip());
            } else if (!setting.isBlank()) {
                return refuse(constants().orElseThrow(), "Write constants as k = 5, n = 256.", refusal);
            }
        }
        offer(values);
        settled.putAll(options);
        return Optional.of(new FieldValues(values, options));
    }

    private static Optional<FieldValues> refuse(Control field, String reason, Consumer<String> refusal) {
        refusal.accept(reason);
        field.setFocus();
        return Optional.empty();
    }
}
