package org.playcount.ui.runs;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.playcount.tasks.RunSettings;

/**
 * What the user has set for a file's runs of one analysis. The {@link Analysis} makes its task of these.
 *
 * @param constants values by name, as typed
 * @param options the other values, by key; blank or missing for the default
 */
public record FieldValues(Map<String, String> constants, Map<String, String> options) {
    public static final FieldValues NONE = new FieldValues(Map.of(), Map.of());

    /** Reads a list such as {@code n = 3, t = [1, 2]}; nothing if it has another form. */
    public static Optional<Map<String, String>> constantsIn(String text) {
        Map<String, String> constants = new LinkedHashMap<>();
        // Only a comma before a name and its = separates two settings.
        for (String setting : text.isBlank() ? new String[0] : text.split(",(?=\\s*[\\p{L}_][^,=]*=)", -1)) {
            String[] sides = setting.split("=", 2);
            if (sides.length < 2) {
                return Optional.empty();
            }
            constants.put(sides[0].strip(), sides[1].strip());
        }
        return Optional.of(constants);
    }

    public String text(String key) {
        return options.getOrDefault(key, "");
    }

    public OptionalInt number(String key) {
        return text(key).isEmpty() ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(text(key)));
    }

    /** For an analysis with the fields for depth, calls and digits. */
    public RunSettings runSettings() {
        return new RunSettings(
                constants,
                number(SettingField.DEPTH.key()),
                number(SettingField.CALLS.key()),
                number(SettingField.DIGITS.key()));
    }

    public FieldValues withConstants(Map<String, String> set) {
        return new FieldValues(set, options);
    }

    /** Keeps the options that the changes do not name. */
    public FieldValues withOptions(Map<String, String> changes) {
        Map<String, String> all = new LinkedHashMap<>(options);
        all.putAll(changes);
        return new FieldValues(constants, all);
    }

    /** Whether both say the same. A blank option is as good as a missing one. */
    boolean isLike(FieldValues other) {
        return constants.equals(other.constants)
                && Stream.concat(options.keySet().stream(), other.options.keySet().stream())
                        .allMatch(key -> text(key).equals(other.text(key)));
    }
}
