package org.playcount.render;

import com.google.gson.JsonObject;
import java.math.RoundingMode;
import java.util.function.ToIntFunction;
import org.playcount.analysis.results.Leakage;
import org.playcount.base.numbers.Rational;
import org.playcount.games.term.SourceRange;

/** Leakage as JSON. Exact numbers are strings, and bits are numbers. */
public final class LeakageJson {
    private LeakageJson() {}

    public static JsonObject of(Leakage result, ToIntFunction<SourceRange> columnOf) {
        JsonObject json = new JsonObject();
        json.addProperty("verdict", result.verdict().id());
        result.figures().ifPresent(figures -> {
            JsonObject atMost = new JsonObject();
            JsonObject atLeast = new JsonObject();
            // A figure with grey stands only as its two ends, so that no bound is taken for it.
            (figures.isExact() ? json : atLeast)
                    .add("prior", Json.exact(figures.prior().low()));
            (figures.isExact() ? json : atLeast)
                    .add("posterior", Json.exact(figures.posterior().low()));
            Rational low = figures.minEntropy().low().orElseThrow();
            Rational high = figures.minEntropy().high().orElseThrow();
            if (figures.isExact()
                    || LeakageText.rounded(low.approximate()).compareTo(LeakageText.rounded(high.approximate())) == 0) {
                json.addProperty(
                        "minEntropy", LeakageText.rounded(low.approximate()).doubleValue());
            }
            if (!figures.isExact()) {
                atLeast.addProperty("minEntropy", Numbers.approximate(low, RoundingMode.FLOOR));
                atMost.add("prior", Json.exact(figures.prior().high()));
                atMost.add("posterior", Json.exact(figures.posterior().high()));
                atMost.addProperty("minEntropy", Numbers.approximate(high, RoundingMode.CEILING));
                json.add("atLeast", atLeast);
                json.add("atMost", atMost);
            }
            figures.shannon()
                    .ifPresent(bits -> json.addProperty(
                            "shannon", LeakageText.rounded(bits).doubleValue()));
            figures.ratio()
                    .ifPresent(ratio -> json.addProperty(
                            "ratio", ratio.finite().map(Rational::toString).orElse("inf")));
        });
        result.worst().ifPresent(worst -> {
            JsonObject seen = EquivalenceJson.observation(worst.moves());
            seen.add("secrets", Json.object(worst.secrets(), Json::exact));
            json.add("worst", seen);
        });
        result.attack().ifPresent(choices -> json.add("attack", ExtremesJson.choices(choices, columnOf)));
        ReliabilityJson.addBounds(json, result.bounds());
        json.addProperty("beliefs", result.beliefs());
        return json;
    }
}
