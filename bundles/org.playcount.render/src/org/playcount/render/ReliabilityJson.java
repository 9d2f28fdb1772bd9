package org.playcount.render;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.OptionalInt;
import org.playcount.analysis.Outcome;
import org.playcount.analysis.Play;
import org.playcount.analysis.Reliability;

/** A reliability result as JSON. Exact numbers are strings. */
public final class ReliabilityJson {
    private ReliabilityJson() {}

    public static JsonObject of(Reliability result) {
        JsonObject json = new JsonObject();
        for (Outcome outcome : Outcome.values()) {
            json.addProperty(outcome.totalName(), result.totals().of(outcome).toString());
        }
        json.addProperty("confidence", result.totals().confidence().toString());
        OptionalInt depth = result.bounds().depth();
        json.addProperty("depth", depth.isPresent() ? Integer.valueOf(depth.getAsInt()) : null);
        json.addProperty("calls", result.bounds().calls());
        json.addProperty("counter", result.counter());
        json.add("plays", Json.array(result.plays(), ReliabilityJson::play));
        json.addProperty("unlisted", result.unlisted().toString());
        return json;
    }

    private static JsonObject play(Play play) {
        JsonObject json = new JsonObject();
        json.addProperty("outcome", play.outcome().playName());
        json.add("moves", Json.array(play.moveTexts(), JsonPrimitive::new));
        json.addProperty("condition", play.condition().text());
        json.addProperty("count", play.count().toString());
        json.addProperty("space", play.space().toString());
        json.addProperty("probability", play.probability().toString());
        JsonObject witness = new JsonObject();
        play.witness().forEach(witness::addProperty);
        json.add("witness", witness);
        return json;
    }
}
