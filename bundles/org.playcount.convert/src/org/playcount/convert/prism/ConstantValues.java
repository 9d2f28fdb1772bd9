package org.playcount.convert.prism;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.playcount.base.SelfCheck;
import org.playcount.base.numbers.Integers;
import org.playcount.base.numbers.Rational;

/** Works out expressions over constants, exactly. False and true are 0 and 1. */
final class ConstantValues {
    private static final int MOST_BITS = 1 << 15;

    private final Model model;
    private final Map<String, Optional<Rational>> known = new HashMap<>();

    ConstantValues(Model model) {
        this.model = model;
    }

    Rational required(Expr expression) {
        return of(expression).orElseThrow(() -> expression.place().refusal("this must have a constant value"));
    }

    /** Nothing if the expression reads a variable, or has no value. */
    Optional<Rational> of(Expr expression) {
        if (expression instanceof Expr.Literal literal) {
            return Optional.of(literal.value());
        }
        if (expression instanceof Expr.Name name) {
            Optional<Rational> value = known.get(name.text());
            if (!known.containsKey(name.text())) {
                if (model.resolve(name) instanceof Model.Constant constant
                        && constant.value().isEmpty()) {
                    throw constant.name()
                            .place()
                            .refusal("the constant " + name.text() + " needs a value; set it, as with --set "
                                    + name.text() + "=…");
                }
                value = model.definitionOf(name).flatMap(this::of);
                known.put(name.text(), value);
            }
            return requireNonNull(value);
        }
        Expr.Operation operation = (Expr.Operation) expression;
        if (operation.operator() == Expr.Operator.IF) {
            return of(operation.first())
                    .flatMap(truth -> of(operation.operands().get(truth.signum() > 0 ? 1 : 2)));
        }
        List<Rational> operands = operation.operands().stream()
                .flatMap(operand -> of(operand).stream())
                .toList();
        return operands.size() < operation.operands().size() ? Optional.empty() : apply(operation, operands);
    }

    private static Optional<Rational> apply(Expr.Operation operation, List<Rational> operands) {
        Rational first = operands.get(0);
        Rational last = operands.get(operands.size() - 1);
        int order = first.compareTo(last);
        return Optional.ofNullable(
                switch (operation.operator()) {
                    case IMPLIES, AT_MOST -> truth(order <= 0);
                    case IFF, EQUAL -> truth(order == 0);
                    case UNEQUAL -> truth(order != 0);
                    case LESS -> truth(order < 0);
                    case GREATER -> truth(order > 0);
                    case AT_LEAST -> truth(order >= 0);
                    case NOT -> truth(first.signum() == 0);
                    case OR, MAX -> Collections.max(operands);
                    case AND, MIN -> Collections.min(operands);
                    case PLUS -> first.plus(last);
                    case MINUS -> first.minus(last);
                    case TIMES -> first.times(last);
                    case NEGATE -> first.negate();
                    case DIVIDE -> last.signum() == 0 ? null : first.dividedBy(last);
                    case MOD ->
                        last.signum() <= 0
                                ? null
                                : first.minus(floor(first.dividedBy(last)).times(last));
                    case FLOOR -> floor(first);
                    case CEIL -> floor(first.negate()).negate();
                    case ROUND -> floor(first.plus(Rational.of(1, 2)));
                    case POWER -> power(first, last);
                    case IF, QUOTIENT, REMAINDER, ABS -> throw SelfCheck.unhandled(operation.operator());
                });
    }

    private static Rational truth(boolean holds) {
        return holds ? Rational.ONE : Rational.ZERO;
    }

    private static Rational floor(Rational value) {
        return Rational.of(value.numerator().subtract(value.numerator().mod(value.denominator())), value.denominator());
    }

    private static @Nullable Rational power(Rational base, Rational exponent) {
        BigInteger times = exponent.numerator().abs();
        if (!exponent.isWhole()
                || (exponent.signum() < 0 && base.signum() == 0)
                || times.bitLength() > Short.SIZE
                || !Integers.isPowerWithin(base.numerator().abs().max(base.denominator()), times, MOST_BITS)) {
            return null;
        }
        Rational power = Rational.of(
                base.numerator().pow(times.intValueExact()), base.denominator().pow(times.intValueExact()));
        return exponent.signum() < 0 ? Rational.ONE.dividedBy(power) : power;
    }
}
