package org.playcount.convert.prism;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.playcount.convert.prism.Expr.Type;

/** Gives the types of a model's expressions by PRISM's rules, and refuses an expression that has none. */
final class Typing {
    private final Model model;
    private final Map<Expr, Type> known = new IdentityHashMap<>();

    Typing(Model model) {
        this.model = model;
    }

    /** An integer may stand for a real. */
    Expr checked(Expr expression, Type wanted) {
        Type found = of(expression);
        if (found != wanted && !(found == Type.INT && wanted == Type.REAL)) {
            throw expression.place().refusal("expected " + inWords(wanted) + ", but this is " + inWords(found));
        }
        return expression;
    }

    private static String inWords(Type type) {
        return type == Type.BOOL ? "a boolean" : type == Type.INT ? "an integer" : "a real number";
    }

    Type of(Expr expression) {
        Type type = known.get(expression);
        if (type == null) {
            type = expression instanceof Expr.Literal literal
                    ? literal.type()
                    : expression instanceof Expr.Name name ? ofName(name) : ofOperation((Expr.Operation) expression);
            known.put(expression, type);
        }
        return type;
    }

    private Type ofName(Expr.Name name) {
        Model.Declaration declaration = model.resolve(name);
        return declaration instanceof Model.Constant constant
                ? constant.type()
                : declaration instanceof Model.Variable variable
                        ? variable.type()
                        : of(((Model.Formula) declaration).value());
    }

    private Type ofOperation(Expr.Operation operation) {
        List<Expr> operands = operation.operands();
        return switch (operation.operator()) {
            case IF -> {
                checked(operation.first(), Type.BOOL);
                yield common(operands.subList(1, 3));
            }
            case IMPLIES, IFF, OR, AND, NOT -> all(operands, Type.BOOL, Type.BOOL);
            case EQUAL, UNEQUAL -> {
                common(operands);
                yield Type.BOOL;
            }
            case LESS, AT_MOST, GREATER, AT_LEAST -> all(operands, Type.REAL, Type.BOOL);
            case PLUS, MINUS, TIMES, NEGATE, POWER, MIN, MAX, ABS -> {
                all(operands, Type.REAL, Type.REAL);
                yield common(operands);
            }
            case DIVIDE -> all(operands, Type.REAL, Type.REAL);
            case FLOOR, CEIL, ROUND -> all(operands, Type.REAL, Type.INT);
            case MOD, QUOTIENT, REMAINDER -> all(operands, Type.INT, Type.INT);
        };
    }

    private Type all(List<Expr> operands, Type wanted, Type result) {
        operands.forEach(operand -> checked(operand, wanted));
        return result;
    }

    private Type common(List<Expr> operands) {
        Type widest = of(operands.get(0)) == Type.BOOL
                ? Type.BOOL
                : operands.stream().anyMatch(operand -> of(operand) == Type.REAL) ? Type.REAL : Type.INT;
        return all(operands, widest, widest);
    }
}
