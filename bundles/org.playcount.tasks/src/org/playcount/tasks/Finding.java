package org.playcount.tasks;

import com.google.gson.JsonObject;
import java.util.Map;
import org.playcount.games.automaton.Automaton;

/** What an analysis found out about a program. */
public interface Finding {
    /** The automaton that was analysed, which plays run through. */
    Automaton automaton();

    /** The values that the constants had. */
    Map<String, String> constants();

    /** The bounds and the method, as {@code depth 2, calls 2, built-in counter}. */
    String settings();

    JsonObject toJson();
}
