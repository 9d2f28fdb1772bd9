package org.playcount.ia.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The words of the paper's notation that are keywords only where no name could stand, and so are not reserved. Before a bracket, {@code exp} is the name of a function. */
final class SoftKeywords {
    private SoftKeywords() {}

    static List<Token> marked(List<Token> tokens) {
        List<Token> all = new ArrayList<>(tokens);
        int[] visible = IntStream.range(0, all.size())
                .filter(i -> !all.get(i).isHidden())
                .toArray();
        Token none = new Token(Token.Kind.SPACE, "", 0, 0);
        IntFunction<Token> at =
                position -> position >= 0 && position < visible.length ? all.get(visible[position]) : none;
        boolean anyIsConstant = isConstant("any", at, visible.length);
        boolean breakIsName = isDeclared("break", at, visible.length);
        for (int i = 0; i < visible.length; i++) {
            Token word = at.apply(i);
            if (word.is("exp") && at.apply(i + 1).is("(")) {
                all.set(visible[i], word.as(Token.Kind.NAME));
            }
            if (word.kind() == Token.Kind.INVALID
                    && word.symbol().matches("\".*\"")
                    && at.apply(i - 1).is("import")) {
                all.set(visible[i], word.as(Token.Kind.PATH));
            }
            boolean isKeyword = word.kind() == Token.Kind.NAME
                    && switch (word.symbol()) {
                        case "for" ->
                            at.apply(i + 1).kind() == Token.Kind.NAME
                                    && !at.apply(i - 1).is("for")
                                    && !endsBound(at.apply(i + 1), at.apply(i + 2));
                        case "break" -> !breakIsName;
                        case "to", "downto", "xor" -> at.apply(i - 1).endsOperand();
                        case "import" -> at.apply(i + 1).symbol().matches("\".*\"");
                        case "draw" -> at.apply(i + 1).is("{");
                        case "any" -> at.apply(i - 1).is("~") && !anyIsConstant;
                        case "prob" ->
                            at.apply(i - 1).is(":") && at.apply(i - 3).is("const");
                        default -> false;
                    };
            if (isKeyword) {
                all.set(visible[i], word.as(Token.Kind.KEYWORD));
            }
        }
        return List.copyOf(all);
    }

    /** Whether the word is declared as one, or is the length of an array, which needs no declaration. */
    private static boolean isConstant(String word, IntFunction<Token> at, int size) {
        boolean inContext = true;
        for (int i = 0; i < size; i++) {
            inContext &= !endsContext(at.apply(i));
            boolean isLength = at.apply(i - 2).kind() == Token.Kind.NAME
                    && at.apply(i - 1).is("[")
                    && at.apply(i + 1).is("]")
                    && (inContext || at.apply(i - 3).is("int", "bool"));
            if (at.apply(i).symbol().equals(word)
                    && (isLength || at.apply(i - 1).is("const"))) {
                return true;
            }
        }
        return false;
    }

    /** Whether the file has the word as a name anywhere: before the turnstile, or as a local, definition, counter, parameter or length. */
    private static boolean isDeclared(String word, IntFunction<Token> at, int size) {
        boolean inContext = true;
        for (int i = 0; i < size; i++) {
            inContext &= !endsContext(at.apply(i));
            Token before = at.apply(i - 1);
            if (at.apply(i).symbol().equals(word)
                    && (inContext
                            || before.is("int", "bool", "let", "\\", "[")
                            || before.symbol().equals("for")
                            || (before.is("(", ",") && at.apply(i + 1).is(":")))) {
                return true;
            }
        }
        return false;
    }

    /** In {@code for i := for to 3}, the second {@code for} is a name. */
    private static boolean endsBound(Token next, Token afterNext) {
        return List.of("to", "downto").contains(next.symbol()) && !afterNext.is(":=");
    }

    /** A library has no turnstile. */
    private static boolean endsContext(Token token) {
        return token.kind() == Token.Kind.TURNSTILE || token.is("let");
    }
}
