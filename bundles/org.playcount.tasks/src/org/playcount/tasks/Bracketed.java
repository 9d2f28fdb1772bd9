package org.playcount.tasks;

import com.google.gson.JsonObject;
import java.util.Map;
import org.playcount.analysis.results.Extremes;
import org.playcount.games.automaton.Automaton;
import org.playcount.ia.source.SourceText;
import org.playcount.render.ExtremesJson;
import org.playcount.render.ExtremesText;

/** The extremes of a program, with what they were made of. */
public record Bracketed(SourceText source, Automaton automaton, Map<String, String> constants, Extremes extremes)
        implements Finding {
    @Override
    public String settings() {
        return ExtremesText.settings(extremes);
    }

    @Override
    public JsonObject toJson() {
        return ExtremesJson.of(extremes, source::columnOf);
    }
}
