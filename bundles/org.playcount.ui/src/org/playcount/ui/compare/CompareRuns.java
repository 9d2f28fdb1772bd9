package org.playcount.ui.compare;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.runtime.IExecutableExtensionFactory;
import org.playcount.tasks.Neighbours;
import org.playcount.tasks.compare.CompareResult;
import org.playcount.tasks.compare.CompareTask;
import org.playcount.ui.runs.Analysis;
import org.playcount.ui.runs.FieldValues;
import org.playcount.ui.runs.Run;
import org.playcount.ui.runs.SavedSettings;
import org.playcount.ui.runs.SettingField;
import org.playcount.ui.workspace.Source;

/** Declares the comparison of behaviour to the Results view. */
public final class CompareRuns implements IExecutableExtensionFactory {
    private static final String SAVED = "its last saved version";

    static final SettingField WITH = SettingField.of(
                    "with",
                    "With",
                    "The other file, relative to this one. Empty: this file's last saved version.",
                    new SettingField.Typed(130, any -> Optional.empty(), (source, values) -> SAVED))
            .withPhrase("against %s");
    private static final SettingField OTHERS_CONSTANTS = SettingField.of(
                    "right",
                    "Its constants",
                    "Values for the other side alone, such as way = 1. Those under Constants go to both.",
                    new SettingField.Typed(
                            100,
                            text -> FieldValues.constantsIn(text).isPresent()
                                    ? Optional.empty()
                                    : Optional.of("Write each as NAME = VALUE, with commas between them."),
                            (source, values) -> ""))
            .withPhrase("the other with %s");
    private static final SettingField CALLS = SettingField.calls("any number of times");

    public static final Analysis<CompareResult> ANALYSIS = new Analysis<>(
            "compare",
            "Comparison",
            "docs/comparing.md#in-eclipse",
            "Comparing behaviour",
            new SavedSettings("compareSettings", "comparison"),
            List.of(WITH, CALLS, SettingField.CONSTANTS, OTHERS_CONSTANTS),
            CompareRuns::taskOf,
            ComparePane::new,
            files -> files.column(
                    "Verdict",
                    run -> run.result()
                            .map(result -> result.equivalence().verdict().name())
                            .orElse("error")),
            run -> {});

    @Override
    public Object create() {
        return ANALYSIS;
    }

    private static CompareTask taskOf(Source source, FieldValues settings) {
        String name = settings.text(WITH.key()).strip();
        Neighbours reader = name.isEmpty() ? any -> source.savedProgram() : source::neighbour;
        return new CompareTask(
                new CompareTask.Other(name.isEmpty() ? SAVED : name, Optional.of(reader)),
                settings.constants(),
                Map.of(),
                FieldValues.constantsIn(settings.text(OTHERS_CONSTANTS.key())).orElse(Map.of()),
                settings.number(CALLS.key()));
    }

    /** The file of a run's right term. */
    static Source otherOf(Run<CompareResult> run) {
        String name = run.settings().text(WITH.key()).strip();
        return name.isEmpty() ? run.source() : run.source().fileNamed(name);
    }
}
