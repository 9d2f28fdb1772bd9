package org.playcount.ia.typing;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.playcount.base.numbers.Rational;
import org.playcount.games.term.Sort;
import org.playcount.ia.syntax.Literals;

/**
 * What a constant stands for: one value, or a table of them. False is 0 and true is 1.
 *
 * @param entries row by row
 * @param shape the length of each dimension of a table, outermost first
 */
public record ConstantValue(Kind kind, List<Rational> entries, List<Integer> shape) {
    public enum Kind {
        INTEGER,
        BOOLEAN,
        RATIO
    }

    static ConstantValue of(Kind kind, Rational value) {
        return new ConstantValue(kind, List.of(value), List.of());
    }

    static ConstantValue of(BigInteger value, Sort sort) {
        return of(sort == Sort.BOOL ? Kind.BOOLEAN : Kind.INTEGER, Rational.of(value));
    }

    public boolean isTable() {
        return !shape.isEmpty();
    }

    /** What one index into a table gives: an entry, or a table with a dimension less. */
    ConstantValue row(int index) {
        int size = entries.size() / shape.get(0);
        return new ConstantValue(
                kind, entries.subList(index * size, (index + 1) * size), shape.subList(1, shape.size()));
    }

    /** The table with these rows, if all have one shape. */
    static Optional<ConstantValue> ofRows(List<ConstantValue> rows) {
        ConstantValue first = rows.get(0);
        return rows.stream().allMatch(row -> row.shape.equals(first.shape))
                ? Optional.of(new ConstantValue(
                        first.kind,
                        rows.stream().flatMap(row -> row.entries.stream()).toList(),
                        Stream.concat(Stream.of(rows.size()), first.shape.stream())
                                .toList()))
                : Optional.empty();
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
        if (isTable()) {
            return IntStream.range(0, shape.get(0))
                    .mapToObj(index -> row(index).text())
                    .collect(Collectors.joining(", ", "[", "]"));
        }
        return kind == Kind.BOOLEAN ? (value().signum() == 0 ? "ff" : "tt") : value().spelt();
    }

    /** Another value of the same kind and dimensions. A table may get other lengths. */
    Optional<ConstantValue> parse(String setting) {
        String text = setting.strip();
        if (!isTable()) {
            return parseEntry(text).map(value -> of(kind, value));
        } else if (!text.startsWith("[") || !text.endsWith("]")) {
            return Optional.empty();
        }
        List<Optional<ConstantValue>> rows = new ArrayList<>();
        int start = 1;
        int depth = 0;
        for (int i = 1; i < text.length(); i++) {
            char next = text.charAt(i);
            if (i == text.length() - 1 || (next == ',' && depth == 0)) {
                rows.add(row(0).parse(text.substring(start, i)));
                start = i + 1;
            }
            depth += next == '[' ? 1 : next == ']' ? -1 : 0;
        }
        return rows.contains(Optional.empty())
                ? Optional.empty()
                : ofRows(rows.stream().map(Optional::orElseThrow).toList());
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
        return isTable()
                ? "a table of " + "equally long tables of ".repeat(shape.size() - 1) + noun + "s"
                : (kind == Kind.INTEGER ? "an " : "a ") + noun;
    }
}
