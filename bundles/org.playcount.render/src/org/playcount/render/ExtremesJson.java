package org.playcount.render;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.playcount.analysis.results.Extremes;
import org.playcount.analysis.results.Goal;
import org.playcount.analysis.results.Strategy;
import org.playcount.base.numbers.Rational;
import org.playcount.games.term.SourceRange;

/** The best and the worst case as JSON. Exact numbers are strings. */
public final class ExtremesJson {
    private final ToIntFunction<SourceRange> columnOf;

    private ExtremesJson(ToIntFunction<SourceRange> columnOf) {
        this.columnOf = columnOf;
    }

    public static JsonObject of(Extremes result, ToIntFunction<SourceRange> columnOf) {
        ExtremesJson writer = new ExtremesJson(columnOf);
        JsonObject json = figures(result, figure -> Json.exact(figure.low()));
        result.means()
                .figures()
                .forEach((goal, figure) -> endOf(json, goal)
                        .add(
                                "mean",
                                figure.isInfinite()
                                        ? ReliabilityJson.ends(infinity(goal), infinity(goal))
                                        : ReliabilityJson.ends(figure.bounds())));
        json.addProperty("grey", result.grey().toString());
        if (Extremes.greyOf(result.figures().values()).signum() > 0) {
            json.add("atMost", figures(result, figure -> Json.exact(figure.high())));
        }
        ReliabilityJson.addBounds(json, result.bounds());
        result.bounds().digits().ifPresent(digits -> json.addProperty("digits", digits));
        json.addProperty("states", result.figures().isEmpty() ? result.means().states() : result.states());
        json.add("strategies", Json.array(result.allStrategies(), writer::strategy));
        result.worstPlay().ifPresent(play -> json.add("worstPlay", writer.play(play)));
        json.addProperty("sees", result.sight().id());
        json.addProperty("choicesReachResult", result.choicesReachResult());
        JsonObject approximately = figures(result, figure -> Json.approximate(figure.low()));
        result.means()
                .figures()
                .forEach((goal, figure) -> endOf(approximately, goal)
                        .add(
                                "mean",
                                figure.isInfinite()
                                        ? ReliabilityJson.ends(infinity(goal), infinity(goal))
                                        : ReliabilityJson.approximateEnds(figure.bounds())));
        approximately.add("grey", Json.approximate(result.grey()));
        json.add("approximately", approximately);
        return json;
    }

    private static JsonObject figures(Extremes result, Function<Extremes.Figure, JsonElement> end) {
        JsonObject json = new JsonObject();
        List.of("least", "greatest").forEach(key -> json.add(key, new JsonObject()));
        Goal.EVERY.stream()
                .filter(result.figures()::containsKey)
                .forEach(goal -> endOf(json, goal).add(goal.measure().id(), end.apply(result.of(goal))));
        return json;
    }

    private static JsonObject endOf(JsonObject json, Goal goal) {
        return json.getAsJsonObject(goal.end());
    }

    static String infinity(Goal goal) {
        return goal.greatest() ? "inf" : "-inf";
    }

    private JsonObject strategy(Strategy strategy) {
        JsonObject json = new JsonObject();
        json.add("goals", Json.array(strategy.goals(), goal -> new JsonPrimitive(goal.name())));
        json.add("choices", Json.array(strategy.choices(), this::choice));
        return json;
    }

    static JsonElement choices(List<Strategy.Choice> choices, ToIntFunction<SourceRange> columnOf) {
        return Json.array(choices, new ExtremesJson(columnOf)::choice);
    }

    private JsonObject choice(Strategy.Choice choice) {
        JsonObject json = place("name", choice.name(), choice.range());
        json.add("rules", Json.array(choice.rules(), rule -> {
            JsonObject row = new JsonObject();
            row.add("when", Json.array(rule.conditions(), JsonPrimitive::new));
            row.addProperty("pick", rule.pick());
            return row;
        }));
        return json;
    }

    private JsonObject play(Extremes.UnsafePlay play) {
        JsonObject json = new JsonObject();
        json.addProperty("probability", play.probability().toString());
        json.add("turns", Json.array(play.turns(), turn -> {
            JsonObject row = place("name", turn.name(), turn.range());
            row.addProperty("value", turn.value());
            row.addProperty("chance", turn.chance().map(Rational::toString).orElse(null));
            return row;
        }));
        json.add(
                "failure",
                place(
                        "kind",
                        ReliabilityText.kindOf(play.failure()),
                        play.failure().range()));
        return json;
    }

    private JsonObject place(String key, String what, SourceRange range) {
        JsonObject json = new JsonObject();
        json.addProperty(key, what);
        Json.addLine(json, range);
        json.addProperty("column", columnOf.applyAsInt(range));
        return json;
    }
}
