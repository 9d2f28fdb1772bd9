package org.playcount.ui.reliability;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPage;
import org.playcount.ia.tasks.Analysed;

/** One file's result: its totals over its plays. */
final class ResultPane {
    private final Composite control;
    private final TotalsBar totals;
    private final PlayHighlight highlight;
    private final PlaysPane plays;

    ResultPane(Composite parent, IWorkbenchPage page) {
        control = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(control);
        totals = new TotalsBar(control);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(totals.control());
        highlight = new PlayHighlight(page);
        plays = new PlaysPane(control, highlight);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(plays.control());
    }

    Composite control() {
        return control;
    }

    PlaysPane plays() {
        return plays;
    }

    PlayHighlight highlight() {
        return highlight;
    }

    void show(Run run) {
        Analysed result = run.report().result().orElseThrow();
        highlight.setOrigin(
                Optional.of(new PlayHighlight.Origin(run.source(), run.report().source(), result.automaton())));
        totals.show(result.reliability().totals());
        plays.show(result.reliability().plays());
    }

    void clear() {
        plays.show(List.of());
        highlight.setOrigin(Optional.empty());
    }
}
