package org.playcount.convert.prism;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.playcount.base.SelfCheck;
import org.playcount.base.numbers.Rational;
import org.playcount.convert.prism.Expr.Operator;

/**
 * Rewrites PRISM's arithmetic into a program's. A program has ratios only in chances, so elsewhere a real number becomes a
 * numerator and a positive denominator. Constants may be set again later, so only the signs of their values are relied on.
 */
final class Arithmetic {
    record Fraction(Expr numerator, Expr denominator) {}

    /** The real constants that are needed outside chances. No ratio is declared for them, so that none can be set in vain. */
    final Set<String> split = new HashSet<>();

    private final Model model;
    private final Typing types;
    private final ConstantValues values;
    private final Map<String, Boolean> conditional = new HashMap<>();

    Arithmetic(Model model, Typing types, ConstantValues values) {
        this.model = model;
        this.types = types;
        this.values = values;
    }

    /** For an integer or a boolean. */
    Expr whole(Expr expression) {
        if (!(expression instanceof Expr.Operation operation)) {
            return expression;
        }
        Operator operator = operation.operator();
        if (operator.compares()
                && operation.operands().stream().anyMatch(operand -> types.of(operand) == Expr.Type.REAL)) {
            Fraction left = fraction(operation.first());
            Fraction right = fraction(operation.last());
            return operator.of(times(left.numerator, right.denominator), times(right.numerator, left.denominator));
        }
        return switch (operator) {
            case FLOOR -> floor(fraction(operation.first()));
            case CEIL -> {
                Fraction value = fraction(operation.first());
                yield value.denominator.is(Rational.ONE)
                        ? value.numerator
                        : Operator.NEGATE.of(
                                floor(new Fraction(Operator.NEGATE.of(value.numerator), value.denominator)));
            }
            case ROUND ->
                floor(fraction(Operator.PLUS.of(
                        operation.first(), new Expr.Literal(Expr.Type.REAL, Rational.of(1, 2), operation.place()))));
            case MOD -> modulo(whole(operation.first()), whole(operation.last()));
            default -> operation.map(this::whole);
        };
    }

    /** For a number in a chance, where division is exact. */
    Expr ratio(Expr expression) {
        if (types.of(expression) != Expr.Type.REAL) {
            return whole(expression);
        }
        if (expression instanceof Expr.Name name) {
            if (model.resolve(name) instanceof Model.Constant && split.contains(name.text())) {
                Fraction value = fraction(name);
                return Operator.DIVIDE.of(value.numerator, value.denominator);
            }
            return isFixed(name) ? name : ratio(definitionOf(name));
        } else if (expression instanceof Expr.Operation operation && operation.operator() == Operator.POWER) {
            Expr exponent = exponentOf(operation);
            Expr base = ratio(operation.first());
            Expr inverse = Operator.DIVIDE.of(Expr.Literal.of(1, base.place()), base);
            return sign(exponent) >= 0
                    ? Operator.POWER.of(base, exponent)
                    : Operator.IF.of(
                            Operator.LESS.of(exponent, Expr.Literal.of(0, base.place())),
                            Operator.POWER.of(inverse, Operator.ABS.of(exponent)),
                            Operator.POWER.of(base, Operator.ABS.of(exponent)));
        }
        return expression instanceof Expr.Operation operation ? operation.map(this::ratio) : expression;
    }

    /** Whether a program can declare the name as a constant, whose definition has no {@code if}. */
    boolean isFixed(Expr.Name name) {
        return model.resolve(name) instanceof Model.Constant && !hasCondition(name);
    }

    private boolean hasCondition(Expr expression) {
        if (expression instanceof Expr.Name name) {
            Boolean known = conditional.get(name.text());
            if (known == null) {
                known = !(model.resolve(name) instanceof Model.Constant) || hasCondition(definitionOf(name));
                conditional.put(name.text(), known);
            }
            return known;
        }
        return expression instanceof Expr.Operation operation
                && (operation.operator() == Operator.IF
                        || (operation.operator() == Operator.POWER
                                && types.of(operation) == Expr.Type.REAL
                                && sign(operation.last()) < 0)
                        || operation.operands().stream().anyMatch(this::hasCondition));
    }

    private Expr definitionOf(Expr.Name name) {
        if (model.resolve(name) instanceof Model.Constant) {
            values.required(name);
        }
        return model.definitionOf(name).orElseThrow();
    }

    private Expr exponentOf(Expr.Operation power) {
        if (types.of(power.last()) == Expr.Type.INT) {
            return whole(power.last());
        }
        Fraction exponent = fraction(power.last());
        if (!exponent.denominator.is(Rational.ONE)) {
            throw power.place().unsupported("a power whose exponent is no integer");
        }
        return exponent.numerator;
    }

