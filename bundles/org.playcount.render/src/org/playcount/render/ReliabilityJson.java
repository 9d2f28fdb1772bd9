package org.playcount.render;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.playcount.analysis.results.Bounds;
import org.playcount.analysis.results.Distribution;
import org.playcount.analysis.results.Enclosure;
import org.playcount.analysis.results.Estimate;
import org.playcount.analysis.results.Listing;
import org.playcount.analysis.results.Mean;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.results.Play;
import org.playcount.analysis.results.Reliability;
import org.playcount.analysis.results.Totals;
import org.playcount.base.numbers.Rational;
import org.playcount.games.term.SourceRange;

/** A reliability result as JSON. Exact numbers are strings. */
public final class ReliabilityJson {
    private ReliabilityJson() {}

    public static JsonObject of(Reliability result, ToIntFunction<SourceRange> columnOf) {
        JsonObject json = Json.object(figures(result.totals()), Json::exact);

        addBounds(json, result.bounds());
        json.addProperty("counter", result.method().counter());
        json.addProperty("engine", result.method().engine().id());
        result.bounds().digits().ifPresent(digits -> json.addProperty("digits", digits));
        if (result.method().rounded()) {
            json.addProperty("rounded", true);
        }
        json.add("plays", Json.array(result.plays(), ReliabilityJson::play));
        json.addProperty("unlisted", result.unlisted().toString());
        addListing(json, result.listing());
        json.add("failures", Json.array(result.failures(), failure -> failure(failure, columnOf)));
        result.conditional().ifPresent(given -> {
            JsonObject conditional = Json.object(conditionalFigures(given), Json::exact);
            result.headline()
                    .distribution()
                    .map(Distribution::byName)
                    .or(result::leadingJoint)
                    .ifPresent(rows -> conditional.add("result", Json.object(rows, Json::exact)));
            json.add("conditional", conditional);
        });
        addResult(json, result);
        result.parts().ifPresent(parts -> {
            parts.joint()
                    .ifPresentOrElse(
                            joint -> json.add("result", Json.object(joint, Json::exact)),
                            () -> json.addProperty("resultLeftOut", parts.jointRemark()));
            JsonObject each = new JsonObject();
            parts.each().forEach(part -> each.add(part.name(), part(part.figures())));
            json.add("results", each);
        });
        json.add("approximately", approximately(result));
        return json;
    }

    private static JsonObject part(Reliability part) {
        JsonObject json = new JsonObject();
        addResult(json, part);
        part.conditional()
                .flatMap(given -> part.headline().distribution())
                .ifPresent(rows -> json.add("conditional", Json.object(rows.byName(), Json::exact)));
        json.add("grey", Json.exact(part.totals().grey()));
        return json;
    }

    /** The figures of an expression's value. */
    private static void addResult(JsonObject json, Reliability result) {
        result.distribution().ifPresent(distribution -> {
            json.add("result", Json.object(distribution.byName(), Json::exact));
            distribution
                    .expectation()
                    .ifPresent(expectation -> json.addProperty("expectation", expectation.toString()));
        });
        result.mean().ifPresent(mean -> json.add("mean", ends(mean)));
        result.variance().ifPresent(variance -> json.addProperty("variance", variance.toString()));
        if (result.mean().isPresent() && !result.isSampled()) {
            JsonObject percentiles = new JsonObject();
            result.percentiles()
                    .forEach((percentile, value) -> percentiles.addProperty(percentile.percent(), value.toString()));
            json.add("percentiles", percentiles);
        }
        result.estimate().ifPresent(estimate -> json.add("estimate", estimate(estimate)));
    }

    /** For readers that cannot take long fractions. The ends of a mean that is not exact stay bounds. */
    private static JsonObject approximately(Reliability result) {
        JsonObject json = Json.object(figures(result.totals()), Json::approximate);
        result.conditional()
                .ifPresent(given -> json.add("conditional", Json.object(conditionalFigures(given), Json::approximate)));
        result.mean().ifPresent(mean -> json.add("mean", approximateEnds(mean)));
        return json;
    }

    static JsonObject approximateEnds(Mean mean) {
        JsonObject ends = new JsonObject();
        ends.add("low", end(mean, mean.low(), RoundingMode.FLOOR, "-inf"));
        ends.add("high", end(mean, mean.high(), RoundingMode.CEILING, "inf"));
        return ends;
    }

    private static JsonElement end(Mean mean, Optional<Rational> end, RoundingMode outward, String infinite) {
        return mean.exact()
                .map(Json::approximate)
                .or(() -> end.map(bound -> new JsonPrimitive(Numbers.approximate(bound, outward))))
                .orElse(new JsonPrimitive(infinite));
    }

    /** The totals that remain, given not rejected. */
    static Map<String, Rational> conditionalFigures(Totals given) {
        Map<String, Rational> figures = figures(given);
        figures.keySet().removeAll(List.of(Outcome.REJECTED.totalName(), "confidence"));
        return figures;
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
        json.addProperty("seed", estimate.seed());
        shares(estimate.ofAllRuns()).asMap().forEach(json::add);
        estimate.conditional().ifPresent(given -> json.add("conditional", shares(given)));
        estimate.mean().ifPresent(mean -> {
            json.add("mean", ends(mean));
            json.addProperty("normalApproximation", estimate.meanIsApproximate());
        });
        return json;
    }

    private static JsonObject shares(Estimate.Shares shares) {
        Function<Enclosure, JsonElement> ends = interval -> ends(
                interval.low().reduced().toString(), interval.high().reduced().toString());
        JsonObject json = new JsonObject();
        shares.totals().forEach((outcome, interval) -> json.add(outcome.totalName(), ends.apply(interval)));
        if (!shares.result().isEmpty()) {
            json.add("result", Json.object(shares.result(), ends));
        }
        return json;
    }

    static JsonObject ends(Mean mean) {
        return ends(
                mean.low().map(Rational::toString).orElse("-inf"),
                mean.high().map(Rational::toString).orElse("inf"));
    }

    static JsonObject ends(String low, String high) {
        JsonObject json = new JsonObject();
        json.addProperty("low", low);
        json.addProperty("high", high);
        return json;
    }

    private static JsonObject failure(Reliability.Failure failure, ToIntFunction<SourceRange> columnOf) {
        JsonObject json = new JsonObject();
        json.addProperty("kind", ReliabilityText.kindOf(failure.place()));
        Json.addLine(json, failure.place().range());
        json.addProperty("column", columnOf.applyAsInt(failure.place().range()));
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
