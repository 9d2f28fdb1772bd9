package org.playcount.ia.typing;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.playcount.games.automaton.Move;
import org.playcount.games.symbolic.Formula;
import org.playcount.games.symbolic.Operation;
import org.playcount.games.symbolic.Sum;
import org.playcount.games.term.BaseType;
import org.playcount.games.term.Operator;
import org.playcount.games.term.Sort;
import org.playcount.games.term.SourceRange;
import org.playcount.games.term.Type;
import org.playcount.ia.model.Binary;
import org.playcount.ia.model.Constant;
import org.playcount.ia.model.Declaration;
import org.playcount.ia.model.Minus;
import org.playcount.ia.model.Not;
import org.playcount.ia.model.Numeral;
import org.playcount.ia.model.Phrase;
import org.playcount.ia.model.Program;
import org.playcount.ia.model.Reference;
import org.playcount.ia.model.Truth;
import org.playcount.ia.source.Code;
import org.playcount.ia.syntax.ImplicitDeclarations;
import org.playcount.ia.syntax.Phrases;
import org.playcount.ia.syntax.Scanner;

/** Works out constants, domains and array lengths. */
final class Constants {
    private static final int MOST_DIGITS = 10_000;

    private final Findings findings;
    private final Map<Declaration, Move.Given> values = new LinkedHashMap<>();

    /** @param settings values that replace those of constants, or give unknown lengths one */
    Constants(Program program, Map<String, String> settings, Findings findings) {
        this.findings = findings;
        Set<String> unused = new TreeSet<>(settings.keySet());
        for (Constant constant : program.getConstants()) {
            Optional<Move.Given> written = evaluate(constant.getValue(), "the value of a constant");
            String setting = settings.get(constant.getName());
            unused.remove(constant.getName());
            written.flatMap(value -> setting == null ? written : parse(constant, value.sort(), setting))
                    .ifPresent(value -> values.put(constant, value));
        }
        ImplicitDeclarations.in(program.eResource())
                .filter(unknown -> !Phrases.isAbort(unknown) && unused.remove(unknown.getName()))
                .forEach(unknown -> parse(unknown, Sort.INT, requireNonNull(settings.get(unknown.getName())))
                        .ifPresent(value -> values.put(unknown, value)));
        unused.forEach(name -> findings.error(
                Code.BAD_CONSTANT,
                "a value is set for " + name + ", but the file has no constant of that name",
                new SourceRange(0, 0, 1)));
    }

    /** The constants, and the unknown lengths that were given a value. */
    Map<Declaration, Move.Given> values() {
        return values;
    }

    /** Nothing, with a problem reported, if the phrase is not a constant integer. */
    Optional<BigInteger> integer(Phrase phrase, String role) {
        return evaluate(phrase, Sort.INT, role).map(Sum::constant);
    }

    Optional<BigInteger> numeral(Numeral numeral) {
        if (numeral.getValue().length() > MOST_DIGITS) {
            findings.error(
                    Code.TOO_LARGE,
                    String.format(Locale.ROOT, "a number may have at most %,d digits", MOST_DIGITS),
                    numeral);
            return Optional.empty();
        }
        return Scanner.digitsOf(numeral.getValue());
    }

    private Optional<Sum> evaluate(Phrase phrase, Sort sort, String role) {
        Optional<Move.Given> value = evaluate(phrase, role);
        if (value.isPresent() && value.get().sort() != sort) {
            findings.mismatch(
                    role,
                    TypeNames.describe(expression(sort), findings.notation),
                    phrase,
                    expression(value.get().sort()));
            return Optional.empty();
        }
        return value.map(Move.Given::value);
    }

    private Optional<Move.Given> evaluate(Phrase bracketed, String role) {
        Phrase phrase = Phrases.withoutBrackets(bracketed);
        if (phrase instanceof Numeral numeral) {
            return numeral(numeral).map(value -> new Move.Given(Sum.of(value), Sort.INT));
        } else if (phrase instanceof Truth truth) {
            return Optional.of(new Move.Given(Formula.of(truth.isValue()).asSum(), Sort.BOOL));
        } else if (phrase instanceof Minus minus) {
            return evaluate(minus.getOperand(), Sort.INT, role).map(value -> new Move.Given(value.negate(), Sort.INT));
        } else if (phrase instanceof Not not) {
            return evaluate(not.getOperand(), Sort.BOOL, role)
                    .map(value -> new Move.Given(Sum.ONE.minus(value), Sort.BOOL));
        } else if (phrase instanceof Binary binary) {
            return operate(binary, role);
        } else if (phrase instanceof Reference reference) {
            Optional<Declaration> target = findings.target(reference);
            if (target.isEmpty() || target.get() instanceof Constant || values.containsKey(target.get())) {
                return target.map(values::get);
            }
        }
        findings.error(
                Code.NOT_CONSTANT,
                role + " must be known before the program runs, but " + findings.quote(phrase)
                        + " is not a constant with a value",
                phrase);
        return Optional.empty();
    }

    private Optional<Move.Given> operate(Binary binary, String role) {
        Operator operator = Phrases.operatorOf(binary);
        Optional<Move.Given> left = operator == Operator.EQUAL || operator == Operator.UNEQUAL
                ? evaluate(binary.getLeft(), role)
                : typed(binary.getLeft(), operator.isLogical() ? Sort.BOOL : Sort.INT, role);
        Optional<Sum> right = left.flatMap(value -> evaluate(binary.getRight(), value.sort(), role));
        if (left.isEmpty() || right.isEmpty()) {
            return Optional.empty();
        } else if (operator.divides() && right.get().equals(Sum.ZERO)) {
            findings.error(Code.BAD_CONSTANT, role + " divides by zero", binary);
            return Optional.empty();
        }
        Sum value = Operation.apply(operator, left.get().value(), right.get());
        // A decimal digit is a little over three bits.
        if (value.constant().bitLength() > 4 * MOST_DIGITS) {
            findings.error(
                    Code.TOO_LARGE,
                    String.format(Locale.ROOT, "%s has more than %,d digits", role, MOST_DIGITS),
                    binary);
            return Optional.empty();
        }
        return Optional.of(new Move.Given(value, operator.resultSort()));
    }

    private Optional<Move.Given> typed(Phrase phrase, Sort sort, String role) {
        return evaluate(phrase, sort, role).map(value -> new Move.Given(value, sort));
    }

    private Optional<Move.Given> parse(Declaration constant, Sort sort, String setting) {
        String text = setting.strip().replace('−', '-');
        if (sort == Sort.INT && text.matches("[-+]?\\d{1," + MOST_DIGITS + "}")) {
            return Optional.of(new Move.Given(Sum.of(new BigInteger(text)), sort));
        } else if (sort == Sort.BOOL && text.matches("tt|true|ff|false")) {
            return Optional.of(new Move.Given(Formula.of(text.startsWith("t")).asSum(), sort));
        }
        findings.error(
                Code.BAD_CONSTANT,
                constant.getName() + " is set to '" + setting + "', which is not "
                        + TypeNames.describe(expression(sort), findings.notation),
                findings.places.nameOf(constant));
        return Optional.empty();
    }

    private static Type expression(Sort sort) {
        return Type.of(BaseType.of(BaseType.Kind.EXP, sort));
    }
}
