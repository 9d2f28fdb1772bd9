package org.playcount.ia.lowering;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.playcount.base.SelfCheck;
import org.playcount.games.term.Binder;
import org.playcount.games.term.Operator;
import org.playcount.games.term.Sort;
import org.playcount.games.term.SourceRange;
import org.playcount.games.term.Term;
import org.playcount.ia.model.Application;
import org.playcount.ia.model.Assignment;
import org.playcount.ia.model.Binary;
import org.playcount.ia.model.Constant;
import org.playcount.ia.model.Counter;
import org.playcount.ia.model.Declaration;
import org.playcount.ia.model.Element;
import org.playcount.ia.model.For;
import org.playcount.ia.model.Implicit;
import org.playcount.ia.model.Local;
import org.playcount.ia.model.Minus;
import org.playcount.ia.model.New;
import org.playcount.ia.model.Numeral;
import org.playcount.ia.model.Phrase;
import org.playcount.ia.model.Table;
import org.playcount.ia.syntax.BuiltinFunction;
import org.playcount.ia.syntax.Phrases;
import org.playcount.ia.syntax.Places;
import org.playcount.ia.typing.Typing;

/**
 * Desugars {@code for}, {@code +=}, built-in functions and array values into core terms. A hidden local holds each
 * operand that must be evaluated only once.
 */
record Shorthands(Lowering lowering, Breaks breaks, Typing typing, Places places) {
    Term loop(For loop) {
        SourceRange range = places.of(loop);
        Binder counter = lowering.binder(loop.getCounter());
        Term value = new Term.Name(counter, counter.range());
        Term step = new Term.Assign(
                value,
                new Term.Binary(
                        loop.isDown() ? Operator.MINUS : Operator.PLUS,
                        value,
                        number(1, counter.range()),
                        counter.range()),
                counter.range());
        Term rounds = once(
                loop.getLast(),
                "last",
                range,
                last -> breaks.loop(
                        loop,
                        new Term.Binary(
                                loop.isDown() ? Operator.AT_LEAST : Operator.AT_MOST, value, last, counter.range()),
                        List.of(step)));
        return new Term.New(counter, null, lowering.lower(loop.getFirst()), rounds, range);
    }

    Term update(Assignment update) {
        SourceRange range = places.of(update);
        Operator operator = Phrases.operatorOf(update);
        // The operand stands on the left, since the operand is evaluated before the variable is read.
        BiFunction<Term, Term, Term> assignment = (target, operand) -> new Term.Assign(
                target,
                operator == Operator.MINUS
                        ? new Term.Binary(
                                Operator.PLUS,
                                new Term.Binary(operator, number(0, range), operand, range),
                                target,
                                range)
                        : new Term.Binary(operator, operand, target, range),
                range);
        Term operand = lowering.lower(update.getValue());
        if (!(Phrases.withoutBrackets(update.getTarget()) instanceof Element cell) || hasPureIndices(cell, true)) {
            return assignment.apply(lowering.lower(update.getTarget()), operand);
        }
        Binder array = lowering.binder(requireNonNull(Phrases.namedBy(cell)));
        return held(
                "operand",
                operand,
                range,
                value -> held(
                        "index",
                        lowering.position(cell),
                        range,
                        index -> assignment.apply(new Term.Element(array, index, places.of(cell)), value)));
    }

    Term call(Application call) {
        SourceRange range = places.of(call);
        BuiltinFunction function = BuiltinFunction.calledBy(call).orElseThrow();
        if (function == BuiltinFunction.BINOMIAL) {
            return new ComputedDraws(lowering, typing, places).binomial(call);
        }
        List<Term> arguments = call.getArguments().stream().map(lowering::lower).toList();
        return switch (function) {
            case BINOMIAL, EXP, LN, SQRT -> throw SelfCheck.unhandled(function);
            case UNIFORM -> new Term.Uniform(arguments.get(0), arguments.get(1), range);
            case ABS -> new Term.Absolute(arguments.get(0), range);
            case MIN, MAX ->
                arguments.stream()
                        .reduce((left, right) -> new Term.Binary(Operator.valueOf(function.name()), left, right, range))
                        .orElseThrow();
        };
    }

    /** All cells start with the first value, and the others are then written. */
    Term array(New block, Table values) {
        SourceRange range = places.of(block);
        Binder array = lowering.binder(block.getVariable());
        List<Phrase> entries = Phrases.entriesOf(values);
        List<Term> steps = new ArrayList<>();
        for (int i = 1; i < entries.size(); i++) {
            SourceRange place = places.of(entries.get(i));
            steps.add(new Term.Assign(
                    new Term.Element(array, number(i, place), place), lowering.lower(entries.get(i)), place));
        }
        steps.add(lowering.lower(block.getBody()));
        return new Term.New(
                array,
                number(entries.size(), range),
                lowering.lower(entries.get(0)),
                new Term.Sequence(steps, range),
                range);
    }

    /** An array stands for all its cells. */
    Term tuple(List<Phrase> parts, SourceRange range) {
        List<Term> terms = new ArrayList<>();
        for (Phrase part : parts) {
            Phrase value = Phrases.withoutLabel(part);
            SourceRange place = places.of(value);
            Phrases.wholeArray(value)
                    .ifPresentOrElse(
                            array -> IntStream.range(
                                            0,
                                            requireNonNull(typing.lengths().get(array))
                                                    .intValueExact())
                                    .forEach(cell -> terms.add(
                                            new Term.Element(lowering.binder(array), number(cell, place), place))),
                            () -> terms.add(lowering.lower(value)));
        }
        return new Term.Tuple(terms, range);
    }

    private Term once(Phrase phrase, String name, SourceRange range, UnaryOperator<Term> body) {
        return isPure(phrase, false)
                ? body.apply(lowering.lower(phrase))
                : held(name, lowering.lower(phrase), range, body);
    }

    static Term held(String name, Term value, SourceRange range, UnaryOperator<Term> body) {
        Binder local = Binder.hidden(name, value.range());
        return new Term.New(local, null, value, body.apply(new Term.Name(local, value.range())), range);
    }

    /** Whether the phrase is arithmetic on names that cannot change, and with {@code withLocals} on locals too. */
    private static boolean isPure(Phrase bracketed, boolean withLocals) {
        Phrase phrase = Phrases.withoutReads(bracketed);
        Declaration named = Phrases.namedBy(phrase);
        if (named != null) {
            return (named instanceof Constant
                            || named instanceof Counter
                            || Phrases.isByValue(named)
                            || named instanceof Implicit
                            || (withLocals && named instanceof Local))
                    && hasPureIndices(phrase, withLocals);
        }
        return phrase instanceof Numeral
                || (phrase instanceof Minus minus && isPure(minus.getOperand(), withLocals))
                || (phrase instanceof Binary binary
                        && isPure(binary.getLeft(), withLocals)
                        && isPure(binary.getRight(), withLocals));
    }

    private static boolean hasPureIndices(Phrase cell, boolean withLocals) {
        return Phrases.indicesOf(cell).stream().allMatch(index -> isPure(index, withLocals));
    }

    static Term number(int value, SourceRange range) {
        return new Term.Literal(BigInteger.valueOf(value), Sort.INT, range);
    }
}
