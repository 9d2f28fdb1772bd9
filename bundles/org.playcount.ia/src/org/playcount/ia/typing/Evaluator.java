package org.playcount.ia.typing;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.playcount.base.SelfCheck;
import org.playcount.base.numbers.Integers;
import org.playcount.base.numbers.Range;
import org.playcount.base.numbers.Rational;
import org.playcount.games.symbolic.Operation;
import org.playcount.games.symbolic.Sum;
import org.playcount.games.term.BaseType;
import org.playcount.games.term.Operator;
import org.playcount.games.term.Sort;
import org.playcount.games.term.Type;
import org.playcount.ia.model.Application;
import org.playcount.ia.model.Binary;
import org.playcount.ia.model.Constant;
import org.playcount.ia.model.Decimal;
import org.playcount.ia.model.Declaration;
import org.playcount.ia.model.Element;
import org.playcount.ia.model.Group;
import org.playcount.ia.model.If;
import org.playcount.ia.model.Minus;
import org.playcount.ia.model.Not;
import org.playcount.ia.model.Numeral;
import org.playcount.ia.model.Phrase;
import org.playcount.ia.model.Reference;
import org.playcount.ia.model.Truth;
import org.playcount.ia.source.Code;
import org.playcount.ia.syntax.BuiltinFunction;
import org.playcount.ia.syntax.Literals;
import org.playcount.ia.syntax.Phrases;

/**
 * Works out what must be known before a run. It gives nothing, with a problem reported, for a phrase that is not so.
 *
 * @param folded collects the integers and the values of real functions that were worked out
 */
record Evaluator(Map<Declaration, ConstantValue> values, Map<Phrase, Rational> folded, Findings findings) {
    // A decimal digit is a little over three bits.
    private static final int MOST_BITS = 4 * Literals.MOST_DIGITS;

    Optional<BigInteger> integer(Phrase phrase, String role) {
        return evaluate(phrase, Sort.INT, role)
                .map(value -> fold(phrase, value.value()).numerator());
    }

    private Rational fold(Phrase phrase, Rational value) {
        folded.put(phrase, value);
        return value;
    }

    /** An evaluator whose problems are not reported, to try whether a phrase is a constant. */
    Evaluator onTrial() {
        return new Evaluator(values, folded, new Findings(findings.notation, findings.places));
    }

    Optional<BigInteger> numeral(Numeral numeral) {
        return Literals.integer(numeral.getValue()).or(() -> tooLong(numeral));
    }

    Optional<Rational> decimal(Decimal decimal) {
        return Literals.ratio(decimal.getValue()).or(() -> tooLong(decimal));
    }

    /** Whether it is a decimal, a ratio constant, an entry of a table of ratios, or a call of a real function. */
    boolean isRatio(Phrase phrase) {
        ConstantValue named =
                phrase instanceof Reference || phrase instanceof Element ? values.get(Phrases.namedBy(phrase)) : null;
        return phrase instanceof Decimal
                || isReal(phrase)
                || (named != null
                        && named.kind() == ConstantValue.Kind.RATIO
                        && named.shape().size() == Phrases.indicesOf(phrase).size());
    }

    static boolean isReal(Phrase phrase) {
        return BuiltinFunction.calledBy(phrase).filter(BuiltinFunction::isReal).isPresent();
    }

    boolean mentionsRatio(Phrase phrase) {
        return isRatio(phrase) || Phrases.exactPartsOf(phrase).stream().anyMatch(this::mentionsRatio);
    }

    /** With exact division. */
    Optional<Rational> ratio(Phrase phrase, String role) {
        List<Phrase> parts = phrase instanceof If ? List.of() : Phrases.exactPartsOf(phrase);
        if (isReal(phrase)) {
            return real((Application) phrase);
        } else if (isRatio(phrase)) {
            return phrase instanceof Decimal decimal
                    ? decimal(decimal)
                    : named(phrase, role).map(ConstantValue::value);
        } else if (parts.isEmpty()) {
            return integer(phrase, role).map(Rational::of);
        }
        return calculate(phrase, part -> ratio(part, role), true, role);
    }

