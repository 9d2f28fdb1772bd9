package org.playcount.ia.lowering;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.playcount.base.SelfCheck;
import org.playcount.base.numbers.Range;
import org.playcount.base.numbers.Rational;
import org.playcount.games.term.Binder;
import org.playcount.games.term.Chance;
import org.playcount.games.term.Operator;
import org.playcount.games.term.SourceRange;
import org.playcount.games.term.Term;
import org.playcount.ia.model.Application;
import org.playcount.ia.model.Binary;
import org.playcount.ia.model.Decimal;
import org.playcount.ia.model.Declaration;
import org.playcount.ia.model.Element;
import org.playcount.ia.model.Group;
import org.playcount.ia.model.If;
import org.playcount.ia.model.Minus;
import org.playcount.ia.model.Phrase;
import org.playcount.ia.syntax.BuiltinFunction;
import org.playcount.ia.syntax.Literals;
import org.playcount.ia.syntax.Phrases;
import org.playcount.ia.syntax.Places;
import org.playcount.ia.typing.Typing;

/** Translates the chances of one draw into {@link Chance}s. What they need from the run is first put into locals, the operands. */
final class ChanceLowering {
    private final Lowering lowering;
    private final Typing typing;
    private final Places places;
    private final Map<Declaration, List<Chance>> constants;
    private final List<Binder> operands = new ArrayList<>();
    private List<Term> prelude = new ArrayList<>();

    /** @param constants each ratio constant, or each entry of a table of them */
    ChanceLowering(Lowering lowering, Typing typing, Places places, Map<Declaration, List<Chance>> constants) {
        this.lowering = lowering;
        this.typing = typing;
        this.places = places;
        this.constants = constants;
    }

    List<Term> operands() {
        return operands.stream()
                .<Term>map(operand -> new Term.Name(operand, operand.range()))
                .toList();
    }

    /** The term in the scope of the operands, once they have their values. */
    Term before(Term body) {
        SourceRange range = body.range();
        Term term = prelude.isEmpty()
                ? body
                : new Term.Sequence(
                        Stream.concat(prelude.stream(), Stream.of(body)).toList(), range);
        for (Binder operand : operands) {
            term = new Term.New(operand, null, Shorthands.number(0, range), term, range);
        }
        return term;
    }

    Chance lower(Phrase phrase) {
        SourceRange range = places.of(phrase);
        List<Phrase> exact = Phrases.exactPartsOf(phrase);
        if (exact.isEmpty()) {
            return leaf(phrase, range);
        } else if (phrase instanceof If conditional) {
            return branches(conditional, range);
        }
        List<Chance> parts = exact.stream().map(this::lower).toList();
        Chance negated = new Chance.Binary(Operator.MINUS, new Chance.Literal(Rational.ZERO), parts.get(0), range);
        if (phrase instanceof Group) {
            return parts.get(0);
        } else if (phrase instanceof Minus) {
            return negated;
        } else if (phrase instanceof Binary binary) {
            return parts.size() == 1
                    ? new Chance.Power(parts.get(0), integer(binary.getRight()))
                    : new Chance.Binary(Phrases.operatorOf(binary), parts.get(0), parts.get(1), range);
        }
        BuiltinFunction function = BuiltinFunction.calledBy(phrase).orElseThrow(() -> SelfCheck.unhandled(phrase));
        return function == BuiltinFunction.ABS
                ? new Chance.Binary(Operator.MAX, parts.get(0), negated, range)
                : parts.stream()
                        .reduce((left, right) ->
                                new Chance.Binary(Operator.valueOf(function.name()), left, right, range))
                        .orElseThrow();
    }

    private Chance leaf(Phrase phrase, SourceRange range) {
        Optional<BuiltinFunction> real = BuiltinFunction.calledBy(phrase).filter(BuiltinFunction::isReal);
        List<Chance> entries = constants.get(Phrases.namedBy(phrase));
        if (phrase instanceof Decimal decimal) {
            return new Chance.Literal(Literals.ratio(decimal.getValue()).orElseThrow());
        } else if (real.isPresent()) {
            return new Chance.Real(
                    Chance.Real.Function.valueOf(real.get().name()),
                    lower(((Application) phrase).getArguments().get(0)),
                    requireNonNull(typing.folded().get(phrase)),
                    range);
        } else if (entries == null) {
            return integer(phrase);
        } else if (phrase instanceof Element entry) {
            return fixedPosition(entry)
                    .map(entries::get)
                    .orElseGet(() -> new Chance.Pick(
                            hold(new Term.Index(lowering.position(entry), BigInteger.valueOf(entries.size()), range)),
                            entries));
        }
        return entries.get(0);
    }

    /** Nothing unless all indexes are constants, and within the table. */
    private Optional<Integer> fixedPosition(Element entry) {
        List<Integer> shape =
                requireNonNull(typing.values().get(Phrases.namedBy(entry))).shape();
        int position = 0;
        for (int i = 0; i < shape.size(); i++) {
            Rational index = typing.folded().get(Phrases.indicesOf(entry).get(i));
            if (index == null || !Range.of(0, shape.get(i) - 1L).contains(index.numerator())) {
                return Optional.empty();
            }
            position = position * shape.get(i) + index.numerator().intValueExact();
        }
        return Optional.of(position);
    }

    private Chance integer(Phrase phrase) {
        Rational folded = typing.folded().get(phrase);
        if (folded != null) {
            return new Chance.Literal(folded);
        }
        Term value = lowering.lower(phrase);
        return value instanceof Term.Literal literal ? new Chance.Literal(Rational.of(literal.value())) : hold(value);
    }

    /** Only the branch that is taken evaluates its operands. */
    private Chance branches(If conditional, SourceRange range) {
        Term guard = lowering.lower(conditional.getGuard());
        List<Term> outer = prelude;
        List<Term> whenTrue = new ArrayList<>();
        List<Term> whenFalse = new ArrayList<>(List.of(new Term.Skip(range)));
        prelude = whenTrue;
        Chance.Operand taken = hold(Shorthands.number(1, range));
        Chance first = lower(conditional.getWhenTrue());
        prelude = whenFalse;
        Chance second = lower(conditional.getWhenFalse());
        prelude = outer;
        prelude.add(new Term.If(guard, new Term.Sequence(whenTrue, range), new Term.Sequence(whenFalse, range), range));
        return new Chance.Pick(taken, List.of(second, first));
    }

    private Chance.Operand hold(Term value) {
        Binder operand = Binder.hidden("operand", value.range());
        operands.add(operand);
        prelude.add(new Term.Assign(new Term.Name(operand, value.range()), value, value.range()));
        return new Chance.Operand(operands.size() - 1);
    }
}
