package org.playcount.ia.lowering;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.playcount.base.SelfCheck;
import org.playcount.base.numbers.Rational;
import org.playcount.games.term.Operator;
import org.playcount.games.term.Ratio;
import org.playcount.games.term.SourceRange;
import org.playcount.ia.model.Binary;
import org.playcount.ia.model.Decimal;
import org.playcount.ia.model.Element;
import org.playcount.ia.model.Group;
import org.playcount.ia.model.If;
import org.playcount.ia.model.Minus;
import org.playcount.ia.model.Phrase;
import org.playcount.ia.syntax.BuiltinFunction;
import org.playcount.ia.syntax.Literals;
import org.playcount.ia.syntax.Phrases;
import org.playcount.ia.syntax.Places;
import org.playcount.ia.typing.ConstantValue;
import org.playcount.ia.typing.Typing;

/** Translates the chance of a coin into a core {@link Ratio}, in which division is exact. */
record RatioLowering(Lowering lowering, Typing typing, Places places) {
    Ratio lower(Phrase phrase) {
        SourceRange range = places.of(phrase);
        List<Ratio> parts =
                Phrases.exactPartsOf(phrase).stream().map(this::lower).toList();
        if (parts.isEmpty()) {
            return leaf(phrase, range);
        } else if (phrase instanceof Minus) {
            return new Ratio.Binary(Operator.MINUS, new Ratio.Literal(Rational.ZERO), parts.get(0), range);
        } else if (phrase instanceof If conditional) {
            return new Ratio.If(lowering.lower(conditional.getGuard()), parts.get(0), parts.get(1), range);
        } else if (phrase instanceof Binary binary) {
            return parts.size() == 1
                    ? new Ratio.Power(parts.get(0), lowering.lower(binary.getRight()), range)
                    : new Ratio.Binary(Phrases.operatorOf(binary), parts.get(0), parts.get(1), range);
        } else if (phrase instanceof Group) {
            return parts.get(0);
        }
        BuiltinFunction function = BuiltinFunction.calledBy(phrase).orElseThrow(() -> SelfCheck.unhandled(phrase));
        return switch (function) {
            case ABS -> new Ratio.Absolute(parts.get(0));
            case MIN, MAX ->
                parts.stream()
                        .reduce((left, right) ->
                                new Ratio.Binary(Operator.valueOf(function.name()), left, right, range))
                        .orElseThrow();
            case UNIFORM, BINOMIAL, EXP, LN, SQRT -> throw SelfCheck.unhandled(function);
        };
    }

    private Ratio leaf(Phrase phrase, SourceRange range) {
        ConstantValue constant = typing.values().get(Phrases.namedBy(phrase));
        if (phrase instanceof Decimal decimal) {
            return new Ratio.Literal(Literals.ratio(decimal.getValue()).orElseThrow());
        } else if (BuiltinFunction.calledBy(phrase)
                .filter(BuiltinFunction::isReal)
                .isPresent()) {
            return new Ratio.Literal(requireNonNull(typing.folded().get(phrase)));
        } else if (constant == null) {
            return new Ratio.Whole(lowering.lower(phrase));
        }
        return phrase instanceof Element entry
                ? new Ratio.Entry(constant.entries(), lowering.position(entry), range)
                : new Ratio.Literal(constant.value());
    }
}
