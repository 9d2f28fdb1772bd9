package org.playcount.ui.extremes;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.core.runtime.IExecutableExtensionFactory;
import org.playcount.analysis.results.Extremes;
import org.playcount.analysis.results.Goal;
import org.playcount.analysis.results.Outcome;
import org.playcount.base.numbers.Rational;
import org.playcount.render.Numbers;
import org.playcount.tasks.extremes.ExtremesResult;
import org.playcount.tasks.extremes.ExtremesTask;
import org.playcount.ui.runs.Analysis;
import org.playcount.ui.runs.Run;
import org.playcount.ui.runs.SavedSettings;
import org.playcount.ui.runs.SettingField;
import org.playcount.ui.widgets.SortableTable;

/** Declares the best and the worst case to the Results view. */
public final class ExtremesRuns implements IExecutableExtensionFactory {
    public static final Analysis<ExtremesResult> ANALYSIS = new Analysis<>(
            "extremes",
            "Best and worst case",
            "docs/extremes.md#in-eclipse",
            "Computing the best and worst case",
            new SavedSettings("extremesSettings", "best and worst case"),
            List.of(SettingField.DEPTH, SettingField.CALLS, SettingField.CONSTANTS, SettingField.DIGITS),
            (source, settings) -> new ExtremesTask(settings.runSettings(), Rational.ZERO),
            ExtremesPane::new,
            ExtremesRuns::addColumns,
            run -> {});

    @Override
    public Object create() {
        return ANALYSIS;
    }

    private static void addColumns(SortableTable<Run<ExtremesResult>> files) {
        Goal goal = new Goal(Outcome.UNSAFE, true);
        Function<Run<ExtremesResult>, Optional<Extremes.Figure>> figure =
                run -> run.result().map(result -> result.extremes().of(goal));
        files.column(
                goal.name(),
                run -> figure.apply(run)
                        .map(known -> Numbers.probability(known.enclosure()))
                        .orElse("error"),
                Comparator.comparing(
                        run -> figure.apply(run).map(Extremes.Figure::low).orElse(Rational.ONE.negate())));
    }
}
