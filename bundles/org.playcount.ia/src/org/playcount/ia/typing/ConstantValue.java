package org.playcount.ia.typing;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.playcount.base.numbers.Rational;
import org.playcount.games.term.Sort;
import org.playcount.ia.syntax.Literals;

/** What a constant stands for: one value, or a table of them. False is 0 and true is 1. */
public record ConstantValue(Kind kind, List<Rational> entries, boolean isTable) {
    public enum Kind {
        INTEGER,
        BOOLEAN,
        RATIO
    }

    static ConstantValue of(Kind kind, Rational value) {
        return new ConstantValue(kind, List.of(value), false);
    }

    static ConstantValue of(BigInteger value, Sort sort) {
        return of(sort == Sort.BOOL ? Kind.BOOLEAN : Kind.INTEGER, Rational.of(value));
    }

    /** For one that is not a table. */
    public Rational value() {
        return entries.get(0);
    }

    /** For one that is not a ratio. */
    public Sort sort() {
        return kind == Kind.BOOLEAN ? Sort.BOOL : Sort.INT;
    }

    /** As it would be typed. */
    public String text() {
        String all = entries.stream()
                .map(entry -> kind == Kind.BOOLEAN ? (entry.signum() == 0 ? "ff" : "tt") : entry.spelt())
                .collect(Collectors.joining(", "));
        return isTable ? "[" + all + "]" : all;
    }

    /** Another value of the same kind. A table may get another length. */
    Optional<ConstantValue> parse(String setting) {
        String text = setting.strip();
        if (isTable && !(text.startsWith("[") && text.endsWith("]"))) {
            return Optional.empty();
        }
        List<Optional<Rational>> parsed = (isTable
                        ? Stream.of(text.substring(1, text.length() - 1).split(",", -1))
                        : Stream.of(text))
                .map(String::strip)
                .map(this::parseEntry)
                .toList();
        return parsed.contains(Optional.empty())
                ? Optional.empty()
                : Optional.of(new ConstantValue(
                        kind, parsed.stream().map(Optional::orElseThrow).toList(), isTable));
    }

    private Optional<Rational> parseEntry(String text) {
        return switch (kind) {
            case INTEGER -> Literals.integer(text).map(Rational::of);
            case RATIO -> Literals.ratio(text);
            case BOOLEAN ->
                text.matches("tt|true|1")
                        ? Optional.of(Rational.ONE)
                        : text.matches("ff|false|0") ? Optional.of(Rational.ZERO) : Optional.empty();
        };
    }

    /** As "an integer" or "a table of ratios". */
    public String describe() {
        String noun = kind.name().toLowerCase(Locale.ROOT);
        return isTable ? "a table of " + noun + "s" : (kind == Kind.INTEGER ? "an " : "a ") + noun;
    }
}
