package org.playcount.ia.tasks;

import java.util.Map;
import java.util.OptionalInt;

/**
 * What the user can change for a run without editing the file.
 *
 * @param constants values by name, as typed
 * @param plays how many of the most probable plays to list
 */
public record RunSettings(Map<String, String> constants, OptionalInt depth, OptionalInt calls, int plays) {
    public static final int DEFAULT_PLAYS = 20;
    public static final RunSettings DEFAULT =
            new RunSettings(Map.of(), OptionalInt.empty(), OptionalInt.empty(), DEFAULT_PLAYS);

    public RunSettings withPlays(int listed) {
        return new RunSettings(constants, depth, calls, listed);
    }
}
