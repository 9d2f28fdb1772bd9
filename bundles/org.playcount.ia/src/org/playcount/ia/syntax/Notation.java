package org.playcount.ia.syntax;

import java.util.List;
import java.util.Set;

/** The two ways to write a program. */
public enum Notation {
    PAPER(
            Set.of(
                    "const", "com", "exp", "var", "bool", "int", "new", "let", "in", "if", "then", "else", "while",
                    "do", "or", "and", "not", "true", "false", "skip", "diverge", "mkvar", "coin", "assert", "assume"),
            Set.of("#if")),
    GAMECHECKER(
            Set.of("void", "boolean", "int", "if", "else", "while", "return", "true", "false", "skip"),
            Set.of("rec", "or", "write", "^", "&", "|", "<<", ">>", "=>"));

    private static final Set<String> GAMECHECKER_OPENINGS = Set.of("int", "boolean", "void", "rec");

    @SuppressWarnings("ImmutableEnumChecker") // Made by Set.of.
    private final Set<String> keywords;

    @SuppressWarnings("ImmutableEnumChecker")
    private final Set<String> unsupported;

    Notation(Set<String> keywords, Set<String> unsupported) {
        this.keywords = keywords;
        this.unsupported = unsupported;
    }

    /** Decides by a file's first and last tokens, comments and spaces aside. */
    static Notation of(List<Token> tokens) {
        int size = tokens.size();
        int first = size > 0 && tokens.get(0).kind() == Token.Kind.TURNSTILE ? 1 : 0;
        boolean opens =
                first < size && GAMECHECKER_OPENINGS.contains(tokens.get(first).symbol());
        return opens
                        || (size >= 2
                                && tokens.get(size - 2).is(":")
                                && tokens.get(size - 1).symbol().equals("void"))
                ? GAMECHECKER
                : PAPER;
    }

    public Set<String> keywords() {
        return keywords;
    }

    boolean isUnsupported(String word) {
        return unsupported.contains(word);
    }

    /** Picks the text that speaks this notation. */
    public String choose(String paper, String gameChecker) {
        return this == PAPER ? paper : gameChecker;
    }

    /** How a local's type is written. */
    public String dataType(boolean isInteger) {
        return isInteger ? "int" : choose("bool", "boolean");
    }

    /** The declaration of a local with its first value. */
    public String declaration(boolean isInteger, String name, String value) {
        String local = dataType(isInteger) + " " + name;
        return choose("new " + local + " := " + value + " in", local + " = " + value + ";");
    }
}
