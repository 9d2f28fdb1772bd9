package org.playcount.ui.runs;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.playcount.analysis.results.Bounds;

/**
 * One field of a view's settings row. An analysis lists the fields that it has.
 *
 * @param key names the value in {@link FieldValues} and in the stored settings
 * @param phrase formats a value for the table of files, as {@code depth %s}; empty if the value cannot change a figure
 * @param choices for a drop-down list, whose first is the default; none for a text field
 * @param fault says what is wrong with a value that is not blank
 */
public record SettingField(
        String key,
        String label,
        int width,
        String help,
        String phrase,
        List<String> choices,
        Function<String, Optional<String>> fault,
        Optional<String> onlyWith) {
    private SettingField(
            String key,
            String label,
            int width,
            String help,
            String phrase,
            List<String> choices,
            Function<String, Optional<String>> fault) {
        this(key, label, width, help, phrase, choices, fault, Optional.empty());
    }
    /** Every analysis has this field. Its values are kept apart, by name. */
    public static final SettingField CONSTANTS = new SettingField(
            "constants",
            "Constants",
            150,
            "Values for this file's constants, such as k = 5, p = 0.1, t = [1, 2].",
            "",
            List.of(),
            any -> Optional.empty());

    public static final SettingField DEPTH =
            bound("depth", "Depth", "A loop may go round depth + 1 times. Empty: as the file says, or no bound.");
    public static final SettingField CALLS = calls("as the file says, or 2");
    public static final SettingField DIGITS = new SettingField(
            "digits",
            "Digits",
            40,
            "To how many significant digits the figures are needed. Empty: exactly.",
            "%s digits",
            List.of(),
            wholeNumber(Bounds::isDigits, "1 to " + Bounds.MOST_DIGITS));

    /** The bound on calls, with what an empty field means. */
    public static SettingField calls(String ifEmpty) {
        return bound(
                "calls", "Calls", "How often an undefined function may use its arguments. Empty: " + ifEmpty + ".");
    }

    public static SettingField choice(String key, String label, String help, List<String> choices) {
        return new SettingField(key, label, 0, help, "", choices, any -> Optional.empty());
    }

    /** A whole number from 1 on, whose field is shown only while the given choice is made in a list. */
    public static SettingField countFor(String choice, String key, String label, String help) {
        return new SettingField(
                key,
                label,
                70,
                help,
                "",
                List.of(),
                wholeNumber(text -> text.matches("[1-9]\\d{0,8}"), "1 to 999999999"),
                Optional.of(choice));
    }

    private static SettingField bound(String key, String label, String help) {
        return new SettingField(
                key,
                label,
                50,
                help,
                key + " %s",
                List.of(),
                wholeNumber(text -> text.matches("\\d{1,9}"), "0 to 999999999"));
    }

    private static Function<String, Optional<String>> wholeNumber(Predicate<String> isValid, String range) {
        return text -> isValid.test(text.strip())
                ? Optional.empty()
                : Optional.of("'" + text + "' is not a whole number from " + range + ".");
    }
}
