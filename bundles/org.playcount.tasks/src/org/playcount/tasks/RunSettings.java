package org.playcount.tasks;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.playcount.analysis.results.EngineChoice;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.results.PlayRequest;
import org.playcount.base.numbers.Rational;

/**
 * What the user can change for a run without editing the file.
 *
 * @param constants values by name, as typed
 * @param plays how many of the most probable plays to list
 * @param digits to how many significant digits the figures are needed; if empty, exactly
 * @param outcome if present, only such plays are listed
 */
public record RunSettings(
        Map<String, String> constants,
        OptionalInt depth,
        OptionalInt calls,
        int plays,
        EngineChoice engine,
        OptionalInt digits,
        Optional<Outcome> outcome) {
    public static final String DEPTH = "depth";
    public static final String CALLS = "calls";
    public static final int DEFAULT_PLAYS = 20;
    public static final RunSettings DEFAULT =
            new RunSettings(Map.of(), OptionalInt.empty(), OptionalInt.empty(), DEFAULT_PLAYS);

    public RunSettings(Map<String, String> constants, OptionalInt depth, OptionalInt calls, int plays) {
        this(constants, depth, calls, plays, EngineChoice.AUTO, OptionalInt.empty());
    }

    public RunSettings(
            Map<String, String> constants,
            OptionalInt depth,
            OptionalInt calls,
            int plays,
            EngineChoice engine,
            OptionalInt digits) {
        this(constants, depth, calls, plays, engine, digits, Optional.empty());
    }

    public RunSettings withOutcome(Optional<Outcome> only) {
        return new RunSettings(constants, depth, calls, plays, engine, digits, only);
    }

    public PlayRequest listed() {
        return new PlayRequest(plays, outcome);
    }

    public RunSettings withMethod(EngineChoice chosen, OptionalInt wanted) {
        return new RunSettings(constants, depth, calls, plays, chosen, wanted, outcome);
    }

    /** The settings with {@code depth}, {@code calls} or a constant set to a value. */
    public RunSettings with(String name, Rational value) {
        Map<String, String> changed = new LinkedHashMap<>(constants);
        changed.put(name, value.spelt());
        return switch (name) {
            case DEPTH ->
                new RunSettings(
                        constants,
                        OptionalInt.of(value.numerator().intValueExact()),
                        calls,
                        plays,
                        engine,
                        digits,
                        outcome);
            case CALLS ->
                new RunSettings(
                        constants,
                        depth,
                        OptionalInt.of(value.numerator().intValueExact()),
                        plays,
                        engine,
                        digits,
                        outcome);
            default -> new RunSettings(changed, depth, calls, plays, engine, digits, outcome);
        };
    }

    public RunSettings with(String name, BigInteger value) {
        return with(name, Rational.of(value));
    }

    public RunSettings withPlays(int listed) {
        return new RunSettings(constants, depth, calls, listed, engine, digits, outcome);
    }

    /** As {@code k = 5, n = 256}. */
    public static String spell(Map<String, String> constants) {
        return constants.entrySet().stream()
                .map(entry -> entry.getKey() + " = " + entry.getValue())
                .collect(Collectors.joining(", "));
    }
}