    private Optional<Rational> real(Application call) {
        BuiltinFunction function = BuiltinFunction.calledBy(call).orElseThrow();
        if (!findings.checkArguments(function, call)) {
            return Optional.empty();
        }
        String role = "the argument of " + function.word();
        Phrase argument = call.getArguments().get(0);
        return ratio(argument, role).flatMap(operand -> {
            RealFunction real = RealFunction.valueOf(function.name());
            if (!real.accepts(operand)) {
                return refuse(role + " must be " + real.domain(), argument);
            }
            Rational value = real.at(operand);
            if (!real.isExact(operand, value)) {
                findings.info(
                        Code.ROUNDED,
                        function.word() + " is rounded here to " + RealFunction.DIGITS
                                + " digits, and all figures are those of the rounded value",
                        call);
            }
            return Optional.of(fold(call, value));
        });
    }

    Optional<ConstantValue> evaluate(Phrase phrase, Sort sort, String role) {
        Optional<ConstantValue> value = evaluate(phrase, role);
        if (value.isPresent() && value.get().sort() != sort) {
            findings.mismatch(
                    role,
                    TypeNames.describe(expression(sort), findings.notation),
                    phrase,
                    expression(value.get().sort()));
            return Optional.empty();
        }
        return value;
    }

    /** An integer or a boolean. */
    Optional<ConstantValue> evaluate(Phrase bracketed, String role) {
        Phrase phrase = Phrases.withoutBrackets(bracketed);
        if (isRatio(phrase)) {
            findings.misplacedRatio(phrase);
            return Optional.empty();
        } else if (phrase instanceof Numeral numeral) {
            return numeral(numeral).map(value -> ConstantValue.of(value, Sort.INT));
        } else if (phrase instanceof Truth truth) {
            return Optional.of(ConstantValue.of(truth.isValue() ? BigInteger.ONE : BigInteger.ZERO, Sort.BOOL));
        } else if (phrase instanceof Not not) {
            return evaluate(not.getOperand(), Sort.BOOL, role)
                    .map(value -> ConstantValue.of(value.kind(), Rational.ONE.minus(value.value())));
        } else if (!(phrase instanceof If) && !Phrases.exactPartsOf(phrase).isEmpty()) {
            return calculate(phrase, part -> integer(part, role).map(Rational::of), false, role)
                    .map(value -> ConstantValue.of(ConstantValue.Kind.INTEGER, value));
        } else if (phrase instanceof Binary binary) {
            return operate(binary, role);
        }
        return named(phrase, role);
    }

    /** A constant, or an entry of a table. */
    private Optional<ConstantValue> named(Phrase phrase, String role) {
        if (Phrases.arrayOf(phrase) instanceof Reference name) {
            Optional<Declaration> target = findings.target(name);
            ConstantValue value = target.map(values::get).orElse(null);
            if (value == null && (target.isEmpty() || target.get() instanceof Constant)) {
                return Optional.empty();
            } else if (value != null
                    && value.shape().size() == Phrases.indicesOf(phrase).size()) {
                Optional<ConstantValue> entry = Optional.of(value);
                for (Phrase index : Phrases.indicesOf(phrase)) {
                    entry = entry.flatMap(table -> integer(index, role)
                            .flatMap(row ->
                                    Range.of(0, table.shape().get(0) - 1).contains(row)
                                            ? Optional.of(table.row(row.intValueExact()))
                                            : refuse(role + " indexes outside its table", phrase)));
                }
                return entry;
            }
        }
        findings.error(
                Code.NOT_CONSTANT,
                role + " must be known before the program runs, but " + findings.quote(phrase)
                        + " is not a constant with a value",
                phrase);
        return Optional.empty();
    }

