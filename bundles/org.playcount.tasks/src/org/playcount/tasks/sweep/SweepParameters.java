package org.playcount.tasks.sweep;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.playcount.base.numbers.Range;
import org.playcount.base.numbers.Rational;
import org.playcount.ia.syntax.ImplicitDeclarations;
import org.playcount.ia.syntax.Phrases;
import org.playcount.ia.typing.ConstantValue;
import org.playcount.ia.typing.Typing;
import org.playcount.ia.validation.CheckedProgram;
import org.playcount.tasks.RunSettings;

/**
 * The names that a sweep of one program can vary. A constant named {@code depth} or {@code calls} hides that bound,
 * which is then called {@code bound.depth} or {@code bound.calls}.
 *
 * @param offers the numbers among the constants, unknown lengths and features, each with values to offer for it
 * @param declared the names of all constants, unknown lengths and features
 */
public record SweepParameters(Map<String, String> offers, Set<String> declared) {
    public static final String DEPTH = "depth";
    public static final String CALLS = "calls";
    private static final String BOUND = "bound.";
    private static final Range BOUND_VALUES = Range.of(0, 999_999_999);

    public static SweepParameters of(CheckedProgram checked) {
        Map<String, String> offers = new LinkedHashMap<>();
        checked.typing().map(Typing::values).orElse(Map.of()).forEach((constant, value) -> {
            if (!value.isTable() && value.kind() != ConstantValue.Kind.BOOLEAN) {
                offers.put(constant.getName(), value.kind() == ConstantValue.Kind.RATIO ? "0..1:0.05" : "1..10");
            }
        });
        Set<String> declared = new HashSet<>();
        checked.program().ifPresent(program -> {
            checked.models()
                    .flatMap(file -> file.getConstants().stream())
                    .forEach(constant -> declared.add(constant.getName()));
            ImplicitDeclarations.in(program.eResource())
                    .filter(length -> !Phrases.isAbort(length))
                    .forEach(length -> offers.put(length.getName(), "1..10"));
            ImplicitDeclarations.features(program.eResource())
                    .forEach(feature -> offers.put(feature.getName(), "0..1"));
        });
        declared.addAll(offers.keySet());
        return new SweepParameters(offers, declared);
    }

    /** The shortest name of a bound in this program. */
    public String nameOf(String bound) {
        return declared.contains(bound) ? BOUND + bound : bound;
    }

    /** The constants, and then the bounds. */
    public List<String> names() {
        return Stream.concat(offers.keySet().stream(), Stream.of(DEPTH, CALLS).map(this::nameOf))
                .toList();
    }

    /** The values to offer for a name. */
    public String usualValues(String name) {
        return offers.getOrDefault(name, name.equals(nameOf(DEPTH)) ? "0..10" : "1..10");
    }

    /** The bound that a varied name stands for, or nothing for a constant. */
    Optional<String> boundNamed(String name) {
        return Stream.of(DEPTH, CALLS)
                .filter(bound -> name.equals(BOUND + bound) || name.equals(nameOf(bound)))
                .findFirst();
    }

    /** Why the grid does not suit this program, as a sentence. */
    public Optional<String> fault(Sweep.Grid grid) {
        List<Sweep.Variation> bounds = grid.variations().stream()
                .filter(variation -> boundNamed(variation.name()).isPresent())
                .toList();
        List<String> names = bounds.stream().map(Sweep.Variation::name).toList();
        if (names.stream().map(this::boundNamed).distinct().count() < names.size()) {
            return Optional.of(String.join(" and ", names) + " are the same bound, which cannot be varied twice.");
        }
        return bounds.stream()
                .filter(bound -> !bound.values().stream()
                        .allMatch(value -> value.isWhole() && BOUND_VALUES.contains(value.numerator())))
                .findFirst()
                .map(bound ->
                        bound.name() + " is a bound, and takes whole numbers from 0 to " + BOUND_VALUES.last() + ".");
    }

    /** The settings at one point of a grid that has no fault. */
    RunSettings at(Map<String, Rational> point, RunSettings fixed) {
        Map<String, String> constants = new LinkedHashMap<>(fixed.constants());
        Map<String, OptionalInt> bounds = new HashMap<>();
        point.forEach((name, value) -> boundNamed(name)
                .ifPresentOrElse(
                        bound -> bounds.put(
                                bound, OptionalInt.of(value.numerator().intValueExact())),
                        () -> constants.put(name, value.spelt())));
        return new RunSettings(
                constants,
                bounds.getOrDefault(DEPTH, fixed.depth()),
                bounds.getOrDefault(CALLS, fixed.calls()),
                fixed.digits());
    }
}
