package org.playcount.ui.runs;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.layout.RowDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.playcount.render.Overrides;

/** The fields that change a file's next run. */
final class SettingsRow extends RunRow {
    private final Map<SettingField, Text> texts = new LinkedHashMap<>();
    private final Map<SettingField, Combo> lists = new LinkedHashMap<>();
    private final Text constants;
    private Map<String, String> offered = Map.of();

    SettingsRow(Composite parent, List<SettingField> fields, Runnable action) {
        super(parent, action);
        for (SettingField field : fields) {
            if (field.choices().isEmpty()) {
                texts.put(field, field(field.label(), field.width(), field.help()));
            } else {
                lists.put(field, list(field));
            }
        }
        constants = requireNonNull(texts.remove(SettingField.CONSTANTS));
        addButton("Rerun");
        showFieldsThatApply();
    }

    private void showFieldsThatApply() {
        texts.forEach((field, text) -> field.onlyWith().ifPresent(choice -> {
            boolean applies =
                    lists.values().stream().anyMatch(list -> list.getText().equals(choice));
            text.getParent()
                    .setLayoutData(
                            RowDataFactory.swtDefaults().exclude(!applies).create());
            text.getParent().setVisible(applies);
        }));
        control().getParent().layout(true, true);
    }

    private Combo list(SettingField field) {
        label(field.label());
        Combo list = new Combo(fields(), SWT.READ_ONLY);
        list.setItems(field.choices().toArray(String[]::new));
        list.select(0);
        list.addListener(SWT.Selection, event -> showFieldsThatApply());
        list.setToolTipText(field.help());
        return list;
    }

    void show(Run<?> run) {
        texts.forEach((field, text) -> text.setText(run.settings().text(field.key())));
        lists.forEach((field, list) ->
                list.select(Math.max(0, list.indexOf(run.settings().text(field.key())))));

        showFieldsThatApply();
        offer(run.settings().constants());
        // The hint is for an empty field, with which the values that this run set would not hold.
        Map<String, String> own = new LinkedHashMap<>(
                run.result().map(result -> result.compiled().constants()).orElse(Map.of()));
        own.keySet().removeAll(run.overrides().keySet());
        constants.setMessage(Overrides.spell(own));

        setHeading(
                run.source(),
                run.method(),
                run.result().isPresent() ? run.report().problems() : List.of());
    }

    /** Has the field show the constants that are set now, unless the user is typing others. */
    void follow(Map<String, String> set) {
        if (constants.getText().equals(Overrides.spell(offered)) && !set.equals(offered)) {
            offer(set);
        }
    }

    private void offer(Map<String, String> set) {
        offered = set;
        constants.setText(Overrides.spell(set));
    }

    /** Nothing, with the reason shown, if a field cannot be read. */
    Optional<FieldValues> settings() {
        Map<String, String> options = new LinkedHashMap<>();
        for (Map.Entry<SettingField, Text> entry : texts.entrySet()) {
            String typed = entry.getValue().getText();
            Optional<String> fault =
                    typed.isBlank() ? Optional.empty() : entry.getKey().fault().apply(typed);
            if (fault.isPresent()) {
                return refuse(entry.getValue(), fault.get());
            }
            options.put(entry.getKey().key(), typed.strip().replaceFirst("^0+(?=\\d+$)", ""));
        }
        lists.forEach((field, list) -> options.put(field.key(), list.getText()));
        Map<String, String> values = new LinkedHashMap<>();
        for (String setting : constants.getText().split("[,;](?![^\\[]*])", -1)) {
            String[] sides = setting.split("=", -1);
            if (sides.length == 2 && !sides[0].isBlank()) {
                values.put(sides[0].strip(), sides[1].strip());
            } else if (!setting.isBlank()) {
                return refuse(constants, "Write constants as k = 5, n = 256.");
            }
        }
        offer(values);
        return Optional.of(new FieldValues(values, options));
    }
}
