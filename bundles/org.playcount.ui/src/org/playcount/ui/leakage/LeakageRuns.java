package org.playcount.ui.leakage;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.core.runtime.IExecutableExtensionFactory;
import org.playcount.analysis.results.Leakage;
import org.playcount.analysis.results.Mean;
import org.playcount.base.numbers.Rational;
import org.playcount.render.LeakageText;
import org.playcount.tasks.leakage.LeakageResult;
import org.playcount.tasks.leakage.LeakageTask;
import org.playcount.ui.runs.Analysis;
import org.playcount.ui.runs.Run;
import org.playcount.ui.runs.SavedSettings;
import org.playcount.ui.runs.SectionsPane;
import org.playcount.ui.runs.SettingField;
import org.playcount.ui.widgets.SortableTable;

/** Declares leakage to the Results view. */
public final class LeakageRuns implements IExecutableExtensionFactory {
    public static final Analysis<LeakageResult> ANALYSIS = new Analysis<>(
            "leakage",
            "Leakage",
            "docs/leakage.md",
            "Computing leakage",
            new SavedSettings("leakageSettings", "leakage"),
            List.of(SettingField.DEPTH, SettingField.CALLS, SettingField.CONSTANTS),
            (source, settings) -> new LeakageTask(settings.runSettings()),
            (parent, site) -> new SectionsPane<>(parent),
            LeakageRuns::addColumns,
            run -> {});

    @Override
    public Object create() {
        return ANALYSIS;
    }

    private static void addColumns(SortableTable<Run<LeakageResult>> files) {
        Function<Run<LeakageResult>, Optional<Mean>> bits = run ->
                run.result().flatMap(result -> result.leakage().figures()).map(Leakage.Figures::minEntropy);
        files.column(
                "Verdict",
                run -> run.result()
                        .map(result -> result.leakage().verdict().id())
                        .orElse("error"));
        files.column(
                "Min-entropy leakage",
                run -> bits.apply(run).map(LeakageText::bits).orElse(""),
                Comparator.comparing(run -> bits.apply(run).flatMap(Mean::low).orElse(Rational.ONE.negate())));
    }
}
