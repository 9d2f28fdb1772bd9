package org.playcount.ui.extremes;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jface.action.Action;
import org.eclipse.swt.widgets.Composite;
import org.playcount.analysis.results.Extremes;
import org.playcount.analysis.results.Goal;
import org.playcount.analysis.results.Outcome;
import org.playcount.base.numbers.Rational;
import org.playcount.render.Numbers;
import org.playcount.tasks.extremes.ExtremesResult;
import org.playcount.tasks.extremes.ExtremesTask;
import org.playcount.ui.Playcount;
import org.playcount.ui.runs.Analysis;
import org.playcount.ui.runs.PlayHighlight;
import org.playcount.ui.runs.ResultPane;
import org.playcount.ui.runs.Run;
import org.playcount.ui.runs.RunsView;
import org.playcount.ui.runs.SavedSettings;
import org.playcount.ui.runs.SettingField;
import org.playcount.ui.widgets.SortableTable;

/** Computes the best and the worst case over all contexts, and shows what those contexts do. */
public final class ExtremesView extends RunsView<ExtremesResult> {
    public static final String ID = Playcount.ID + ".extremes";

    public static final Analysis<ExtremesResult> ANALYSIS = new Analysis<>(
            ID,
            "docs/extremes.md#in-eclipse",
            "Compute best and worst case",
            'W',
            "Computing the best and worst case",
            new SavedSettings("extremesSettings", "best and worst case"),
            List.of(SettingField.DEPTH, SettingField.CALLS, SettingField.CONSTANTS, SettingField.DIGITS),
            settings -> new ExtremesTask(settings.runSettings(), Rational.ZERO));

    private final Action json = Playcount.action("Export as &JSON...", "export", this::exportJson);

    public ExtremesView() {
        super(ANALYSIS);
    }

    @Override
    protected ResultPane<ExtremesResult> createResultPane(Composite parent, PlayHighlight highlight) {
        getViewSite().getActionBars().getToolBarManager().add(json);
        // The keyboard reaches the view's menu more easily than its tool bar.
        getViewSite().getActionBars().getMenuManager().add(json);
        return new ExtremesPane(parent, highlight);
    }

    @Override
    protected void addColumns(SortableTable<Run<ExtremesResult>> files) {
        Goal goal = new Goal(Outcome.UNSAFE, true);
        Function<Run<ExtremesResult>, Optional<Extremes.Figure>> figure =
                run -> run.result().map(result -> result.extremes().of(goal));
        files.column(
                goal.name(),
                30,
                run -> figure.apply(run)
                        .map(known -> Numbers.probability(known.enclosure()))
                        .orElse("error"),
                Comparator.comparing(
                        run -> figure.apply(run).map(Extremes.Figure::low).orElse(Rational.ONE.negate())));
    }

    @Override
    protected void updateActions() {
        json.setEnabled(!runs().isEmpty());
    }
}
