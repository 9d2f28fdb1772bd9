package org.playcount.ia.tasks;

import com.google.gson.JsonObject;
import java.util.Map;
import org.playcount.analysis.Reliability;
import org.playcount.games.automaton.Automaton;
import org.playcount.ia.source.SourceText;
import org.playcount.render.ReliabilityJson;

/** A reliability result, with the automaton that its plays run through and the values that the constants had. */
public record Analysed(SourceText source, Automaton automaton, Map<String, String> constants, Reliability reliability) {
    public JsonObject toJson() {
        return ReliabilityJson.of(reliability, source::columnOf);
    }
}
