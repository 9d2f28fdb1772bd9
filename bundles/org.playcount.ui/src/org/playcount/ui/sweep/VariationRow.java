package org.playcount.ui.sweep;

import java.util.Map;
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
    private Map<String, String> offers = Map.of();
    private String offered = "";

    VariationRow(Composite parent, Runnable action) {
        super(parent, action);
        label("Vary");
        name = new Combo(fields(), SWT.READ_ONLY);
        values = field("Values", 150, "A range such as 1..20 or 0..1:0.05, a list such as 2,4,8, or both.");
        name.addListener(SWT.Selection, event -> {
            if (values.getText().equals(offered)) {
                offerValues();
            }
        });
        addButton("Run");
    }

    /** @param constants each with the values to offer for it */
    void offer(Map<String, String> constants, String chosen) {
        offers = constants;
        name.setItems(Stream.concat(constants.keySet().stream(), Stream.of(RunSettings.DEPTH, RunSettings.CALLS))
                .distinct()
                .toArray(String[]::new));
        name.setText(chosen);
        offerValues();
        name.requestLayout();
    }

    private void offerValues() {
        offered = offers.getOrDefault(name.getText(), name.getText().equals(RunSettings.DEPTH) ? "0..10" : "1..10");
        values.setText(offered);
    }

    /** Nothing, with the reason shown, if the values cannot be read. */
    Optional<Sweep.Variation> variation() {
        return Sweep.Variation.parse(name.getText(), values.getText())
                .or(() -> refuse(values, "The values must be " + Sweep.Variation.FORMS + "."));
    }
}
