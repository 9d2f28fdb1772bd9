package org.playcount.ui.reliability;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.playcount.analysis.results.Enclosure;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.results.Totals;
import org.playcount.base.numbers.Rational;
import org.playcount.render.Numbers;
import org.playcount.render.ReliabilityText;
import org.playcount.ui.Palette;
import org.playcount.ui.widgets.Clipboards;
import org.playcount.ui.widgets.Swatch;

/** The totals as a stacked bar, over a legend with percentages and fractions. */
final class TotalsBar {
    private static final int HEIGHT = 14;
    private static final int THINNEST = 2;
    private static final int GAP = 14;

    private final Composite control;
    private final Canvas bar;
    private final Composite legend;

    private int digits;
    private Totals totals = Totals.UNKNOWN;

    TotalsBar(Composite parent) {
        control = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(6, 2).spacing(0, 3).applyTo(control);
        bar = new Canvas(control, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(SWT.DEFAULT, HEIGHT)
                .applyTo(bar);
        bar.addPaintListener(event -> paint(event.gc));
        legend = new Composite(control, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(legend);
        RowLayoutFactory.fillDefaults().spacing(0).applyTo(legend);
    }

    Composite control() {
        return control;
    }

    void show(String heading, Totals shown, int shownDigits) {
        digits = shownDigits;
        totals = shown;
        Stream.of(legend.getChildren()).forEach(Control::dispose);
        if (!heading.isEmpty()) {
            Label label = new Label(legend, SWT.NONE);
            label.setText(heading);
            label.setLayoutData(new RowData(label.computeSize(SWT.DEFAULT, SWT.DEFAULT).x + GAP, SWT.DEFAULT));
        }
        ReliabilityText.shownOutcomes(totals)
                .forEach(outcome -> entry(
                        outcome.totalName(),
                        totals.of(outcome),
                        totals.greyFor(outcome),
                        Optional.of(Palette.of(outcome))));
        entry("confidence", totals.confidence(), Rational.ZERO, Optional.empty());
        bar.redraw();
        control.requestLayout();
        legend.layout();
    }

    private void entry(String name, Rational value, Rational grey, Optional<Palette> colour) {
        Composite entry = new Composite(legend, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .spacing(4, 0)
                .extendedMargins(0, GAP, 0, 0)
                .applyTo(entry);
        colour.ifPresent(shade -> new Swatch(entry).show(shade));
        Label label = new Label(entry, SWT.NONE);
        // The first and last digits of a long fraction tell nothing.
        String fraction = Numbers.fraction(value, grey);
        label.setText(name + " " + Numbers.probability(Enclosure.of(value, grey), digits)
                + (value.denominator().equals(BigInteger.ONE) || fraction.contains("…") ? "" : " (" + fraction + ")"));
        Clipboards.offerFraction(label, () -> Numbers.inFull(value, grey));
    }

    /** A share that is not zero is always wide enough to see. */
    private void paint(GC gc) {
        List<Outcome> occurring = Stream.of(Outcome.values())
                .filter(outcome -> totals.of(outcome).signum() > 0)
                .toList();
        int spare = bar.getClientArea().width - THINNEST * occurring.size();
        double left = 0;
        for (Outcome outcome : occurring) {
            double right = left + THINNEST + spare * totals.of(outcome).approximate();
            gc.setBackground(Palette.of(outcome).on(bar.getBackground()));
            gc.fillRectangle((int) Math.round(left), 0, (int) (Math.round(right) - Math.round(left)) - 1, HEIGHT);
            left = right;
        }
    }
}
