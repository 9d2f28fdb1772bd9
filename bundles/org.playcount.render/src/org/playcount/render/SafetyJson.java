package org.playcount.render;

import com.google.gson.JsonObject;
import java.util.Locale;
import org.playcount.analysis.results.Safety;

/** A safety verdict as JSON. */
public final class SafetyJson {
    private SafetyJson() {}

    public static JsonObject of(Safety safety) {
        JsonObject json = new JsonObject();
        json.addProperty("verdict", safety.verdict().name());
        json.addProperty(
                "calls",
                safety.calls().isPresent() ? Integer.valueOf(safety.calls().getAsInt()) : null);
        if (safety.verdict() instanceof Safety.Unsafe unsafe) {
            json.add("play", ReliabilityJson.play(unsafe.play()));
        } else if (safety.verdict() instanceof Safety.Safe safe) {
            json.addProperty("proof", safe.proof().name().toLowerCase(Locale.ROOT));
            json.add("invariants", Json.array(safe.invariants(), SafetyJson::invariant));
        } else if (safety.verdict() instanceof Safety.Unknown unknown) {
            json.addProperty("reason", unknown.reason());
            json.addProperty("searched", unknown.searched());
            json.add("loops", Json.array(unknown.loops(), SafetyJson::loop));
        }
        return json;
    }

    private static JsonObject invariant(Safety.Invariant invariant) {
        JsonObject json = new JsonObject();
        json.addProperty("state", invariant.state());
        Json.addLine(json, invariant.arrival().range());
        json.addProperty("formula", invariant.formula());
        return json;
    }

    private static JsonObject loop(Safety.Loop loop) {
        JsonObject json = new JsonObject();
        json.addProperty("kind", loop.kind());
        Json.addLine(json, loop.range());
        return json;
    }
}
