package org.playcount.ui.parameters;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IExecutableExtensionFactory;
import org.playcount.analysis.results.EngineChoice;
import org.playcount.analysis.results.Formulas;
import org.playcount.render.FormulaText;
import org.playcount.tasks.parameters.FormulaResult;
import org.playcount.tasks.parameters.FormulaTask;
import org.playcount.ui.runs.Analysis;
import org.playcount.ui.runs.Run;
import org.playcount.ui.runs.SavedSettings;
import org.playcount.ui.runs.SettingField;
import org.playcount.ui.widgets.SortableTable;

/** Declares formulas to the Results view. */
public final class FormulaRuns implements IExecutableExtensionFactory {
    private static final SettingField IN = SettingField.of(
                    "in",
                    "In",
                    "The ratio constants that stay names, such as p, q. Empty: all that are not computed from others.",
                    new SettingField.Typed(110, any -> Optional.empty(), (source, settings) -> "all ratios"))
            .withPhrase("in %s");

    public static final Analysis<FormulaResult> ANALYSIS = new Analysis<>(
            "formula",
            "Formulas",
            "docs/parameters.md#in-eclipse",
            "Computing formulas",
            new SavedSettings("formulaSettings", "formulas"),
            List.of(IN, SettingField.DEPTH, SettingField.CALLS, SettingField.CONSTANTS),
            (source, settings) -> new FormulaTask(
                    settings.runSettings(),
                    Stream.of(settings.text(IN.key()).split("[,\\s]+", -1))
                            .filter(name -> !name.isEmpty())
                            .toList(),
                    FormulaText.Style.PLAIN,
                    EngineChoice.AUTO),
            (parent, site) -> new FormulaPane(parent),
            FormulaRuns::addColumns,
            run -> {});

    @Override
    public Object create() {
        return ANALYSIS;
    }

    private static void addColumns(SortableTable<Run<FormulaResult>> files) {
        files.column(
                "Failure, of all runs",
                run -> run.result()
                        .map(result -> FormulaText.Style.PLAIN.write(
                                requireNonNull(result.formulas().byKey().get(Formulas.Key.FAILURE))))
                        .orElse("error"));
    }
}
