package org.playcount.ui.reliability;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.jspecify.annotations.Nullable;
import org.playcount.analysis.results.Enclosure;
import org.playcount.analysis.results.Headline;
import org.playcount.analysis.results.Reliability;
import org.playcount.render.EstimateText;
import org.playcount.render.Numbers;
import org.playcount.render.ReliabilityText;
import org.playcount.tasks.reliability.ReliabilityResult;
import org.playcount.ui.runs.PaneSite;
import org.playcount.ui.runs.ResultPane;
import org.playcount.ui.runs.Run;
import org.playcount.ui.widgets.Clipboards;
import org.playcount.ui.widgets.Layouts;
import org.playcount.ui.workspace.Source;

/** One file's reliability: its totals over its plays, its failures, its result and the planner's trace. */
final class ReliabilityPane implements ResultPane<ReliabilityResult> {
    private final Composite control;
    private final Label answer;
    private final TotalsBar totals;
    private final TotalsBar conditional;
    private final Label remark;
    private final CTabFolder tabs;
    private final PlaysTab plays;
    private final FailuresTab failures;
    private final DistributionTab distribution;

    private final EstimateTab estimate;
    private final StyledText plan;
    private final ReliabilityActions actions;
    // Made when the first tuple is shown.
    private @Nullable PartsTab parts;
    private @Nullable DistributionTab joint;
    // The file that was shown last, and the tab that the user has picked for it.
    private Optional<Source> source = Optional.empty();
    private Optional<Control> picked = Optional.empty();

    ReliabilityPane(Composite parent, PaneSite<ReliabilityResult> site) {
        control = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(control);
        answer = Layouts.remark(control, "");
        answer.setFont(JFaceResources.getBannerFont());
        Clipboards.offerFraction(
                answer,
                () -> site.current()
                        .flatMap(Run::result)
                        .map(found -> exactAnswerOf(found.reliability()))
                        .orElse(""));
        conditional = new TotalsBar(control);
        totals = new TotalsBar(control);
        Stream.of(conditional, totals)
                .map(TotalsBar::control)
                .forEach(GridDataFactory.fillDefaults().grab(true, false)::applyTo);
        remark = Layouts.remark(control, "");
        tabs = new CTabFolder(control, SWT.BOTTOM | SWT.FLAT);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(tabs);
        tabs.addListener(SWT.Selection, event -> picked = Optional.of(onTop()));
        plays = new PlaysTab(tabs, site, this::updateActions);
        failures = new FailuresTab(tabs, site.highlight(), place -> showPlays(Optional.of(Selected.failingAt(place))));
        distribution = new DistributionTab(tabs);

        estimate = new EstimateTab(tabs);
        plan = new StyledText(tabs, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        plan.setMargins(6, 6, 6, 6);
        plan.setAlwaysShowScrollBars(false);
        actions = new ReliabilityActions(site, this);
    }

    private void updateActions() {
        actions.update();
    }

    @Override
    public List<Action> tools() {
        return actions.tools;
    }

    @Override
    public List<Action> exports() {
        return actions.exports;
    }

    @Override
    public Composite control() {
        return control;
    }

    PlaysTab plays() {
        return plays;
    }

    void showPlays() {
        picked = Optional.of(plays.control());
        bringUp(plays.control());
    }

    /** Those behind a figure, or else all, and then whichever tab is on top stays there. */
    void showPlays(Optional<Selected> selected) {
        plays.narrow(selected);
        selected.ifPresent(any -> showPlays());
    }

    private boolean bringUp(Control content) {
        Optional<CTabItem> tab = Stream.of(tabs.getItems())
                .filter(item -> item.getControl().equals(content))
                .findFirst();
        tab.ifPresent(tabs::setSelection);
        return tab.isPresent();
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

        result.conditional().ifPresent(given -> conditional.show(ReliabilityText.GIVEN + ":", given, digits));
        Layouts.setShown(conditional.control(), result.conditional().isPresent() && !result.isSampled());
        Layouts.setShown(totals.control(), !result.isSampled());
        answer.setText(result.isSampled() ? "" : answerOf(result, digits));
        Layouts.setShown(answer, !answer.getText().isEmpty());
        picked = picked.filter(any -> source.equals(Optional.of(run.source())));
        source = Optional.of(run.source());
        showTabs(run, found);
    }

    /** What an expression asks for; nothing for a command, which asks for its totals. */
    private static String answerOf(Reliability result, int digits) {
        Headline headline = result.headline();
        return headline.chanceOf(true)
                .map(chance -> ReliabilityText.titled("true", headline) + ": "
                        + Numbers.probability(
                                Enclosure.of(chance, headline.totals().grey()), digits))
                .orElseGet(() -> ReliabilityText.moments(result).stream()
                        .map(ReliabilityText::briefly)
                        .collect(Collectors.joining("; ")));
    }

    private static String exactAnswerOf(Reliability result) {
        return result.headline()
                .chanceOf(true)
                .map(chance -> Numbers.inFull(chance, result.headline().totals().grey()))
                .or(() -> result.mean().map(ReliabilityText::fractions))
                .orElse("");
    }

    /** The tabs stand in the order of what the program asks, and the first is on top unless the user has picked another. */
    private void showTabs(Run<ReliabilityResult> run, ReliabilityResult found) {
        Reliability result = found.reliability();
        // The folder reports a selection for each tab that takes the place of a disposed one.
        Optional<Control> wanted = picked;
        Stream.of(tabs.getItems()).forEach(CTabItem::dispose);
        picked = wanted;
        result.estimate()
                .filter(sample -> !sample.headline().result().isEmpty())
                .ifPresent(sample -> {
                    estimate.show(sample);
                    addTab("Estimate", estimate.control());
                });
        if (DistributionTab.hasContent(result) && !result.isSampled()) {
            distribution.show(result, "result");
            addTab("Result", distribution.control());
        }
        if (result.parts().isPresent()) {
            parts = parts == null ? new PartsTab(tabs) : parts;
            joint = joint == null ? new DistributionTab(tabs) : joint;
            parts.show(result);
            addTab("Parts", parts.control());
            joint.showJoint(result);
            addTab("Joint", joint.control());
        }
        plays.show(Optional.of(run));
        boolean hasPlays = !plays.pane().table().rows().isEmpty();
        if (hasPlays) {
            addTab("Plays", plays.control());
        }
        if (!result.failures().isEmpty()) {
            failures.show(found);
            addTab("Failures", failures.table().control());
        }
        if (!hasPlays) {
            addTab("Plays", plays.control());
        }
        plan.setText(String.join(plan.getLineDelimiter(), result.method().trace()));
        addTab("Plan", plan);
        if (picked.filter(this::bringUp).isEmpty()) {
            tabs.setSelection(0);
        }
    }

    private Control onTop() {
        return tabs.getSelection() == null
                ? plays.control()
                : tabs.getSelection().getControl();
    }

    private void addTab(String title, Control content) {
        CTabItem tab = new CTabItem(tabs, SWT.NONE);
        tab.setText(title);
        tab.setControl(content);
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
        } else if (parts != null && parts.control().equals(onTop())) {
            parts.copy();
        } else if (joint != null && joint.control().equals(onTop())) {
            joint.copy();
        } else if (estimate.control().equals(onTop())) {
            estimate.copy();
        } else if (plan.equals(onTop())) {
            Clipboards.copy(plan);
        } else {
            plays.pane().copy();
        }
    }
}
