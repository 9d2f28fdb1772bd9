package org.playcount.render;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.playcount.analysis.results.Bounds;
import org.playcount.analysis.results.Estimate;
import org.playcount.analysis.results.Listing;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.results.Play;
import org.playcount.analysis.results.Reliability;
import org.playcount.analysis.results.Totals;
import org.playcount.base.numbers.Rational;

/** A reliability result as JSON. Exact numbers are strings. */
public final class ReliabilityJson {
    private ReliabilityJson() {}

    public static JsonObject of(Reliability result, IntUnaryOperator columnOf) {
        JsonObject json = new JsonObject();
        figures(result.totals()).forEach((name, value) -> json.addProperty(name, value.toString()));
        addBounds(json, result.bounds());
        json.addProperty("counter", result.method().counter());
        json.addProperty("engine", result.method().engineName());
        result.bounds().digits().ifPresent(digits -> json.addProperty("digits", digits));
        if (result.method().rounded()) {
            json.addProperty("rounded", true);
        }
        json.add("plays", Json.array(result.plays(), ReliabilityJson::play));
        json.addProperty("unlisted", result.unlisted().toString());
        addListing(json, result.listing());
        json.add("failures", Json.array(result.failures(), failure -> failure(failure, columnOf)));
        result.conditional().ifPresent(given -> {
            JsonObject conditional = new JsonObject();
            Stream.of(Outcome.values())
                    .filter(outcome -> outcome != Outcome.REJECTED)
                    .forEach(outcome -> conditional.addProperty(
                            outcome.totalName(), given.of(outcome).toString()));
            json.add("conditional", conditional);
        });
        result.distribution().ifPresent(distribution -> {
            JsonObject rows = new JsonObject();
            distribution.byName().forEach((name, chance) -> rows.addProperty(name, chance.toString()));
            json.add("result", rows);
            distribution
                    .expectation()
                    .ifPresent(expectation -> json.addProperty("expectation", expectation.toString()));
        });
        result.mean()
                .ifPresent(mean -> json.add(
                        "mean",
                        ends(
                                mean.low().map(Rational::toString).orElse("-inf"),
                                mean.high().map(Rational::toString).orElse("inf"))));
        result.variance().ifPresent(variance -> json.addProperty("variance", variance.toString()));
        result.estimate().ifPresent(estimate -> json.add("estimate", estimate(estimate)));
        return json;
    }

    static void addBounds(JsonObject json, Bounds bounds) {
        OptionalInt depth = bounds.depth();
        json.addProperty("depth", depth.isPresent() ? Integer.valueOf(depth.getAsInt()) : null);
        json.addProperty("calls", bounds.calls());
    }

    private static void addListing(JsonObject json, Listing listing) {
        listing.request().outcome().ifPresent(outcome -> json.addProperty("outcome", outcome.playName()));
        if (listing.listed().gaveUp()) {
            json.addProperty("missed", listing.listed().missed().toString());
        }
        listing.unsafe().best().ifPresentOrElse(play -> json.add("unsafePlay", play(play)), () -> {
            if (listing.unsafe().gaveUp()) {
                json.addProperty("unsafeMissed", listing.unsafe().missed().toString());
            }
        });
    }

    /** The five totals and the confidence, by their names. */
    static Map<String, Rational> figures(Totals totals) {
        Map<String, Rational> figures = new LinkedHashMap<>();
        Stream.of(Outcome.values()).forEach(outcome -> figures.put(outcome.totalName(), totals.of(outcome)));
        figures.put("confidence", totals.confidence());
        return figures;
    }

    private static JsonObject estimate(Estimate estimate) {
        JsonObject json = new JsonObject();
        json.addProperty("runs", estimate.runs());
        json.addProperty("unfinished", estimate.unfinished());
        json.addProperty("level", Estimate.LEVEL);
        estimate.intervals()
                .forEach((outcome, interval) -> json.add(
                        outcome.totalName(),
                        ends(
                                interval.low().reduced().toString(),
                                interval.high().reduced().toString())));
        return json;
    }

    private static JsonObject ends(String low, String high) {
        JsonObject json = new JsonObject();
        json.addProperty("low", low);
        json.addProperty("high", high);
        return json;
    }

    private static JsonObject failure(Reliability.Failure failure, IntUnaryOperator columnOf) {
        JsonObject json = new JsonObject();
        json.addProperty("kind", ReliabilityText.kindOf(failure.place()));
        json.addProperty("line", failure.place().range().line());
        json.addProperty("column", columnOf.applyAsInt(failure.place().range().offset()));
        json.addProperty("probability", failure.probability().toString());
        return json;
    }

    static JsonObject play(Play play) {
        JsonObject json = new JsonObject();
        json.addProperty("outcome", play.outcome().playName());
        json.add("moves", Json.array(play.moveTexts(), JsonPrimitive::new));
        json.addProperty("condition", play.condition().text());
        play.counts().ifPresent(counts -> {
            json.addProperty("count", counts.count().toString());
            json.addProperty("space", counts.space().toString());
        });
        play.chance()
                .ifPresent(chance ->
                        json.addProperty("probability", chance.probability().toString()));
        JsonObject witness = new JsonObject();
        play.witness().forEach(witness::addProperty);
        json.add("witness", witness);
        return json;
    }
}
