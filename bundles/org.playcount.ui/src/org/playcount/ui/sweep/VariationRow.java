package org.playcount.ui.sweep;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.playcount.base.numbers.Rational;
import org.playcount.tasks.sweep.Sweep;
import org.playcount.tasks.sweep.SweepParameters;
import org.playcount.ui.runs.RunRow;

/** The fields that say what a sweep varies. */
final class VariationRow extends RunRow {

    private static final String NOTHING = "(none)";

    /** A name and its values. */
    private final class Choice {
        final Combo name;
        final Text values;
        private String offered = "";

        Choice(String label, String help, int width, UnaryOperator<String> offer) {
            label(label);
            name = new Combo(fields(), SWT.READ_ONLY);
            name.setToolTipText(help);
            values = field("Values", width, "A range such as 1..20 or 0..1:0.05, a list such as 2,4,8, or both.");
            name.addListener(SWT.Selection, event -> {
                if (values.getText().equals(offered)) {
                    offered = name.getText().equals(NOTHING) ? "" : offer.apply(usualValues(name.getText()));
                    values.setText(offered);
                }
                values.setEnabled(!name.getText().equals(NOTHING));
            });
        }

        void offer(Stream<String> names, String chosen) {
            name.setItems(names.toArray(String[]::new));
            name.setText(chosen);
            values.setText(offered);
            name.notifyListeners(SWT.Selection, new Event());
            name.requestLayout();
        }

        Optional<Sweep.Variation> variation() {
            return Sweep.Variation.parse(name.getText(), values.getText())
                    .or(() -> refuse(values, "The values must be " + Sweep.Variation.FORMS + "."));
        }
    }

    private final Choice first;
    private final Choice second;
    private final Button extremes;
    private SweepParameters parameters = new SweepParameters(Map.of(), Set.of());

    VariationRow(Composite parent, Runnable action) {
        super(parent, action);
        first = new Choice("Vary", "What the horizontal axis shows.", 110, UnaryOperator.identity());
        second = new Choice(
                "A curve for each",
                "A second name, with one curve for each of its values.",
                80,
                usual -> usual.contains(":") ? "0.1,0.5,0.9" : usual.replace("..10", "..3"));
        extremes = checkBox(
                "Best and worst case", "Also finds the least and the greatest of each total over all contexts.");
        addButton("Run");
    }

    void offer(SweepParameters offered, String chosen) {
        parameters = offered;
        List<String> names = Stream.concat(
                        parameters.offers().keySet().stream(),
                        Stream.of(SweepParameters.DEPTH, SweepParameters.CALLS).map(parameters::nameOf))
                .toList();

        first.offer(names.stream(), chosen);
        second.offer(Stream.concat(Stream.of(NOTHING), names.stream()), NOTHING);
    }

    private String usualValues(String name) {
        return parameters
                .offers()
                .getOrDefault(name, name.equals(parameters.nameOf(SweepParameters.DEPTH)) ? "0..10" : "1..10");
    }

    /** Nothing, with the reason shown, if the fields make no sweep. */
    Optional<Sweep.Grid> grid() {
        Optional<Rational> bar = Optional.of(Rational.ZERO).filter(none -> extremes.getSelection());
        return first.variation()
                .flatMap(along -> second.name.getText().equals(NOTHING)
                        ? Optional.of(new Sweep.Grid(along, Optional.empty(), bar))
                        : second.variation().map(other -> new Sweep.Grid(along, Optional.of(other), bar)))
                .flatMap(grid -> parameters.fault(grid).isPresent()
                        ? refuse(first.values, parameters.fault(grid).get())
                        : Optional.of(grid))
                .flatMap(grid -> grid.fault().isPresent()
                        ? refuse(second.values, grid.fault().get())
                        : Optional.of(grid));
    }
}
