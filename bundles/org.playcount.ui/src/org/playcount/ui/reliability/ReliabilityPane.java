package org.playcount.ui.reliability;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.playcount.analysis.results.Reliability;
import org.playcount.render.EstimateText;
import org.playcount.render.Numbers;
import org.playcount.render.ReliabilityText;
import org.playcount.tasks.reliability.ReliabilityResult;
import org.playcount.ui.runs.PlayHighlight;
import org.playcount.ui.runs.ResultPane;
import org.playcount.ui.runs.Run;
import org.playcount.ui.widgets.Clipboards;
import org.playcount.ui.widgets.Layouts;

/** One file's reliability: its totals over its plays, its failures, its result and the planner's trace. */
final class ReliabilityPane implements ResultPane<ReliabilityResult> {
    private final Composite control;
    private final TotalsBar totals;
    private final TotalsBar conditional;
    private final Label remark;
    private final CTabFolder tabs;
    private final PlaysTab plays;
    private final FailuresTab failures;
    private final DistributionTab distribution;
    private final EstimateTab estimate;
    private final StyledText plan;

    ReliabilityPane(Composite parent, PlayHighlight highlight, ReliabilityView view) {
        control = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(control);
        conditional = new TotalsBar(control);
        totals = new TotalsBar(control);
        Stream.of(conditional, totals)
                .map(TotalsBar::control)
                .forEach(GridDataFactory.fillDefaults().grab(true, false)::applyTo);
        remark = new Label(control, SWT.WRAP);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .indent(6, 0)
                .hint(100, SWT.DEFAULT)
                .applyTo(remark);
        tabs = new CTabFolder(control, SWT.BOTTOM | SWT.FLAT);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(tabs);
        plays = new PlaysTab(tabs, highlight, view);
        failures = new FailuresTab(tabs, highlight, place -> {
            plays.narrow(Optional.of(Selected.failingAt(place)));
            showPlays();
        });
        distribution = new DistributionTab(tabs);
        estimate = new EstimateTab(tabs);
        plan = new StyledText(tabs, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        plan.setMargins(6, 6, 6, 6);
        plan.setAlwaysShowScrollBars(false);
    }

    @Override
    public Composite control() {
        return control;
    }

    PlaysTab plays() {
        return plays;
    }

    void showPlays() {
        tabs.setSelection(0);
    }

    @Override
    public void show(Run<ReliabilityResult> run) {
        ReliabilityResult found = run.result().orElseThrow();
        Reliability result = found.reliability();
        int digits = Numbers.digitsFor(result.bounds());
        totals.show(result.headline().conditional() ? ReliabilityText.OF_ALL_RUNS + ":" : "", result.totals(), digits);
        remark.setText(result.estimate()
                .map(sample -> String.join("   ", EstimateText.summary(sample)))
                .orElse(result.method().rounded() ? ReliabilityText.ROUNDED : ""));
        Layouts.setShown(remark, !remark.getText().isEmpty());
        boolean wasConditional = conditional.control().getVisible() && tabs.getItemCount() > 0;
        result.conditional().ifPresent(given -> conditional.show(ReliabilityText.GIVEN + ":", given, digits));
        Layouts.setShown(conditional.control(), result.conditional().isPresent() && !result.isSampled());
        Layouts.setShown(totals.control(), !result.isSampled());
        Control wasOnTop = onTop();
        Stream.of(tabs.getItems()).forEach(CTabItem::dispose);
        plays.show(Optional.of(run));
        addTab("Plays", plays.control(), true);
        if (!result.failures().isEmpty()) {
            failures.show(found);
            addTab(
                    "Failures",
                    failures.table().control(),
                    failures.table().control().equals(wasOnTop));
        }
        if (DistributionTab.hasContent(result) && !result.isSampled()) {
            distribution.show(result);
            // A term that assumes asks for its posterior, so that comes to the top until the user picks another tab.
            addTab(
                    "Result",
                    distribution.control(),
                    distribution.control().equals(wasOnTop)
                            || (result.headline().conditional() && !wasConditional));
        }
        result.estimate()
                .filter(sample -> !sample.headline().result().isEmpty())
                .ifPresent(sample -> {
                    estimate.show(sample);
                    addTab("Estimate", estimate.control(), true);
                });
        plan.setText(String.join(plan.getLineDelimiter(), result.method().trace()));
        addTab("Plan", plan, plan.equals(wasOnTop));
    }

    private Control onTop() {
        return tabs.getSelection() == null
                ? plays.control()
                : tabs.getSelection().getControl();
    }

    private void addTab(String title, Control content, boolean onTop) {
        CTabItem tab = new CTabItem(tabs, SWT.NONE);
        tab.setText(title);
        tab.setControl(content);
        if (onTop) {
            tabs.setSelection(tab);
        }
    }

    @Override
    public boolean setFocus() {
        return (onTop().equals(plays.control()) ? plays.pane().control() : onTop()).setFocus();
    }

    @Override
    public void clear() {
        plays.show(Optional.empty());
    }

    @Override
    public void copy() {
        if (failures.table().control().equals(onTop())) {
            failures.copy();
        } else if (distribution.control().equals(onTop())) {
            distribution.copy();
        } else if (estimate.control().equals(onTop())) {
            estimate.copy();
        } else if (plan.equals(onTop())) {
            Clipboards.copy(plan.getDisplay(), plan.getSelectionCount() > 0 ? plan.getSelectionText() : plan.getText());
        } else {
            plays.pane().copy();
        }
    }
}
