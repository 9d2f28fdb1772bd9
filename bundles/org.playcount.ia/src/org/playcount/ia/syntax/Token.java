package org.playcount.ia.syntax;

import java.util.List;

/**
 * A piece of a file.
 *
 * @param symbol for a keyword or sign its usual spelling, whichever was typed; otherwise its text
 */
public record Token(Kind kind, String symbol, int offset, int length) {
    public enum Kind {
        KEYWORD,
        SIGN,
        NAME,
        NUMBER,
        DECIMAL,
        TURNSTILE,
        /** The underscore in {@code expint_10}; in {@code expint10} it has no length. */
        SUBSCRIPT,
        /** What follows {@code import}, with its quotes. */
        PATH,
        SPACE,
        LINE_COMMENT,
        BLOCK_COMMENT,
        INVALID
    }

    public int end() {
        return offset + length;
    }

    public boolean isComment() {
        return kind == Kind.LINE_COMMENT || kind == Kind.BLOCK_COMMENT;
    }

    public boolean isHidden() {
        return kind == Kind.SPACE || isComment();
    }

    /** Whether an expression can end with it. */
    public boolean endsOperand() {
        return kind == Kind.NAME
                || kind == Kind.NUMBER
                || kind == Kind.DECIMAL
                || is(")", "]", "}", "true", "false", "skip", "diverge", "coin", "break");
    }

    Token as(Kind other) {
        return new Token(other, symbol, offset, length);
    }

    /** Whether it is one of the given keywords or signs. */
    public boolean is(String... symbols) {
        return (kind == Kind.KEYWORD || kind == Kind.SIGN) && List.of(symbols).contains(symbol);
    }
}
