package org.playcount.render;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Names the constants that a run set, so that no figure passes for that of the file as it is written. */
public final class Overrides {
    private Overrides() {}

    /** As {@code with cap = 14, n = 3}; nothing if no constant was set. */
    public static Optional<String> phrase(Map<String, String> overrides) {
        return overrides.isEmpty() ? Optional.empty() : Optional.of("with " + spell(overrides));
    }

    /** As {@code cap = 14, n = 3}. */
    public static String spell(Map<String, String> constants) {
        return constants.entrySet().stream()
                .map(entry -> entry.getKey() + " = " + entry.getValue())
                .collect(Collectors.joining(", "));
    }

    /** Puts the overrides before a run's other settings. */
    public static String before(String settings, Map<String, String> overrides) {
        return phrase(overrides)
                .map(set -> settings.isEmpty() ? set : set + "; " + settings)
                .orElse(settings);
    }

    /** The first line of a report, as {@code queue.ia with cap = 14}. */
    public static String heading(String file, Map<String, String> overrides) {
        return file + phrase(overrides).map(set -> " " + set).orElse("");
    }

    /** Adds the key {@code constants} to a report, and returns the report. */
    public static JsonObject addTo(JsonObject report, Map<String, String> overrides) {
        report.add("constants", Json.object(overrides, JsonPrimitive::new));

        return report;
    }
}
