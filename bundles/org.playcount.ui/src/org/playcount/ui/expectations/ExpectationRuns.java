package org.playcount.ui.expectations;

import java.util.List;
import org.eclipse.core.runtime.IExecutableExtensionFactory;
import org.playcount.tasks.expectations.ExpectationsResult;
import org.playcount.tasks.expectations.ExpectationsTask;
import org.playcount.ui.runs.Analysis;
import org.playcount.ui.runs.Run;
import org.playcount.ui.runs.SavedSettings;
import org.playcount.ui.runs.SettingField;
import org.playcount.ui.widgets.SortableTable;

/** Declares the check of expectations to the Results view. */
public final class ExpectationRuns implements IExecutableExtensionFactory {
    public static final Analysis<ExpectationsResult> ANALYSIS = new Analysis<>(
            "expectations",
            "Expectations",
            "docs/expectations.md",
            "Checking expectations",
            new SavedSettings("expectationSettings", "expectations"),
            List.of(SettingField.CONSTANTS),
            (source, settings) -> new ExpectationsTask(settings.constants(), source::neighbour),
            ExpectationsPane::new,
            ExpectationRuns::addColumns,
            FindingMinings::show);

    @Override
    public Object create() {
        return ANALYSIS;
    }

    private static void addColumns(SortableTable<Run<ExpectationsResult>> files) {
        files.column(
                "Expectations",
                run -> run.result().map(ExpectationsResult::summary).orElse("error"));
    }
}
