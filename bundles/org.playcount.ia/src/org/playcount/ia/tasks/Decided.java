package org.playcount.ia.tasks;

import com.google.gson.JsonObject;
import java.util.Map;
import org.playcount.analysis.Safety;
import org.playcount.games.automaton.Automaton;
import org.playcount.render.SafetyJson;

/** A safety verdict, with the automaton that it is about and the values that the constants had. */
public record Decided(Automaton automaton, Map<String, String> constants, Safety safety) {
    public JsonObject toJson() {
        return SafetyJson.of(safety);
    }
}
