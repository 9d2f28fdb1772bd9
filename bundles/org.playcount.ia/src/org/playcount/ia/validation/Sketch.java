package org.playcount.ia.validation;

import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.playcount.ia.model.Binary;
import org.playcount.ia.model.BinaryOperator;
import org.playcount.ia.typing.ConstantValue;

/**
 * As much of a value as the warnings need to know.
 *
 * @param fixed the value, if it is the same each time
 * @param quotient an integer division whose rounding the value shows
 * @param isRatio whether the value is an exact ratio within a chance
 */
record Sketch(@Nullable Fixed fixed, @Nullable Binary quotient, boolean isRatio) {
    /**
     * A small number, or the counter of a {@code for} plus such a number.
     *
     * @param since 0 for a number; for a counter, the moment of the {@link Timeline} at which its round began
     */
    record Fixed(int since, long offset) {}

    static final Sketch UNKNOWN = new Sketch(null, null, false);
    static final Sketch RATIO = new Sketch(null, null, true);

    static Sketch of(BigInteger number) {
        return number.bitLength() < Integer.SIZE ? new Sketch(new Fixed(0, number.longValue()), null, false) : UNKNOWN;
    }

    static Sketch ofCounter(int since) {
        return new Sketch(new Fixed(since, 0), null, false);
    }

    /** A value that is one of the given ones, or is made of them. */
    static Sketch anyOf(List<Sketch> parts) {
        return new Sketch(
                null,
                parts.stream()
                        .map(Sketch::quotient)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(null),
                parts.stream().anyMatch(Sketch::isRatio));
    }

    /** A quotient that a chance scales, as in {@code coin(half(n) / 10)}, is a whole number on purpose. */
    static Sketch of(Binary binary, Sketch left, Sketch right, boolean isExact) {
        Sketch both = anyOf(List.of(left, right));
        Fixed fixed = calculate(binary.getOperator(), left.fixed, right.fixed);
        return switch (binary.getOperator()) {
            case DIVIDE -> isExact ? RATIO : new Sketch(fixed, binary, false);
            case TIMES -> both.isRatio ? RATIO : new Sketch(fixed, both.quotient, false);
            case PLUS, MINUS -> new Sketch(fixed, both.quotient, both.isRatio);
            case POWER -> anyOf(List.of(left));
            default -> new Sketch(fixed, null, false);
        };
    }

    private static @Nullable Fixed calculate(BinaryOperator operator, @Nullable Fixed left, @Nullable Fixed right) {
        if (left == null
                || right == null
                || Math.max(Math.abs(left.offset), Math.abs(right.offset)) > Integer.MAX_VALUE) {
            return null;
        }
        boolean areNumbers = left.since == 0 && right.since == 0;
        return switch (operator) {
            case PLUS ->
                left.since == 0 || right.since == 0
                        ? new Fixed(left.since + right.since, left.offset + right.offset)
                        : null;
            case MINUS -> right.since == 0 ? new Fixed(left.since, left.offset - right.offset) : null;
            case TIMES -> areNumbers ? new Fixed(0, left.offset * right.offset) : null;
            case DIVIDE -> areNumbers && right.offset != 0 ? new Fixed(0, left.offset / right.offset) : null;
            case REMAINDER -> areNumbers && right.offset != 0 ? new Fixed(0, left.offset % right.offset) : null;
            default -> null;
        };
    }

    /** The entry of a constant table at this index. */
    Sketch entryOf(ConstantValue table) {
        return fixed != null
                        && fixed.since == 0
                        && fixed.offset >= 0
                        && fixed.offset < table.entries().size()
                ? of(table.entries().get((int) fixed.offset).numerator())
                : UNKNOWN;
    }
}
