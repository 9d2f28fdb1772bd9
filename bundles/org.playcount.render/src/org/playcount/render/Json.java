package org.playcount.render;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.Map;
import java.util.function.Function;
import org.playcount.base.numbers.Rational;
import org.playcount.games.term.SourceRange;

/** How all JSON is written: nulls stay, and signs such as {@code <} are not escaped. */
public final class Json {
    private static final Gson COMPACT =
            new GsonBuilder().serializeNulls().disableHtmlEscaping().create();

    private Json() {}

    public static String line(JsonElement json) {
        return COMPACT.toJson(json);
    }

    public static String indented(JsonElement json) {
        return COMPACT.newBuilder().setPrettyPrinting().create().toJson(json) + "\n";
    }

    public static <T> JsonArray array(Collection<T> items, Function<T, JsonElement> conversion) {
        JsonArray array = new JsonArray();
        items.forEach(item -> array.add(conversion.apply(item)));
        return array;
    }

    public static <T> JsonObject object(Map<String, T> entries, Function<T, JsonElement> conversion) {
        JsonObject object = new JsonObject();
        entries.forEach((key, value) -> object.add(key, conversion.apply(value)));
        return object;
    }

    /** A place in a library also names its file. */
    public static void addLine(JsonObject json, SourceRange place) {
        if (!place.isInMain()) {
            json.addProperty("file", place.file());
        }
        json.addProperty("line", place.line());
    }

    /** A string, such as {@code "7/25"}. */
    static JsonElement exact(Rational value) {
        return new JsonPrimitive(value.toString());
    }

    /** A number, such as {@code 0.28}. */
    static JsonElement approximate(Rational value) {
        return new JsonPrimitive(Numbers.approximate(value, RoundingMode.HALF_UP));
    }
}
