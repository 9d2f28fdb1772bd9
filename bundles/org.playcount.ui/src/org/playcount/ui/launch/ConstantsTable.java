package org.playcount.ui.launch;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.playcount.ia.ide.names.Settable;
import org.playcount.render.graph.Labels;

/** A file's constants, each with its own value and a field for another. */
final class ConstantsTable {
    private static final int LONGEST_VALUE = 40;

    private final ScrolledComposite control;
    private final Composite rows;
    private final Runnable onChange;
    private final Map<String, Text> fields = new LinkedHashMap<>();

    ConstantsTable(Composite parent, Runnable onChange) {
        this.onChange = onChange;
        control = new ScrolledComposite(parent, SWT.V_SCROLL | SWT.BORDER);
        rows = new Composite(control, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(3).spacing(12, 3).applyTo(rows);
        control.setContent(rows);
        control.setExpandHorizontal(true);
        control.setExpandVertical(true);
        control.setShowFocusedControl(true);
    }

    Control control() {
        return control;
    }

    /** A value whose constant is gone keeps its row, so that it can be cleared. */
    void show(List<Settable> constants, Map<String, String> values) {
        Stream.of(rows.getChildren()).forEach(Control::dispose);
        fields.clear();
        constants.forEach(constant -> addRow(
                constant.name(),
                constant.definition().isEmpty()
                        ? "no value in the file"
                        : "in the file: "
                                + Labels.clip(
                                        constant.definition().replaceAll("\\s+", " "), LONGEST_VALUE, LONGEST_VALUE),
                values));
        values.keySet().forEach(name -> addRow(name, "⚠ the file has no such constant", values));
        if (fields.isEmpty()) {
            new Label(rows, SWT.NONE).setText("There are none.");
        }
        control.setMinHeight(rows.computeSize(SWT.DEFAULT, SWT.DEFAULT).y);
        rows.layout();
    }

    private void addRow(String name, String remark, Map<String, String> values) {
        fields.computeIfAbsent(name, absent -> {
            new Label(rows, SWT.NONE).setText(name + ":");
            Text field = new Text(rows, SWT.BORDER);
            field.setText(values.getOrDefault(name, ""));
            field.addListener(SWT.Modify, event -> onChange.run());
            GridDataFactory.swtDefaults().hint(180, SWT.DEFAULT).applyTo(field);
            new Label(rows, SWT.NONE).setText(remark.replace("&", "&&"));
            return field;
        });
    }

    Map<String, String> values() {
        Map<String, String> values = new LinkedHashMap<>();
        fields.forEach((name, field) -> values.put(name, field.getText().strip()));
        values.values().removeIf(String::isEmpty);
        return values;
    }
}