    /** For what integers and ratios both do. */
    private Optional<Rational> calculate(
            Phrase phrase, Function<Phrase, Optional<Rational>> valueOf, boolean exact, String role) {
        List<Rational> operands = new ArrayList<>();
        for (Phrase part : Phrases.exactPartsOf(phrase)) {
            Optional<Rational> operand = valueOf.apply(part);
            if (operand.isEmpty()) {
                return operand;
            }
            operands.add(operand.get());
        }
        Rational first = operands.get(0);
        if (phrase instanceof Group) {
            return Optional.of(first);
        } else if (phrase instanceof Minus) {
            return Optional.of(first.negate());
        }
        if (!(phrase instanceof Binary binary)) {
            BuiltinFunction function = BuiltinFunction.calledBy(phrase).orElseThrow(() -> SelfCheck.unhandled(phrase));
            return Optional.of(
                    switch (function) {
                        case MIN -> Collections.min(operands);
                        case MAX -> Collections.max(operands);
                        case ABS -> first.signum() < 0 ? first.negate() : first;
                        case UNIFORM, BINOMIAL, EXP, LN, SQRT -> throw SelfCheck.unhandled(function);
                    });
        }

        Rational last = operands.get(operands.size() - 1);
        Optional<Rational> result =
                switch (binary.getOperator()) {
                    case PLUS -> Optional.of(first.plus(last));
                    case MINUS -> Optional.of(first.minus(last));
                    case TIMES -> Optional.of(first.times(last));
                    case POWER ->
                        integer(binary.getRight(), "an exponent")
                                .flatMap(exponent -> power(first, exponent, binary, role));
                    case DIVIDE ->
                        last.signum() == 0
                                ? refuse(role + " divides by zero", binary)
                                : Optional.of(
                                        exact
                                                ? first.dividedBy(last)
                                                : Rational.of(first.numerator().divide(last.numerator())));
                    default -> throw SelfCheck.unhandled(binary.getOperator());
                };
        return result.flatMap(value ->
                Math.max(value.numerator().bitLength(), value.denominator().bitLength()) > MOST_BITS
                        ? tooLarge(role, binary)
                        : result);
    }

    private Optional<Rational> power(Rational base, BigInteger exponent, Binary where, String role) {
        if (exponent.signum() < 0) {
            return refuse("an exponent cannot be negative; for a small ratio write 1e-3, or 1 / 2^10", where);
        }
        return Integers.isPowerWithin(base.numerator().abs().max(base.denominator()), exponent, 2 * MOST_BITS)
                ? Optional.of(Rational.of(
                        Operation.power(base.numerator(), exponent), Operation.power(base.denominator(), exponent)))
                : tooLarge(role, where);
    }

    /** For a remainder, a bit operation, a comparison or a connective. */
    private Optional<ConstantValue> operate(Binary binary, String role) {
        Operator operator = Phrases.operatorOf(binary);
        Optional<ConstantValue> left = operator == Operator.EQUAL || operator == Operator.UNEQUAL
                ? evaluate(binary.getLeft(), role)
                : evaluate(binary.getLeft(), operator.isLogical() ? Sort.BOOL : Sort.INT, role);
        return left.flatMap(first -> evaluate(binary.getRight(), first.sort(), role)
                .flatMap(second -> {
                    if (operator.divides() && second.value().signum() == 0) {
                        return refuse(role + " divides by zero", binary);
                    } else if (operator.shifts() && second.value().signum() < 0) {
                        return refuse(role + " shifts by a negative number", binary);
                    }
                    Sum result = Operation.apply(
                            operator,
                            Sum.of(first.value().numerator()),
                            Sum.of(second.value().numerator()));
                    return result.isConstant() && result.constant().bitLength() <= MOST_BITS
                            ? Optional.of(ConstantValue.of(result.constant(), operator.resultSort()))
                            : tooLarge(role, binary);
                }));
    }

    private <T> Optional<T> refuse(String message, Phrase where) {
        findings.error(Code.BAD_CONSTANT, message, where);
        return Optional.empty();
    }

    private <T> Optional<T> tooLarge(String role, Phrase where) {
        findings.error(
                Code.TOO_LARGE,
                String.format(Locale.ROOT, "%s has more than %,d digits", role, Literals.MOST_DIGITS),
                where);
        return Optional.empty();
    }

    private <T> Optional<T> tooLong(Phrase number) {
        findings.error(
                Code.TOO_LARGE,
                String.format(Locale.ROOT, "a number may have at most %,d digits", Literals.MOST_DIGITS),
                number);
        return Optional.empty();
    }

    private static Type expression(Sort sort) {
        return Type.of(BaseType.of(BaseType.Kind.EXP, sort));
    }
}
