package org.playcount.games.term;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.playcount.base.numbers.Range;

/**
 * A type {@code com}, {@code exp D} or {@code var D}, or that of a tuple, which only a whole term can have.
 *
 * @param domain where draws come from; null for {@code com} and for plain {@code int}
 * @param parts of a tuple; none for any other kind
 */
public record BaseType(Kind kind, Sort sort, @Nullable Range domain, List<Part> parts) {
    public enum Kind {
        COM,
        EXP,
        VAR,
        TUPLE
    }

    /** No two parts of a tuple have the same name. */
    public record Part(String name, Sort sort) {}

    public static final BaseType COM = new BaseType(Kind.COM, Sort.INT, null);
    public static final BaseType EXP_INT = of(Kind.EXP, Sort.INT);
    public static final BaseType EXP_BOOL = of(Kind.EXP, Sort.BOOL);

    public BaseType(Kind kind, Sort sort, @Nullable Range domain) {
        this(kind, sort, domain, List.of());
    }

    public static BaseType tuple(List<Part> parts) {
        return new BaseType(Kind.TUPLE, Sort.INT, null, List.copyOf(parts));
    }

    /** Plain {@code int}, or {@code bool} with false as 0 and true as 1. */
    public static BaseType of(Kind kind, Sort sort) {
        return new BaseType(kind, sort, sort == Sort.BOOL ? Range.of(0, 1) : null);
    }

    /** Whether it gives one integer or boolean. */
    public boolean hasValue() {
        return kind == Kind.EXP || kind == Kind.VAR;
    }

    public boolean isTuple() {
        return kind == Kind.TUPLE;
    }

    public boolean isInteger() {
        return hasValue() && sort == Sort.INT;
    }

    /** Whether a term of this type may stand where the other is expected. Domains play no part. */
    public boolean fits(BaseType expected) {
        return sort == expected.sort
                && parts.equals(expected.parts)
                && (kind == expected.kind || (kind == Kind.VAR && expected.kind == Kind.EXP));
    }

    public BaseType as(Kind otherKind) {
        return new BaseType(otherKind, sort, domain, parts);
    }
}
