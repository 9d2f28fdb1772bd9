package org.playcount.ui.sweep;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.playcount.tasks.RunSettings;
import org.playcount.tasks.Sweep;
import org.playcount.ui.runs.RunRow;

/** The fields that say what a sweep varies. */
final class VariationRow extends RunRow {
    private final Combo name;
    private final Text values;

    VariationRow(Composite parent, Runnable action) {
        super(parent, action);
        label("Vary");
        name = new Combo(fields(), SWT.READ_ONLY);
        values = field("Values", 150, "A range such as 1..20, a list such as 2,4,8, or both.");
        addButton("Run");
    }

    void offer(List<String> constants, String chosen) {
        name.setItems(Stream.concat(constants.stream(), Stream.of(RunSettings.DEPTH, RunSettings.CALLS))
                .distinct()
                .toArray(String[]::new));
        name.setText(chosen);
        values.setText(chosen.equals(RunSettings.DEPTH) ? "0..10" : "1..10");
        name.requestLayout();
    }

    /** Nothing, with the reason shown, if the values cannot be read. */
    Optional<Sweep.Variation> variation() {
        return Sweep.Variation.parse(name.getText(), values.getText())
                .or(() -> refuse(values, "The values must be " + Sweep.Variation.FORMS + "."));
    }
}
