package org.playcount.render;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import org.playcount.analysis.results.Equivalence;
import org.playcount.analysis.results.SeenMoves;
import org.playcount.games.automaton.Move;
import org.playcount.games.symbolic.Printer;

/** A comparison's verdict as JSON. */
public final class EquivalenceJson {
    private EquivalenceJson() {}

    public static JsonObject of(Equivalence result) {
        JsonObject json = new JsonObject();
        json.addProperty("verdict", result.verdict().name());
        json.addProperty(
                "calls",
                result.calls().isPresent() ? Integer.valueOf(result.calls().getAsInt()) : null);
        if (result.verdict() instanceof Equivalence.Different witness) {
            JsonObject play = observation(witness.moves());
            play.add("left", Json.exact(witness.left().probability()));
            play.add("right", Json.exact(witness.right().probability()));
            play.addProperty("shortest", witness.isShortest());
            json.add("play", play);
        } else if (result.verdict() instanceof Equivalence.Unknown unknown) {
            json.addProperty("reason", unknown.reason());
            json.addProperty("agreed", unknown.agreed());
        } else {
            json.addProperty("proof", ((Equivalence.Equivalent) result.verdict()).bySolver() ? "solver" : "algebra");
        }
        return json;
    }

    static JsonObject observation(List<Move> moves) {
        JsonObject json = new JsonObject();
        json.add("moves", Json.array(moves, move -> new JsonPrimitive(move.text(Printer.PLAIN))));
        json.addProperty("inWords", SeenMoves.inWords(moves));
        return json;
    }
}
