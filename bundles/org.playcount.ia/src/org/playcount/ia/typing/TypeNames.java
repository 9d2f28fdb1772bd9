package org.playcount.ia.typing;

import java.util.List;
import java.util.stream.Collectors;
import org.playcount.base.numbers.Range;
import org.playcount.games.term.BaseType;
import org.playcount.games.term.Operator;
import org.playcount.games.term.Sort;
import org.playcount.games.term.Type;
import org.playcount.ia.syntax.Notation;

/** Types and operators in words, and as each notation writes them. */
public final class TypeNames {
    private static final int PARTS_SPELT = 8;

    private TypeNames() {}

    /** As "an integer" or "a boolean variable". */
    public static String describe(Type type, Notation notation) {
        int parameters = type.parameters().size();
        if (parameters > 0) {
            return "a function that needs " + count(parameters, "argument")
                    + notation.choose(" (" + spell(type, notation) + ")", "");
        }
        BaseType base = type.result();
        String data = base.sort() == Sort.BOOL ? "a boolean" : "an integer";
        return switch (base.kind()) {
            case COM -> notation.choose("a command", "a statement");
            case EXP -> data;
            case VAR -> data + " variable";
            case TUPLE -> "a tuple";
        };
    }

    /** As {@code com -> exp int[10]} or {@code int$10(void)}. */
    public static String spell(Type type, Notation notation) {
        List<String> parameters = type.parameters().stream()
                .map(parameter -> spell(parameter, notation))
                .toList();
        String result = spell(type.result(), notation);
        return parameters.isEmpty()
                ? result
                : notation.choose(
                        String.join(" -> ", parameters) + " -> " + result,
                        result + "(" + String.join(", ", parameters) + ")");
    }

    private static String spell(BaseType type, Notation notation) {
        if (type.isTuple()) {
            return type.parts().stream()
                    .limit(PARTS_SPELT)
                    .map(part -> part.name() + ": " + notation.dataType(part.sort() == Sort.INT))
                    .collect(Collectors.joining(", ", "(", type.parts().size() > PARTS_SPELT ? ", …)" : ")"));
        } else if (!type.hasValue()) {
            return notation.choose("com", "void");
        }
        String kind = notation.choose(type.kind() == BaseType.Kind.VAR ? "var " : "exp ", "");
        Range domain = type.domain();
        if (type.sort() == Sort.BOOL || domain == null) {
            return kind + (type.sort() == Sort.BOOL ? notation.choose("bool", "boolean") : "int");
        }
        return kind
                + notation.choose(
                        "int[" + (domain.first().signum() == 0 ? domain.size() : domain) + "]", "int$" + domain.size());
    }

    static String spell(Operator operator, Notation notation) {
        return switch (operator) {
            case PLUS -> "+";
            case MINUS -> "-";
            case TIMES -> "*";
            case DIVIDE -> "/";
            case REMAINDER -> "%";
            case POWER -> "^";
            case MIN -> "min";
            case MAX -> "max";
            case EQUAL -> notation.choose("=", "==");
            case UNEQUAL -> "!=";
            case LESS -> "<";
            case AT_MOST -> "<=";
            case GREATER -> ">";
            case AT_LEAST -> ">=";
            case AND -> notation.choose("and", "&&");
            case OR -> notation.choose("or", "||");
            case AND_THEN -> "&&";
            case OR_ELSE -> "||";
            case IMPLIES -> "=>";
            case BIT_AND -> "&";
            case BIT_OR -> "|";
            case BIT_XOR -> "xor";
            case SHIFT_LEFT -> "<<";
            case SHIFT_RIGHT -> ">>";
        };
    }

    static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
