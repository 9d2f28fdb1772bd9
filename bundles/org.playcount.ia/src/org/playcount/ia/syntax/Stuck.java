package org.playcount.ia.syntax;

/**
 * Where the parser met its first error.
 *
 * @param at the position of the token that does not fit; one past the last for the end of the file
 * @param expected the one keyword or sign that would fit, {@link #NAME}, or empty
 */
record Stuck(Draft draft, int at, String expected) {
    static final String NAME = "RULE_ID";

    int offset() {
        return draft.get(at).offset();
    }

    boolean expects(String symbol) {
        return expected.equals(symbol);
    }
}
