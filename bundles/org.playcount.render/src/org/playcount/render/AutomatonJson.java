package org.playcount.render;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.automaton.Move;
import org.playcount.games.automaton.State;
import org.playcount.games.automaton.Transition;
import org.playcount.games.symbolic.Printer;

/** An automaton as JSON. */
public final class AutomatonJson {
    private static final int VERSION = 1;

    private AutomatonJson() {}

    public static JsonObject of(Automaton automaton) {
        JsonObject json = new JsonObject();
        json.addProperty("version", VERSION);
        json.add("states", Json.array(automaton.states(), AutomatonJson::state));
        json.add("transitions", Json.array(automaton.transitions(), AutomatonJson::transition));
        return json;
    }

    private static JsonObject state(State state) {
        JsonObject json = new JsonObject();
        json.addProperty("id", state.id());
        json.addProperty("initial", state.isInitial());
        json.addProperty("accepting", state.isAccepting());
        return json;
    }

    private static JsonObject transition(Transition transition) {
        Move move = transition.label().move();
        JsonObject json = new JsonObject();
        json.addProperty("from", transition.from());
        json.addProperty("to", transition.to());
        json.addProperty("guard", transition.label().guard().toString());
        json.add("updates", Json.array(transition.label().updates(), update -> new JsonPrimitive(update.text())));
        json.addProperty("move", move == null ? null : move.text(Printer.PLAIN));
        json.addProperty("player", move == null ? null : move.player().name());
        Json.addLine(json, transition.range());
        return json;
    }
}
