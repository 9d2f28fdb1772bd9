package org.playcount.ui.sweep;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IExecutableExtensionFactory;
import org.playcount.base.numbers.Rational;
import org.playcount.tasks.sweep.Sweep;
import org.playcount.tasks.sweep.SweepParameters;
import org.playcount.tasks.sweep.SweepResult;
import org.playcount.tasks.sweep.SweepTask;
import org.playcount.ui.editor.IaEditor;
import org.playcount.ui.reliability.ReliabilityRuns;
import org.playcount.ui.runs.Analysis;
import org.playcount.ui.runs.FieldValues;
import org.playcount.ui.runs.SettingField;
import org.playcount.ui.workspace.Source;

/** Declares sweeps to the Results view. They share their remembered settings with reliability. */
public final class SweepRuns implements IExecutableExtensionFactory {
    private static final String NOTHING = "(none)";
    private static final String FORMS =
            "A range such as 1..20 or 0..1:0.05, a list such as 2,4,8, or both. Empty: the values in grey.";

    static final SettingField VARY = SettingField.of(
                    "vary",
                    "Vary",
                    "What the horizontal axis shows.",
                    new SettingField.Listed(source -> parametersOf(source).names()))
            .withPhrase("%s varied");
    static final SettingField VALUES = values("values", SweepRuns::usualValues);
    static final SettingField SECOND = SettingField.of(
            "second",
            "A curve for each",
            "A second name, with one curve for each of its values.",
            new SettingField.Listed(source -> Stream.concat(Stream.of(NOTHING), parametersOf(source).names().stream())
                    .toList()));
    private static final SettingField SECOND_VALUES =
            values("secondValues", SweepRuns::usualSecondValues).onlyIf(SweepRuns::hasSecond);
    static final SettingField EXTREMES = SettingField.of(
            "extremes",
            "Best and worst case",
            "Also finds the least and the greatest of each total over all contexts.",
            new SettingField.Checked());

    static final SettingField REQUIRE = SettingField.of(
            "require",
            "Require",
            "A chance of success, such as 0.9999. The sweep then finds where that begins or ceases to be met.",
            new SettingField.Typed(
                    60,
                    text -> requirementIn(text).isPresent()
                            ? Optional.empty()
                            : Optional.of("'" + text + "' is not a probability such as 0.999 or 2/3."),
                    (source, settings) -> ""));

    public static final Analysis<SweepResult> ANALYSIS = new Analysis<>(
            "sweep",
            "Sweep",
            "docs/sweeps.md#in-eclipse",
            "Computing a sweep",
            ReliabilityRuns.ANALYSIS.saved(),
            List.of(
                    VARY,
                    VALUES,
                    SECOND,
                    SECOND_VALUES,
                    REQUIRE,
                    EXTREMES,
                    SettingField.DEPTH,
                    SettingField.CALLS,
                    SettingField.CONSTANTS,
                    SettingField.DIGITS),
            SweepRuns::taskOf,
            SweepPane::new,
            files -> {},
            run -> {});

    @Override
    public Object create() {
        return ANALYSIS;
    }

    private static SettingField values(String key, BiFunction<Source, FieldValues, String> usual) {
        return SettingField.of(
                key,
                "Values",
                FORMS,
                new SettingField.Typed(
                        90,
                        text -> Sweep.Variation.parse(key, text).isPresent()
                                ? Optional.empty()
                                : Optional.of("The values must be " + Sweep.Variation.FORMS + "."),
                        usual));
    }

    static SweepParameters parametersOf(Source source) {
        return IaEditor.snapshotOf(source)
                .map(snapshot -> SweepParameters.of(snapshot.checked()))
                .orElse(new SweepParameters(Map.of(), Set.of()));
    }

    private static boolean hasSecond(FieldValues settings) {
        return !List.of("", NOTHING).contains(settings.text(SECOND.key()));
    }

    private static String varied(Source source, FieldValues settings) {
        return settings.text(VARY.key()).isEmpty()
                ? parametersOf(source).names().get(0)
                : settings.text(VARY.key());
    }

    private static String usualValues(Source source, FieldValues settings) {
        return parametersOf(source).usualValues(varied(source, settings));
    }

    private static String usualSecondValues(Source source, FieldValues settings) {
        String usual = parametersOf(source).usualValues(settings.text(SECOND.key()));
        return usual.contains(":") ? "0.1,0.5,0.9" : usual.replace("..10", "..3");
    }

    private static Sweep.Variation variation(String name, String typed, Supplier<String> usual) {
        return Sweep.Variation.parse(name, typed.isEmpty() ? usual.get() : typed)
                .orElseThrow();
    }

    private static Optional<Rational> requirementIn(String text) {
        return Rational.parseProbability(text.strip());
    }

    private static SweepTask taskOf(Source source, FieldValues settings) {
        Optional<Rational> required = requirementIn(settings.text(REQUIRE.key()));
        Sweep.Grid grid = new Sweep.Grid(
                variation(varied(source, settings), settings.text(VALUES.key()), () -> usualValues(source, settings)),
                hasSecond(settings)
                        ? Optional.of(variation(
                                settings.text(SECOND.key()),
                                settings.text(SECOND_VALUES.key()),
                                () -> usualSecondValues(source, settings)))
                        : Optional.empty(),
                Optional.of(required.orElse(Rational.ZERO))
                        .filter(bar -> !settings.text(EXTREMES.key()).isEmpty()),
                required);
        return new SweepTask(
                ReliabilityRuns.taskOf(settings), grid, new SweepTask.Plot(Optional.empty(), false, false));
    }
}
