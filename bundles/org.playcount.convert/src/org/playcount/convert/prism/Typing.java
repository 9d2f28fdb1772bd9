package org.playcount.convert.prism;

import java.util.IdentityHashMap;
import java.util.List;

/** Gives the types of a model's expressions by PRISM's rules, and refuses an expression that has none. */
final class Typing {
    private final Model model;
    private final IdentityHashMap<Expr, Expr.Type> known = new IdentityHashMap<>();

    Typing(Model model) {
        this.model = model;
    }

    /** An integer may stand for a real. */
    Expr checked(Expr expression, Expr.Type wanted) {
        Expr.Type found = of(expression);
        if (found != wanted && !(found == Expr.Type.INT && wanted == Expr.Type.REAL)) {
            throw expression.place().refusal("expected " + inWords(wanted) + ", but this is " + inWords(found));
        }
        return expression;
    }

    private static String inWords(Expr.Type type) {
        return type == Expr.Type.BOOL ? "a boolean" : type == Expr.Type.INT ? "an integer" : "a real number";
    }

    Expr.Type of(Expr expression) {
        Expr.Type type = known.get(expression);
        if (type == null) {
            type = expression instanceof Expr.Literal literal
                    ? literal.type()
                    : expression instanceof Expr.Name name ? ofName(name) : ofOperation((Expr.Operation) expression);
            known.put(expression, type);
        }
        return type;
    }

    private Expr.Type ofName(Expr.Name name) {
        Model.Declaration declaration = model.resolve(name);
        return declaration instanceof Model.Constant constant
                ? constant.type()
                : declaration instanceof Model.Variable variable
                        ? variable.type()
                        : of(((Model.Formula) declaration).value());
    }

    private Expr.Type ofOperation(Expr.Operation operation) {
        List<Expr> operands = operation.operands();
        return switch (operation.operator()) {
            case IF -> {
                checked(operation.first(), Expr.Type.BOOL);
                yield common(operands.subList(1, 3));
            }
            case IMPLIES, IFF, OR, AND, NOT -> all(operands, Expr.Type.BOOL, Expr.Type.BOOL);
            case EQUAL, UNEQUAL -> {
                common(operands);
                yield Expr.Type.BOOL;
            }
            case LESS, AT_MOST, GREATER, AT_LEAST -> all(operands, Expr.Type.REAL, Expr.Type.BOOL);
            case PLUS, MINUS, TIMES, NEGATE, POWER, MIN, MAX, ABS -> {
                all(operands, Expr.Type.REAL, Expr.Type.REAL);
                yield common(operands);
            }
            case DIVIDE -> all(operands, Expr.Type.REAL, Expr.Type.REAL);
            case FLOOR, CEIL, ROUND -> all(operands, Expr.Type.REAL, Expr.Type.INT);
            case MOD, QUOTIENT, REMAINDER -> all(operands, Expr.Type.INT, Expr.Type.INT);
        };
    }

    private Expr.Type all(List<Expr> operands, Expr.Type wanted, Expr.Type result) {
        operands.forEach(operand -> checked(operand, wanted));
        return result;
    }

    private Expr.Type common(List<Expr> operands) {
        Expr.Type widest = of(operands.get(0)) == Expr.Type.BOOL
                ? Expr.Type.BOOL
                : operands.stream().anyMatch(operand -> of(operand) == Expr.Type.REAL) ? Expr.Type.REAL : Expr.Type.INT;
        return all(operands, widest, widest);
    }
}
