package org.playcount.games.term;

import org.jspecify.annotations.Nullable;
import org.playcount.base.numbers.Range;

/**
 * A type {@code com}, {@code exp D} or {@code var D}.
 *
 * @param domain where draws come from; null for {@code com} and for plain {@code int}
 */
public record BaseType(Kind kind, Sort sort, @Nullable Range domain) {
    public enum Kind {
        COM,
        EXP,
        VAR
    }

    public static final BaseType COM = new BaseType(Kind.COM, Sort.INT, null);
    public static final BaseType EXP_INT = of(Kind.EXP, Sort.INT);
    public static final BaseType EXP_BOOL = of(Kind.EXP, Sort.BOOL);

    /** Plain {@code int}, or {@code bool} with false as 0 and true as 1. */
    public static BaseType of(Kind kind, Sort sort) {
        return new BaseType(kind, sort, sort == Sort.BOOL ? Range.of(0, 1) : null);
    }

    public boolean hasValue() {
        return kind != Kind.COM;
    }

    public boolean isInteger() {
        return hasValue() && sort == Sort.INT;
    }

    /** Whether a term of this type may stand where the other is expected. Domains play no part. */
    public boolean fits(BaseType expected) {
        return sort == expected.sort && (kind == expected.kind || (kind == Kind.VAR && expected.kind == Kind.EXP));
    }

    public BaseType as(Kind otherKind) {
        return new BaseType(otherKind, sort, domain);
    }
}
