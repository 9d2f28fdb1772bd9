package org.playcount.tasks;

import com.google.gson.JsonObject;
import java.util.Map;
import org.playcount.analysis.results.Safety;
import org.playcount.games.automaton.Automaton;
import org.playcount.render.SafetyJson;
import org.playcount.render.SafetyText;

/** A safety verdict, with what it was made of. */
public record Decided(Automaton automaton, Map<String, String> constants, Safety safety) implements Finding {
    @Override
    public String settings() {
        return SafetyText.settings(safety);
    }

    @Override
    public JsonObject toJson() {
        return SafetyJson.of(safety);
    }
}
