package org.playcount.ia.syntax;

/**
 * Where the parser met its first error.
 *
 * @param at the position of the token that does not fit; one past the last for the end of the file
 * @param expected the one keyword or sign that would fit, {@link #NAME}, or empty
 */
record Stuck(Draft draft, int at, String expected) {
    static final String NAME = "RULE_ID";

    /** Where several tokens could go on with an operand, the parser names none, though a construct may be waiting for its word. */
    static Stuck of(Draft draft, int at, String named) {
        if (!named.isEmpty()
                || draft.notation != Notation.PAPER
                || !draft.get(at - 1).endsOperand()) {
            return new Stuck(draft, at, named);
        }
        int opening = draft.backTo(
                at - 1,
                i -> draft.get(i).is("if", "while", "for", "to", "downto", "new", "then", "else", "do", "in", ";"));
        String awaited =
                switch (draft.get(opening).symbol()) {
                    case "if" -> "then";
                    case "while", "to", "downto" -> "do";
                    case "for" -> "to";
                    case "new" -> "in";
                    default -> "";
                };
        return new Stuck(draft, at, draft.unclosed(at).equals(draft.unclosed(opening)) ? awaited : "");
    }

    int offset() {
        return draft.get(at).offset();
    }

    boolean expects(String symbol) {
        return expected.equals(symbol);
    }
}
