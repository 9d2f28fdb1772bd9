package org.playcount.tasks.expectations;

import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.playcount.analysis.results.Mean;
import org.playcount.analysis.results.Reliability;
import org.playcount.base.numbers.Rational;
import org.playcount.games.term.BaseType;
import org.playcount.games.term.Sort;
import org.playcount.render.KeyedFigures;
import org.playcount.render.Numbers;
import org.playcount.tasks.reliability.ReliabilityResult;

/** Writes the chief figure of a result down as an expectation. */
public final class Suggestion {
    private static final int LONGEST_FRACTION = 20;

    private Suggestion() {}

    /** A comment that the result proves, if there is one. The result must be of the bounds that the file itself sets. */
    public static Optional<String> of(ReliabilityResult result) {
        Reliability reliability = result.reliability();
        BaseType type = result.automaton().type().result();
        String given = reliability.headline().conditional() ? "conditional." : "";
        String key = reliability.eachPart().stream()
                .findFirst()
                .map(part -> KeyedFigures.keyOf(
                        part.name(), part.sort() == Sort.INT ? "mean" : (given.isEmpty() ? "result." : given) + "true"))
                .orElse(type.isInteger() ? "mean" : given + (type.hasValue() ? "result.true" : "failure"));
        String with = result.overrides().entrySet().stream()
                .map(set -> set.getKey() + "=" + set.getValue())
                .collect(Collectors.joining(", "));
        return KeyedFigures.of(reliability, type, key)
                .flatMap(Suggestion::claimOn)
                .map(claim -> "// expect " + (with.isEmpty() ? "" : "with " + with + ": ") + key + " " + claim);
    }

    private static Optional<String> claimOn(Mean figure) {
        Optional<String> exact =
                figure.exact().map(Rational::toString).filter(fraction -> fraction.length() <= LONGEST_FRACTION);
        return exact.map(fraction -> "= " + fraction)
                .or(() -> figure.high()
                        .map(high -> Numbers.approximate(high, RoundingMode.HALF_EVEN)
                                .round(new MathContext(Numbers.USUAL_DIGITS))
                                .toString()
                                .toLowerCase(Locale.ROOT))
                        .filter(decimal -> Claim.parse("~=", decimal)
                                .filter(claim -> claim.verdictOn(figure) == Finding.Verdict.HOLDS)
                                .isPresent())
                        .map(decimal -> "~= " + decimal));
    }
}
