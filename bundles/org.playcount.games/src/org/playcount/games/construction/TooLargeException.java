package org.playcount.games.construction;

import java.util.Locale;

/** A term grows too large when its functions are inlined. */
public final class TooLargeException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    TooLargeException(int limit) {
        super(String.format(
                Locale.ROOT,
                "the term is too large: with its functions and arguments inlined it has more than %,d parts",
                limit));
    }
}
