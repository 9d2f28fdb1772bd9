package org.playcount.ui.runs;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.playcount.analysis.results.Bounds;
import org.playcount.ui.workspace.Source;

/**
 * One field of an analysis's settings, in the view and in a launch configuration.
 *
 * @param key names the value in {@link FieldValues} and in the stored settings
 * @param phrase formats a value for the table of files, as {@code depth %s}; empty if the value cannot change a figure
 * @param applies whether the field is shown, given the values of the others
 */
public record SettingField(
        String key, String label, String help, String phrase, Input input, Predicate<FieldValues> applies) {
    /** How a value is given. */
    public sealed interface Input {}

    /** A text field.
     *
     * @param fault says what is wrong with a value that is not blank
     * @param hint says what a blank field stands for; may give nothing
     */
    public record Typed(
            int width, Function<String, Optional<String>> fault, BiFunction<Source, FieldValues, String> hint)
            implements Input {}

    /** A drop-down list, whose first choice is the default. */
    public record Listed(Function<Source, List<String>> choices) implements Input {}

    /** A check box, whose value is {@code true} or blank. */
    public record Checked() implements Input {}

    /** Every analysis has this field. Its values are kept apart, by name. */
    public static final SettingField CONSTANTS = typed(
            "constants",
            "Constants",
            150,
            "Values for this file's constants, such as k = 5, p = 0.1, t = [1, 2].",
            "",
            any -> Optional.empty());

    public static final SettingField DEPTH =
            bound("depth", "Depth", "A loop may go round depth + 1 times. Empty: as the file says, or no bound.");
    public static final SettingField CALLS = calls("as the file says, or 2");
    public static final SettingField DIGITS = typed(
            "digits",
            "Digits",
            34,
            "To how many significant digits the figures are needed. Empty: exactly.",
            "%s digits",
            wholeNumber(Bounds::isDigits, "1 to " + Bounds.MOST_DIGITS));

    public static SettingField of(String key, String label, String help, Input input) {
        return new SettingField(key, label, help, "", input, any -> true);
    }

    public SettingField withPhrase(String other) {
        return new SettingField(key, label, help, other, input, applies);
    }

    public SettingField onlyIf(Predicate<FieldValues> condition) {
        return new SettingField(key, label, help, phrase, input, condition);
    }

    /** The bound on calls, with what an empty field means. */
    public static SettingField calls(String ifEmpty) {
        return bound(
                "calls", "Calls", "How often an undefined function may use its arguments. Empty: " + ifEmpty + ".");
    }

    /** A whole number from 1 on. */
    public static SettingField count(String key, String label, String help) {
        return typed(key, label, 70, help, "", wholeNumber(text -> text.matches("[1-9]\\d{0,8}"), "1 to 999999999"));
    }

    private static SettingField bound(String key, String label, String help) {
        return typed(
                key, label, 40, help, key + " %s", wholeNumber(text -> text.matches("\\d{1,9}"), "0 to 999999999"));
    }

    private static SettingField typed(
            String key, String label, int width, String help, String phrase, Function<String, Optional<String>> fault) {
        return new SettingField(key, label, help, phrase, new Typed(width, fault, (source, values) -> ""), any -> true);
    }

    private static Function<String, Optional<String>> wholeNumber(Predicate<String> isValid, String range) {
        return text -> isValid.test(text.strip())
                ? Optional.empty()
                : Optional.of("'" + text + "' is not a whole number from " + range + ".");
    }

    /** What is wrong with a value of this field. */
    public Optional<String> fault(String value) {
        return input instanceof Typed typed && !value.isBlank() ? typed.fault.apply(value) : Optional.empty();
    }
}