    Fraction fraction(Expr expression) {
        Expr one = Expr.Literal.of(1, expression.place());
        if (types.of(expression) != Expr.Type.REAL) {
            return new Fraction(whole(expression), one);
        } else if (expression instanceof Expr.Literal literal) {
            return new Fraction(
                    integer(literal.value().numerator(), one),
                    integer(literal.value().denominator(), one));
        } else if (expression instanceof Expr.Name name) {
            return fractionOf(name);
        }
        Expr.Operation operation = (Expr.Operation) expression;
        Operator operator = operation.operator();
        List<Fraction> parts = operation.operands().stream().map(this::fraction).toList();
        Fraction first = parts.get(0);
        Fraction last = parts.get(parts.size() - 1);
        return switch (operator) {
            case NEGATE -> new Fraction(operator.of(first.numerator), first.denominator);
            case TIMES ->
                new Fraction(times(first.numerator, last.numerator), times(first.denominator, last.denominator));
            case DIVIDE -> {
                if (values.of(operation.last()).equals(Optional.of(Rational.ZERO))
                        && values.of(operation.first()).isPresent()) {
                    throw operation.place().refusal("this divides by zero");
                }
                yield quotient(first, last);
            }
            case IF ->
                new Fraction(
                        operator.of(first.numerator, parts.get(1).numerator, last.numerator),
                        parts.get(1).denominator.key().equals(last.denominator.key())
                                ? last.denominator
                                : operator.of(first.numerator, parts.get(1).denominator, last.denominator));
            case POWER -> power(first, exponentOf(operation));
            case PLUS, MINUS, MIN, MAX ->
                parts.stream()
                        .reduce((left, right) -> left.denominator.key().equals(right.denominator.key())
                                ? new Fraction(operator.of(left.numerator, right.numerator), left.denominator)
                                : new Fraction(
                                        operator.of(
                                                times(left.numerator, right.denominator),
                                                times(right.numerator, left.denominator)),
                                        times(left.denominator, right.denominator)))
                        .orElseThrow();
            default -> throw SelfCheck.unhandled(operator);
        };
    }

    private Fraction fractionOf(Expr.Name name) {
        Expr definition = definitionOf(name);
        if (model.resolve(name) instanceof Model.Constant) {
            split.add(name.text());
            if (model.namesIn(definition).isEmpty()) {
                Rational value = values.required(name);
                return new Fraction(
                        part(name, "numerator", value.numerator()), part(name, "denominator", value.denominator()));
            }
        }
        return fraction(definition);
    }

    private Expr part(Expr.Name constant, String role, BigInteger value) {
        Expr.Name name = new Expr.Name(constant.text() + " " + role, constant.place());
        model.declarations.putIfAbsent(
                name.text(), new Model.Constant(name, Expr.Type.INT, Optional.of(integer(value, name))));
        return name;
    }

    private Fraction quotient(Fraction dividend, Fraction divisor) {
        Expr numerator = times(dividend.numerator, divisor.denominator);
        Expr size = Operator.ABS.of(divisor.numerator);
        // A divisor that may be 0 is divided by, so that the run fails there.
        return sign(divisor.numerator) > 0
                ? new Fraction(numerator, times(dividend.denominator, divisor.numerator))
                : new Fraction(
                        times(numerator, Operator.QUOTIENT.of(divisor.numerator, size)),
                        times(dividend.denominator, size));
    }

    private Fraction power(Fraction base, Expr exponent) {
        Expr zero = Expr.Literal.of(0, exponent.place());
        Function<Expr, Fraction> raised = times -> new Fraction(
                Operator.POWER.of(base.numerator, times),
                base.denominator.is(Rational.ONE) ? base.denominator : Operator.POWER.of(base.denominator, times));
        return sign(exponent) >= 0
                ? raised.apply(exponent)
                : quotient(
                        raised.apply(Operator.MAX.of(exponent, zero)),
                        raised.apply(Operator.MAX.of(Operator.NEGATE.of(exponent), zero)));
    }

    Expr floor(Fraction value) {
        return value.denominator.is(Rational.ONE)
                ? value.numerator
                : Operator.QUOTIENT.of(
                        sign(value.numerator) >= 0
                                ? value.numerator
                                : Operator.MINUS.of(value.numerator, modulo(value.numerator, value.denominator)),
                        value.denominator);
    }

    Expr modulo(Expr dividend, Expr divisor) {
        Expr remainder = Operator.REMAINDER.of(dividend, divisor);
        return sign(dividend) >= 0 ? remainder : Operator.REMAINDER.of(Operator.PLUS.of(remainder, divisor), divisor);
    }

    private static Expr times(Expr left, Expr right) {
        if (left instanceof Expr.Literal first && right instanceof Expr.Literal second) {
            return integer(first.value().times(second.value()).numerator(), left);
        }
        return left.is(Rational.ONE) ? right : right.is(Rational.ONE) ? left : Operator.TIMES.of(left, right);
    }

    private static Expr integer(BigInteger value, Expr beside) {
        return new Expr.Literal(Expr.Type.INT, Rational.of(value), beside.place());
    }

    /** 1 if the number is sure to be positive, 0 if it is sure not to be negative, and else −1. */
    int sign(Expr expression) {
        if (expression instanceof Expr.Literal literal) {
            return literal.value().signum();
        } else if (expression instanceof Expr.Name name) {
            Model.Declaration declaration = model.resolve(name);
            return declaration instanceof Model.Variable variable
                    ? variable.range().stream().findFirst().map(this::sign).orElse(-1)
                    : sign(definitionOf(name));
        }
        Expr.Operation operation = (Expr.Operation) expression;
        IntSummaryStatistics signs = operation.operands().stream()
                .skip(operation.operator() == Operator.IF ? 1 : 0)
                .mapToInt(this::sign)
                .summaryStatistics();
        return switch (operation.operator()) {
            case PLUS -> signs.getMin() < 0 ? -1 : signs.getMax();
            case TIMES, DIVIDE, MIN, IF, CEIL -> signs.getMin();
            case MAX -> signs.getMax();
            case POWER -> sign(operation.first());
            case QUOTIENT, REMAINDER, FLOOR, ROUND -> Math.min(0, signs.getMin());
            case MOD, ABS -> 0;
            default -> -1;
        };
    }
}
