package org.playcount.render;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.function.ToIntFunction;
import org.playcount.analysis.results.Boundaries;
import org.playcount.analysis.results.Formulas;
import org.playcount.analysis.results.Sensitivity;
import org.playcount.base.numbers.Rational;
import org.playcount.base.numbers.RationalInterval;
import org.playcount.games.term.SourceRange;

/** Sensitivity, formulas and boundaries as JSON. An interval has exact ends, which are equal if the number is known. */
public final class ParametersJson {
    private ParametersJson() {}

    public static JsonObject of(Sensitivity result, ToIntFunction<SourceRange> columnOf) {
        JsonObject json = new JsonObject();
        json.addProperty(
                "of",
                (result.conditional() ? "conditional." : "") + result.subject().id());
        json.add("figure", interval(result.figure()));
        if (result.grey().high().signum() > 0) {
            json.add("grey", interval(result.grey()));
        }
        json.add("parameters", Json.array(result.parameters(), influence -> influence(influence, columnOf)));
        json.add("coins", Json.array(result.coins(), influence -> influence(influence, columnOf)));
        ReliabilityJson.addBounds(json, result.bounds());
        json.addProperty("engine", result.engine().id());
        result.bounds().digits().ifPresent(digits -> json.addProperty("digits", digits));
        return json;
    }

    private static JsonObject influence(Sensitivity.Influence influence, ToIntFunction<SourceRange> columnOf) {
        JsonObject json = new JsonObject();
        json.addProperty("name", influence.name());
        Json.addLine(json, influence.range());
        json.addProperty("column", columnOf.applyAsInt(influence.range()));
        json.add("value", influence.value().map(Json::exact).orElse(JsonNull.INSTANCE));
        json.add(
                "derivative",
                influence.derivative().map(ParametersJson::interval).orElse(JsonNull.INSTANCE));
        json.add(
                "elasticity",
                influence.elasticity().map(ParametersJson::interval).orElse(JsonNull.INSTANCE));
        return json;
    }

    private static JsonElement interval(RationalInterval number) {
        JsonObject json = new JsonObject();
        json.add("low", Json.exact(number.low()));
        json.add("high", Json.exact(number.high()));
        json.add(
                "approximately",
                Json.approximate(
                        number.isExact()
                                ? number.low()
                                : number.low().plus(number.high()).times(Rational.of(1, 2))));
        return json;
    }

    public static JsonObject of(Formulas result, FormulaText.Style style) {
        JsonObject json = new JsonObject();
        json.add("in", Json.array(result.names(), JsonPrimitive::new));
        JsonObject formulas = new JsonObject();
        result.byKey().forEach((key, formula) -> formulas.addProperty(key.id(), style.write(formula)));
        json.add("formulas", formulas);
        json.add("checkedAt", Json.object(result.point(), Json::exact));
        json.addProperty("coversOwnValues", result.coversOwnValues());
        ReliabilityJson.addBounds(json, result.bounds());
        json.addProperty("engine", result.engine().id());
        return json;
    }

    static JsonArray of(Boundaries result) {
        return Json.array(result.found(), boundary -> {
            JsonObject json = new JsonObject();
            boundary.second().ifPresent(value -> json.add("second", Json.exact(value)));
            json.add("low", Json.exact(boundary.low()));
            json.add("high", Json.exact(boundary.high()));
            json.addProperty("holdsAt", boundary.holdsAtLow() ? "low" : "high");
            json.addProperty("narrowed", boundary.isNarrowed());
            return json;
        });
    }
}
