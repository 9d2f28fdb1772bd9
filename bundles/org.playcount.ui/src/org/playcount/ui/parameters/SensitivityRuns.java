package org.playcount.ui.parameters;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IExecutableExtensionFactory;
import org.playcount.analysis.results.EngineChoice;
import org.playcount.analysis.results.Sensitivity;
import org.playcount.render.SensitivityText;
import org.playcount.tasks.parameters.SensitivityResult;
import org.playcount.tasks.parameters.SensitivityTask;
import org.playcount.ui.runs.Analysis;
import org.playcount.ui.runs.Run;
import org.playcount.ui.runs.SavedSettings;
import org.playcount.ui.runs.SettingField;
import org.playcount.ui.widgets.SortableTable;

/** Declares sensitivity to the Results view. */
public final class SensitivityRuns implements IExecutableExtensionFactory {
    private static final SettingField OF = SettingField.of(
                    "of",
                    "Of",
                    "The figure that is differentiated. If the program assumes, a chance is given not rejected.",
                    new SettingField.Listed(source -> Stream.of(Sensitivity.Subject.values())
                            .map(Sensitivity.Subject::id)
                            .toList()))
            .withPhrase("of %s");

    public static final Analysis<SensitivityResult> ANALYSIS = new Analysis<>(
            "sensitivity",
            "Sensitivity",
            "docs/parameters.md#in-eclipse",
            "Computing sensitivity",
            new SavedSettings("sensitivitySettings", "sensitivity"),
            List.of(OF, SettingField.DEPTH, SettingField.CALLS, SettingField.CONSTANTS, SettingField.DIGITS),
            (source, settings) -> new SensitivityTask(
                    settings.runSettings(),
                    Sensitivity.Subject.of(settings.text(OF.key())).orElse(Sensitivity.Subject.FAILURE),
                    EngineChoice.AUTO),
            SensitivityPane::new,
            SensitivityRuns::addColumns,
            CoinMinings::show);

    @Override
    public Object create() {
        return ANALYSIS;
    }

    private static void addColumns(SortableTable<Run<SensitivityResult>> files) {
        files.column(
                "Figure",
                run -> run.result()
                        .map(SensitivityResult::sensitivity)
                        .map(found -> SensitivityText.subject(found) + " " + SensitivityText.figure(found))
                        .orElse("error"));
        files.column(
                "Most sensitive to",
                run -> run.result()
                        .flatMap(result -> result.sensitivity().leading())
                        .map(Sensitivity.Influence::name)
                        .orElse(""));
    }
}
