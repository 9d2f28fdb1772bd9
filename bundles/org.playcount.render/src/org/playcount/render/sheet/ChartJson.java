package org.playcount.render.sheet;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.playcount.render.Json;
import org.playcount.render.canvas.Box;
import org.playcount.render.canvas.Spot;
import org.playcount.render.chart.Chart;

/** The shapes of a chart as JSON, and back, for {@link SheetJson}. */
final class ChartJson {
    private ChartJson() {}

    static JsonObject of(Chart chart) {
        JsonObject json = new JsonObject();
        json.addProperty("width", chart.width());
        json.addProperty("height", chart.height());
        json.add("marks", Json.array(chart.marks(), ChartJson::of));
        json.add("hints", Json.array(chart.hints(), hint -> {
            Box box = hint.box();
            JsonObject shape = shape("hint", List.of(new Spot(box.x(), box.y()), new Spot(box.width(), box.height())));
            shape.addProperty("text", hint.text());
            return shape;
        }));
        return json;
    }

    static Chart read(JsonObject json) {
        return new Chart(
                json.get("width").getAsDouble(),
                json.get("height").getAsDouble(),
                SheetJson.objects(json, "marks", ChartJson::mark),
                SheetJson.objects(json, "hints", hint -> {
                    List<Spot> spots = spots(hint);
                    return new Chart.Hint(
                            new Box(
                                    spots.get(0).x(),
                                    spots.get(0).y(),
                                    spots.get(1).x(),
                                    spots.get(1).y()),
                            SheetJson.text(hint, "text"));
                }));
    }

    private static JsonObject of(Chart.Mark mark) {
        JsonObject json;
        if (mark instanceof Chart.Line line) {
            json = shape("line", line.spots());
            json.addProperty("width", line.width());
        } else if (mark instanceof Chart.Band band) {
            json = shape("band", band.corners());
        } else if (mark instanceof Chart.Area area) {
            json = shape("area", area.corners());
        } else {
            Chart.Label label = (Chart.Label) mark;
            json = shape("label", List.of(label.spot()));
            json.addProperty("text", label.text());
            json.addProperty("before", label.before());
            json.addProperty("upward", label.upward());
        }
        json.addProperty("ink", mark.ink().name());
        return json;
    }

    private static Chart.Mark mark(JsonObject json) {
        Chart.Ink ink = Chart.Ink.valueOf(SheetJson.text(json, "ink"));
        return switch (SheetJson.text(json, "shape")) {
            case "line" -> new Chart.Line(spots(json), json.get("width").getAsDouble(), ink);
            case "band" -> new Chart.Band(spots(json), ink);
            case "area" -> new Chart.Area(spots(json), ink);
            case "label" ->
                new Chart.Label(
                        SheetJson.text(json, "text"),
                        spots(json).get(0),
                        json.get("before").getAsDouble(),
                        json.get("upward").getAsBoolean(),
                        ink);
            default -> throw new IllegalArgumentException("an unknown shape");
        };
    }

    private static JsonObject shape(String kind, List<Spot> spots) {
        JsonObject json = new JsonObject();
        json.addProperty("shape", kind);
        json.add(
                "spots",
                Json.array(
                        spots.stream()
                                .flatMap(spot -> Stream.of(spot.x(), spot.y()))
                                .toList(),
                        JsonPrimitive::new));
        return json;
    }

    private static List<Spot> spots(JsonObject json) {
        JsonArray numbers = json.getAsJsonArray("spots");
        return IntStream.range(0, numbers.size() / 2)
                .mapToObj(i -> new Spot(
                        numbers.get(2 * i).getAsDouble(), numbers.get(2 * i + 1).getAsDouble()))
                .toList();
    }
}
