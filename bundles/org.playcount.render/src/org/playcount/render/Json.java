package org.playcount.render;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import java.util.Collection;
import java.util.function.Function;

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
}
