package org.playcount.convert.prism;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.playcount.base.numbers.Rational;
import org.playcount.convert.Place;
import org.playcount.convert.prism.Expr.Operator;

/** Reads expressions by precedence climbing, with the precedences of PRISM's manual. */
record ExpressionParser(Tokens tokens) {
    // The loosest first.
    private static final List<List<Operator>> LEVELS = List.of(
            List.of(Operator.IMPLIES),
            List.of(Operator.IFF),
            List.of(Operator.OR),
            List.of(Operator.AND),
            List.of(Operator.NOT),
            List.of(Operator.EQUAL, Operator.UNEQUAL),
            List.of(Operator.LESS, Operator.AT_MOST, Operator.GREATER, Operator.AT_LEAST),
            List.of(Operator.PLUS, Operator.MINUS),
            List.of(Operator.TIMES, Operator.DIVIDE),
            List.of(Operator.POWER),
            List.of(Operator.NEGATE));
    private static final Map<String, Operator> FUNCTIONS = Map.of(
            "min",
            Operator.MIN,
            "max",
            Operator.MAX,
            "floor",
            Operator.FLOOR,
            "ceil",
            Operator.CEIL,
            "round",
            Operator.ROUND,
            "pow",
            Operator.POWER,
            "mod",
            Operator.MOD);
    private static final Set<String> OPERATORS_OF_PROPERTIES =
            Set.of("P", "Pmin", "Pmax", "R", "Rmin", "Rmax", "S", "E", "A", "X", "F", "G", "U", "W", "filter", "multi");
    private static final int LONGEST_EXPONENT = 1000;

    Expr expression() {
        Expr condition = level(0);
        if (!tokens.skip("?")) {
            return condition;
        }
        Expr first = expression();
        tokens.expect(":");
        return Operator.IF.of(condition, first, expression());
    }

    /** An expression without comparisons, such as a step bound. A name before a bracket is no call here. */
    Expr bound() {
        return tokens.peek().kind() == Tokens.Kind.NAME
                        && !FUNCTIONS.containsKey(tokens.peek().text())
                        && tokens.peek(1).is("(")
                ? name()
                : level(LEVELS.indexOf(List.of(Operator.PLUS, Operator.MINUS)));
    }

    private Expr level(int level) {
        if (level == LEVELS.size()) {
            return primary();
        }
        Operator first = LEVELS.get(level).get(0);
        Place place = tokens.peek().place();
        if (first == Operator.NOT || first == Operator.NEGATE) {
            return tokens.skip(first.sign) ? new Expr.Operation(first, List.of(level(level)), place) : level(level + 1);
        }
        Expr left = level(level + 1);
        while (true) {
            Optional<Operator> found = LEVELS.get(level).stream()
                    .filter(operator -> tokens.peek().is(operator.sign))
                    .findFirst();
            if (found.isEmpty()) {
                return left;
            }
            tokens.next();
            left = found.get()
                    .of(left, level(first == Operator.IMPLIES || first == Operator.POWER ? level : level + 1));
        }
    }

    private Expr primary() {
        Tokens.Token token = tokens.peek();
        if (tokens.skip("(")) {
            Expr inner = expression();
            tokens.expect(")");
            return inner;
        } else if (token.kind() == Tokens.Kind.NUMBER) {
            return number(tokens.next());
        } else if (tokens.skip("true") || tokens.skip("false")) {
            return Expr.Literal.of(token.is("true"), token.place());
        } else if (token.kind() != Tokens.Kind.NAME && token.kind() != Tokens.Kind.STRING) {
            throw tokens.unexpected("an expression");
        } else if (OPERATORS_OF_PROPERTIES.contains(token.text())) {
            throw token.place().unsupported("the operator " + token.text() + " in this place");
        }
        return token.kind() == Tokens.Kind.NAME && tokens.peek(1).is("(") ? call() : name();
    }

    private Expr name() {
        Tokens.Token token = tokens.next();
        return new Expr.Name(token.text(), token.place());
    }

    private static Expr number(Tokens.Token token) {
        String[] parts = token.text().split("[eE]", -1);
        if (parts.length > 1 && new BigInteger(parts[1]).abs().compareTo(BigInteger.valueOf(LONGEST_EXPONENT)) > 0) {
            throw token.place().refusal("the exponent of " + token.text() + " is too large");
        }
        return new Expr.Literal(
                token.text().matches("\\d+") ? Expr.Type.INT : Expr.Type.REAL,
                Rational.of(new BigDecimal(token.text())),
                token.place());
    }

    private Expr call() {
        Tokens.Token name = tokens.next();
        tokens.expect("(");
        if (name.is("func")) {
            name = tokens.next();
            tokens.expect(",");
        }
        Operator function = FUNCTIONS.get(name.text());
        if (function == null) {
            throw name.place().unsupported("the function " + name.text());
        }
        List<Expr> arguments = new ArrayList<>();
        do {
            arguments.add(expression());
        } while (tokens.skip(","));
        tokens.expect(")");
        boolean fits =
                switch (function) {
                    case MIN, MAX -> true;
                    case POWER, MOD -> arguments.size() == 2;
                    default -> arguments.size() == 1;
                };
        if (!fits) {
            throw name.place().refusal(name.text() + " has the wrong number of arguments");
        }
        return arguments.size() == 1 && (function == Operator.MIN || function == Operator.MAX)
                ? arguments.get(0)
                : new Expr.Operation(function, List.copyOf(arguments), name.place());
    }
}
