package org.playcount.ui.safety;

import java.util.List;
import org.eclipse.core.runtime.IExecutableExtensionFactory;
import org.playcount.tasks.safety.SafetyResult;
import org.playcount.tasks.safety.SafetyTask;
import org.playcount.ui.runs.Analysis;
import org.playcount.ui.runs.Run;
import org.playcount.ui.runs.SavedSettings;
import org.playcount.ui.runs.SettingField;
import org.playcount.ui.widgets.SortableTable;

/** Declares the safety check to the Results view. */
public final class SafetyRuns implements IExecutableExtensionFactory {
    private static final SettingField CALLS = SettingField.calls("any number of times");

    public static final Analysis<SafetyResult> ANALYSIS = new Analysis<>(
            "safety",
            "Safety",
            "docs/safety.md",
            "Checking safety",
            new SavedSettings("safetySettings", "safety"),
            List.of(CALLS, SettingField.CONSTANTS),
            (source, settings) -> new SafetyTask(settings.constants(), settings.number(CALLS.key())),
            SafetyPane::new,
            SafetyRuns::addColumns,
            run -> {});

    @Override
    public Object create() {
        return ANALYSIS;
    }

    private static void addColumns(SortableTable<Run<SafetyResult>> files) {
        files.column(
                "Verdict",
                run -> run.result()
                        .map(result -> result.safety().verdict().name())
                        .orElse("error"));
    }
}
