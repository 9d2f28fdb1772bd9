package org.playcount.convert.prism;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.playcount.base.numbers.Rational;
import org.playcount.convert.Place;

/** An expression of PRISM's language. */
sealed interface Expr {
    Place place();

    enum Type {
        BOOL,
        INT,
        REAL
    }

    /** A literal. False and true have the values 0 and 1. */
    record Literal(Type type, Rational value, Place place) implements Expr {
        static Literal of(long value, Place place) {
            return new Literal(Type.INT, Rational.of(value, 1), place);
        }

        static Literal of(boolean value, Place place) {
            return new Literal(Type.BOOL, value ? Rational.ONE : Rational.ZERO, place);
        }
    }

    /** A constant, a variable or a formula; or a label, with its quotes. */
    record Name(String text, Place place) implements Expr {}

    record Operation(Operator operator, List<Expr> operands, Place place) implements Expr {
        Expr first() {
            return operands.get(0);
        }

        Expr last() {
            return operands.get(operands.size() - 1);
        }

        Operation map(UnaryOperator<Expr> change) {
            return new Operation(operator, operands.stream().map(change).toList(), place);
        }
    }

    enum Operator {
        IF("?"),
        IMPLIES("=>"),
        IFF("<=>"),
        OR("|"),
        AND("&"),
        NOT("!"),
        EQUAL("="),
        UNEQUAL("!="),
        LESS("<"),
        AT_MOST("<="),
        GREATER(">"),
        AT_LEAST(">="),
        PLUS("+"),
        MINUS("-"),
        TIMES("*"),
        DIVIDE("/"),
        NEGATE("-"),
        POWER("^"),
        MIN("min"),
        MAX("max"),
        FLOOR("floor"),
        CEIL("ceil"),
        ROUND("round"),
        MOD("mod"),
        /** Division that rounds toward zero. This and the next two arise only in translation. */
        QUOTIENT("/"),
        REMAINDER("%"),
        ABS("abs");

        final String sign;

        Operator(String sign) {
            this.sign = sign;
        }

        boolean compares() {
            return compareTo(EQUAL) >= 0 && compareTo(AT_LEAST) <= 0;
        }

        Operation of(Expr... operands) {
            return new Operation(this, List.of(operands), operands[0].place());
        }
    }

    /** Whether this is a literal of the value. */
    default boolean is(Rational value) {
        return this instanceof Literal literal && literal.value.equals(value);
    }

    /** A text that equal expressions share, wherever they stand. */
    default String key() {
        return this instanceof Operation operation
                ? operation.operands.stream()
                        .map(Expr::key)
                        .collect(Collectors.joining(",", operation.operator + "(", ")"))
                : this instanceof Name name ? name.text : ((Literal) this).value.toString();
    }
}
