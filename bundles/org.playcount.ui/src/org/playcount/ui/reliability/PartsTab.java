package org.playcount.ui.reliability;

import java.util.Comparator;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.playcount.analysis.results.Estimate;
import org.playcount.analysis.results.Mean;
import org.playcount.analysis.results.Parts;
import org.playcount.analysis.results.Reliability;
import org.playcount.base.numbers.Rational;
import org.playcount.render.ReliabilityText;
import org.playcount.ui.Playcount;
import org.playcount.ui.widgets.SortableTable;

/** The parts of a tuple, beside the distribution of the one that is selected. */
final class PartsTab {
    private final SashForm control;
    private final SortableTable<Parts.Part> table;
    private final Composite detail;
    private final StackLayout stack = new StackLayout();
    private final DistributionTab distribution;
    private final EstimateTab estimate;

    PartsTab(Composite parent) {
        control = new SashForm(parent, SWT.HORIZONTAL);
        table = new SortableTable<>(control);
        table.column("Part", Parts.Part::name);
        table.column("Chance or mean", ReliabilityText::summaryOf, Comparator.comparing(PartsTab::sizeOf));
        table.addMenu(Playcount.action("&Copy", "", table::copy));
        detail = new Composite(control, SWT.NONE);
        detail.setLayout(stack);
        distribution = new DistributionTab(detail);
        estimate = new EstimateTab(detail);
        table.onSelection(part -> part.ifPresent(this::showPart));
        control.setWeights(30, 70);
    }

    Control control() {
        return control;
    }

    /** The part of the same name stays selected. */
    void show(Reliability result) {
        Optional<String> selected = table.selection().stream().findFirst().map(Parts.Part::name);
        table.viewer().getTable().getColumn(1).setText(ReliabilityText.titled("Chance or mean", result.headline()));
        table.setRows(result.eachPart());
        table.select(selected.flatMap(result.parts().orElseThrow()::named)
                .orElse(result.eachPart().get(0)));
    }

    private void showPart(Parts.Part part) {
        Optional<Estimate> sample = part.figures()
                .estimate()
                .filter(any -> part.figures().distribution().isEmpty());
        sample.ifPresentOrElse(
                estimate::show, () -> distribution.show(part.figures(), ReliabilityText.partTitle(part)));
        stack.topControl = sample.isPresent() ? estimate.control() : distribution.control();
        detail.layout();
    }

    private static Rational sizeOf(Parts.Part part) {
        return part.figures()
                .headline()
                .chanceOf(true)
                .or(() -> part.figures().mean().flatMap(Mean::low))
                .orElse(Rational.ZERO);
    }

    void copy() {
        if (table.viewer().getTable().isFocusControl()) {
            table.copy();
        } else if (estimate.control().equals(stack.topControl)) {
            estimate.copy();
        } else {
            distribution.copy();
        }
    }
}
