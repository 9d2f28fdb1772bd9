package org.playcount.convert.prism;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.playcount.base.SelfCheck;
import org.playcount.base.numbers.Rational;
import org.playcount.convert.Identifiers;
import org.playcount.convert.prism.Expr.Operator;

/** Writes expressions in a program's notation, and declares the constants and formulas that they use. */
final class Spelling {
    private enum Level {
        IF,
        IMPLIES,
        OR,
        AND,
        NOT,
        COMPARISON,
        SUM,
        PRODUCT,
        NEGATION,
        POWER,
        ATOM
    }

    private record Phrase(String text, Level level) {
        String at(Level least) {
            return level.compareTo(least) < 0 ? "(" + text + ")" : text;
        }

        String above(Level other) {
            return level.compareTo(other) <= 0 ? "(" + text + ")" : text;
        }
    }

    final Identifiers identifiers = Identifiers.ofPrograms();
    /** The declarations, each after those that it uses. */
    final List<String> constants = new ArrayList<>();
    /** The definitions that read no variable, which initial values may use. */
    final List<String> derived = new ArrayList<>();

    final List<String> formulas = new ArrayList<>();

    private final Model model;
    private final Typing types;
    private final ConstantValues values;
    private final Arithmetic arithmetic;
    private final Set<String> declared = new HashSet<>();

    Spelling(Model model, Typing types, ConstantValues values, Arithmetic arithmetic) {
        this.model = model;
        this.types = types;
        this.values = values;
        this.arithmetic = arithmetic;
        // The model's own names come first, so that they keep their spelling.
        model.declarations.keySet().stream()
                .sorted(Comparator.comparing(name -> !name.matches("\\w+")))
                .forEach(identifiers::of);
    }

    /** An integer or a boolean, in brackets if it is an {@code if}. */
    String of(Expr expression, Expr.Type type) {
        return rewritten(arithmetic.whole(types.checked(expression, type)));
    }

    String chance(Expr expression) {
        return rewrittenChance(arithmetic.ratio(types.checked(expression, Expr.Type.REAL)));
    }

    /** For what {@link Arithmetic} has given. */
    String rewritten(Expr expression) {
        return phrase(expression, false).above(Level.IF);
    }

    String rewrittenChance(Expr expression) {
        return phrase(expression, true).above(Level.IF);
    }

    private Phrase phrase(Expr expression, boolean inChance) {
        if (expression instanceof Expr.Literal literal) {
            return literal(literal);
        } else if (expression instanceof Expr.Name name) {
            declare(name);
            return new Phrase(identifiers.of(name.text()), Level.ATOM);
        }
        Expr.Operation operation = (Expr.Operation) expression;
        Operator operator = operation.operator();
        List<Phrase> parts = operation.operands().stream()
                .map(operand -> phrase(operand, inChance))
                .toList();
        Phrase first = parts.get(0);
        Phrase last = parts.get(parts.size() - 1);
        return switch (operator) {
            case IF ->
                new Phrase(
                        "if " + first.above(Level.IF) + " then " + parts.get(1).above(Level.IF) + " else " + last.text,
                        Level.IF);
            case IMPLIES -> new Phrase(first.above(Level.IMPLIES) + " => " + last.at(Level.IMPLIES), Level.IMPLIES);
            case OR -> new Phrase(first.at(Level.OR) + " || " + last.at(Level.OR), Level.OR);
            case AND -> new Phrase(first.at(Level.AND) + " && " + last.at(Level.AND), Level.AND);
            case NOT -> new Phrase("not " + first.above(Level.COMPARISON), Level.NOT);
            case IFF, EQUAL, UNEQUAL, LESS, AT_MOST, GREATER, AT_LEAST ->
                new Phrase(
                        first.above(Level.COMPARISON) + " " + (operator == Operator.IFF ? "=" : operator.sign) + " "
                                + last.above(Level.COMPARISON),
                        Level.COMPARISON);
            case PLUS, MINUS -> infix(first, operator, last, Level.SUM);
            case TIMES, DIVIDE, REMAINDER -> infix(first, operator, last, Level.PRODUCT);
            // In a chance, division is exact, so the remainder goes first.
            case QUOTIENT ->
                infix(
                        inChance
                                ? infix(
                                        first,
                                        Operator.MINUS,
                                        infix(first, Operator.REMAINDER, last, Level.PRODUCT),
                                        Level.SUM)
                                : first,
                        operator,
                        last,
                        Level.PRODUCT);
            case NEGATE -> new Phrase("-" + first.at(Level.ATOM), Level.NEGATION);
            case POWER -> new Phrase(first.at(Level.ATOM) + " ^ " + last.at(Level.POWER), Level.POWER);
            case MIN, MAX, ABS ->
                new Phrase(
                        parts.stream().map(Phrase::text).collect(Collectors.joining(", ", operator.sign + "(", ")")),
                        Level.ATOM);
            case FLOOR, CEIL, ROUND, MOD -> throw SelfCheck.unhandled(operator);
        };
    }

    private static Phrase infix(Phrase left, Operator operator, Phrase right, Level level) {
        return new Phrase(left.at(level) + " " + operator.sign + " " + right.above(level), level);
    }

    private static Phrase literal(Expr.Literal literal) {
        Rational value = literal.value();
        return new Phrase(
                literal.type() == Expr.Type.BOOL
                        ? String.valueOf(value.signum() > 0)
                        : new BigDecimal(value.numerator())
                                .divide(new BigDecimal(value.denominator()))
                                .toPlainString(),
                value.signum() < 0 ? Level.NEGATION : Level.ATOM);
    }

    private void declare(Expr.Name name) {
        Model.Declaration declaration = model.resolve(name);
        if (declaration instanceof Model.Variable || !declared.add(name.text())) {
            return;
        }
        String spelt = identifiers.of(name.text());
        Expr.Type type = types.of(name);
        if (declaration instanceof Model.Constant constant) {
            constant.value().ifPresent(value -> types.checked(value, type));
            values.required(name);
        }
        Expr definition = model.definitionOf(name).orElseThrow();
        if (!arithmetic.isFixed(name)) {
            String text = "let " + spelt + " = " + of(definition, type) + " in";
            (model.namesIn(definition).stream().anyMatch(read -> model.declarations.get(read) instanceof Model.Variable)
                            ? formulas
                            : derived)
                    .add(text);
        } else if (type == Expr.Type.REAL) {
            constants.add("const " + spelt + " : prob = " + chance(definition) + ";");
        } else {
            constants.add("const " + spelt + " = " + of(definition, type) + ";");
        }
    }
}
