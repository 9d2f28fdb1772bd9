package org.playcount.tasks;

import com.google.gson.JsonObject;
import java.util.Map;
import org.playcount.analysis.results.Reliability;
import org.playcount.games.automaton.Automaton;
import org.playcount.ia.source.SourceText;
import org.playcount.render.ReliabilityJson;
import org.playcount.render.ReliabilityText;

/** A reliability result, with what it was made of. */
public record Analysed(SourceText source, Automaton automaton, Map<String, String> constants, Reliability reliability)
        implements Finding {
    @Override
    public String settings() {
        return ReliabilityText.settings(reliability);
    }

    @Override
    public JsonObject toJson() {
        return ReliabilityJson.of(reliability, source::columnOf);
    }
}
