package org.playcount.ui.extremes;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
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
    private static final String ALL = "all";
    private static final SettingField GOAL = SettingField.of(
            "goal",
            "Goal",
            "One figure alone is found sooner, and a mean or a conditional then gets all the time.",
            new SettingField.Listed(
                    source -> Stream.concat(Stream.of(ALL), Goal.EVERY.stream().map(Goal::key))
                            .toList()));

    private static final SettingField SEES = SettingField.of(
                    "sees",
                    "Sees",
                    "What the context chooses by: every variable, or only its dialogue with the term.",
                    new SettingField.Listed(source -> Stream.of(Extremes.Sight.values())
                            .map(Extremes.Sight::id)
                            .toList()))
            .withPhrase("sees %s");

    public static final Analysis<ExtremesResult> ANALYSIS = new Analysis<>(
            "extremes",
            "Best and worst case",
            "docs/extremes.md#in-eclipse",
            "Computing the best and worst case",
            new SavedSettings("extremesSettings", "best and worst case"),
            List.of(SettingField.DEPTH, SettingField.CALLS, SettingField.CONSTANTS, SettingField.DIGITS, GOAL, SEES),
            (source, settings) -> new ExtremesTask(
                    settings.runSettings(),
                    Rational.ZERO,
                    Goal.withKey(settings.text(GOAL.key())).map(Set::of).orElse(Set.of()),
                    settings.text(SEES.key()).equals(Extremes.Sight.MOVES.id())
                            ? Extremes.Sight.MOVES
                            : Extremes.Sight.STATE),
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
                run -> run.result().map(result -> result.extremes().figures().get(goal));
        files.column(
                goal.name(),
                run -> figure.apply(run)
                        .map(known -> Numbers.probability(known.enclosure()))
                        .orElse(run.result().isPresent() ? "not asked" : "error"),
                Comparator.comparing(
                        run -> figure.apply(run).map(Extremes.Figure::low).orElse(Rational.ONE.negate())));
    }
}
