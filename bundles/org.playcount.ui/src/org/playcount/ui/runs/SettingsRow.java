package org.playcount.ui.runs;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.playcount.analysis.results.Bounds;
import org.playcount.analysis.results.EngineChoice;
import org.playcount.tasks.Finding;
import org.playcount.tasks.RunSettings;

/** The fields that change a file's next run. */
final class SettingsRow extends RunRow {
    private static final List<EngineChoice> ENGINES = List.of(EngineChoice.values());

    private final Optional<Text> depth;
    private final Text calls;
    private final Text constants;
    private final Optional<Text> digits;
    private final Optional<Combo> engine;

    SettingsRow(Composite parent, SavedSettings kind, Runnable action) {
        super(parent, action);
        // A bounded analysis has a depth, and always a bound on calls.
        boolean bounded = kind != SavedSettings.SAFETY;
        depth = bounded
                ? Optional.of(field(
                        "Depth", 50, "A loop may go round depth + 1 times. Empty: as the file says, or no bound."))
                : Optional.empty();
        calls = field(
                "Calls",
                50,
                "How often an undefined function may use its arguments. Empty: "
                        + (bounded ? "as the file says, or 2." : "any number of times."));
        constants = field("Constants", 150, "Values for this file's constants, such as k = 5, p = 0.1, t = [1, 2].");
        digits = bounded
                ? Optional.of(
                        field("Digits", 40, "To how many significant digits the figures are needed. Empty: exactly."))
                : Optional.empty();
        engine = kind == SavedSettings.RELIABILITY ? Optional.of(engineField()) : Optional.empty();
        addButton("Rerun");
    }

    private Combo engineField() {
        label("Engine");
        Combo field = new Combo(fields(), SWT.READ_ONLY);
        field.setItems(ENGINES.stream().map(EngineChoice::id).toArray(String[]::new));
        field.select(0);
        field.setToolTipText(
                "symbolic suits wide inputs and linear conditions; tables suits small values and many states;"
                        + " factors suits many variables that each depend on a few.");
        return field;
    }

    void show(Run<?> run) {
        depth.ifPresent(field -> field.setText(text(run.settings().depth())));
        calls.setText(text(run.settings().calls()));
        digits.ifPresent(field -> field.setText(text(run.settings().digits())));
        engine.ifPresent(field -> field.select(ENGINES.indexOf(run.settings().engine())));
        constants.setText(RunSettings.spell(run.settings().constants()));
        constants.setMessage(
                RunSettings.spell(run.result().map(Finding::constants).orElse(Map.of())));

        setHeading(
                run.source().name()
                        + run.result().map(result -> " — " + result.settings()).orElse(""),
                run.result().isPresent() ? run.report().problems() : List.of());
        setStale(run.isStale());
    }

    /** Nothing, with the reason shown, if a field cannot be read. */
    Optional<RunSettings> settings(int plays) {
        for (Text bound : Stream.concat(depth.stream(), Stream.of(calls)).toList()) {
            if (!bound.getText().strip().matches("\\d{0,9}")) {
                return refuse(bound, "'" + bound.getText() + "' is not a whole number from 0 to 999999999.");
            }
        }
        Optional<Text> badDigits = digits.filter(field ->
                !field.getText().isBlank() && !Bounds.isDigits(field.getText().strip()));
        if (badDigits.isPresent()) {
            return refuse(
                    badDigits.get(),
                    "'" + badDigits.get().getText() + "' is not a whole number from 1 to " + Bounds.MOST_DIGITS + ".");
        }
        Map<String, String> values = new LinkedHashMap<>();
        for (String setting : constants.getText().split("[,;](?![^\\[]*])", -1)) {
            String[] sides = setting.split("=", -1);
            if (sides.length == 2 && !sides[0].isBlank()) {
                values.put(sides[0].strip(), sides[1].strip());
            } else if (!setting.isBlank()) {
                return refuse(constants, "Write constants as k = 5, n = 256.");
            }
        }
        return Optional.of(new RunSettings(
                values,
                depth.map(SettingsRow::number).orElse(OptionalInt.empty()),
                number(calls),
                plays,
                engine.map(field -> ENGINES.get(field.getSelectionIndex())).orElse(EngineChoice.AUTO),
                digits.map(SettingsRow::number).orElse(OptionalInt.empty())));
    }

    private static String text(OptionalInt number) {
        return number.isPresent() ? Integer.toString(number.getAsInt()) : "";
    }

    private static OptionalInt number(Text field) {
        return field.getText().isBlank()
                ? OptionalInt.empty()
                : OptionalInt.of(Integer.parseInt(field.getText().strip()));
    }
}
