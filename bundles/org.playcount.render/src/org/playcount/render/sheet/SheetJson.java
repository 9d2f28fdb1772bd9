package org.playcount.render.sheet;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.playcount.base.numbers.Rational;
import org.playcount.render.Json;

/** A sheet as JSON, and back. The run history stores this, so a key may be added but never changed. */
public final class SheetJson {
    private SheetJson() {}

    public static JsonObject of(Sheet sheet) {
        JsonObject json = new JsonObject();
        json.addProperty("file", sheet.file());
        json.addProperty("analysis", sheet.analysis());
        json.addProperty("method", sheet.method());
        json.addProperty("source", sheet.source());
        json.add("sections", Json.array(sheet.sections(), SheetJson::of));
        return json;
    }

    /** Throws a {@code RuntimeException} if the JSON is not that of a sheet. */
    public static Sheet read(JsonObject json) {
        return new Sheet(
                text(json, "file"),
                text(json, "analysis"),
                text(json, "method"),
                text(json, "source"),
                objects(json, "sections", SheetJson::section));
    }

    private static JsonObject of(Section section) {
        JsonObject json = new JsonObject();
        json.addProperty("title", section.title());
        json.addProperty("note", section.note());
        json.addProperty("compared", section.compared());
        json.add("columns", Json.array(section.columns(), JsonPrimitive::new));
        json.add("rows", Json.array(section.rows(), SheetJson::of));
        section.chart().ifPresent(chart -> json.add("chart", ChartJson.of(chart)));
        return json;
    }

    private static Section section(JsonObject json) {
        return new Section(
                text(json, "title"),
                text(json, "note"),
                texts(json, "columns"),
                objects(json, "rows", SheetJson::row),
                Optional.ofNullable(json.getAsJsonObject("chart")).map(ChartJson::read),
                json.get("compared").getAsBoolean());
    }

    private static JsonObject of(Row row) {
        JsonObject json = new JsonObject();
        json.addProperty("key", row.key());
        json.addProperty("name", row.name());
        json.addProperty("chief", row.chief());
        json.add("rest", Json.array(row.rest(), JsonPrimitive::new));
        row.figure().ifPresent(figure -> {
            json.addProperty("probability", figure.isProbability());
            json.addProperty("digits", figure.digits());
            figure.low().ifPresent(low -> json.addProperty("low", low.toString()));
            figure.high().ifPresent(high -> json.addProperty("high", high.toString()));
        });
        return json;
    }

    private static Row row(JsonObject json) {
        return new Row(
                text(json, "key"),
                text(json, "name"),
                Optional.ofNullable(json.get("probability"))
                        .map(kind -> new Figure(
                                kind.getAsBoolean(),
                                fraction(json, "low"),
                                fraction(json, "high"),
                                json.get("digits").getAsInt())),
                texts(json, "rest"),
                text(json, "chief"));
    }

    private static Optional<Rational> fraction(JsonObject json, String key) {
        return Optional.ofNullable(json.get(key))
                .map(value -> (value.getAsString() + "/1").split("/", -1))
                .map(parts -> Rational.of(new BigInteger(parts[0]), new BigInteger(parts[1])));
    }

    static String text(JsonObject json, String key) {
        return json.get(key).getAsString();
    }

    private static List<String> texts(JsonObject json, String key) {
        return json.getAsJsonArray(key).asList().stream()
                .map(JsonElement::getAsString)
                .toList();
    }

    static <T> List<T> objects(JsonObject json, String key, Function<JsonObject, T> reader) {
        return json.getAsJsonArray(key).asList().stream()
                .map(JsonElement::getAsJsonObject)
                .map(reader)
                .toList();
    }
}
