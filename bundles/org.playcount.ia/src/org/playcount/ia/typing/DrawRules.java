package org.playcount.ia.typing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.playcount.games.term.BaseType;
import org.playcount.games.term.Term;
import org.playcount.games.term.Type;
import org.playcount.ia.model.Application;
import org.playcount.ia.model.Binary;
import org.playcount.ia.model.BinaryOperator;
import org.playcount.ia.model.Coin;
import org.playcount.ia.model.Decimal;
import org.playcount.ia.model.Draw;
import org.playcount.ia.model.If;
import org.playcount.ia.model.Numeral;
import org.playcount.ia.model.Phrase;
import org.playcount.ia.model.WeightedRange;
import org.playcount.ia.source.Code;
import org.playcount.ia.syntax.BuiltinFunction;
import org.playcount.ia.syntax.Phrases;

/** Types coins, draws from a profile, and the calls of built-in functions. */
final class DrawRules {
    private final TypeChecker checker;
    private final Evaluator constants;
    private final Findings findings;
    private final Map<Draw, Term.Draw> draws = new HashMap<>();

    DrawRules(TypeChecker checker, Evaluator constants, Findings findings) {
        this.checker = checker;
        this.constants = constants;
        this.findings = findings;
    }

    Map<Draw, Term.Draw> draws() {
        return draws;
    }

    /** Constant weights make a profile. The others are checked in the run. */
    void draw(Draw draw) {
        List<Phrase> weights = draw.getProfile().getRanges().stream()
                .map(WeightedRange::getWeight)
                .toList();
        Evaluator trial = constants.onTrial();
        weights.forEach(weight -> trial.ratio(weight, ""));
        Profiles profiles = new Profiles(constants, findings);
        if (trial.findings().has(Code.NOT_CONSTANT)) {
            weights.forEach(weight -> ratio(weight, "a weight"));
            profiles.checkRanges(draw.getProfile());
        } else {
            profiles.of(draw).ifPresent(term -> draws.put(draw, term));
        }
    }

    void coin(Coin coin) {
        if (coin.getChance() != null) {
            chance(coin.getChance());
        }
    }

    /** A chance that is out of range as it is written is an error. One that depends on anything fails when it is used. */
    private void chance(Phrase chance) {
        if (isWrittenOut(chance)) {
            new Profiles(constants, findings).chance(chance);
            return;
        }
        ratio(chance, "a chance");
        constants
                .onTrial()
                .ratio(chance, "")
                .filter(value -> !Profiles.isChance(value))
                .ifPresent(value -> findings.warning(
                        Code.BAD_PROFILE,
                        "this chance is " + value.spelt()
                                + ", which is not from 0 to 1, so each run that tosses the coin fails",
                        chance));
    }

    private static boolean isWrittenOut(Phrase phrase) {
        List<Phrase> parts = Phrases.exactPartsOf(phrase);
        return phrase instanceof Numeral
                || phrase instanceof Decimal
                || (!parts.isEmpty()
                        && !(phrase instanceof If)
                        && parts.stream().allMatch(DrawRules::isWrittenOut)
                        && (!(phrase instanceof Binary binary)
                                || parts.size() == 2
                                || isWrittenOut(binary.getRight())));
    }

    private void ratio(Phrase phrase, String role) {
        List<Phrase> parts = Phrases.exactPartsOf(phrase);
        parts.forEach(part -> ratio(part, role));
        if (phrase instanceof Decimal decimal) {
            constants.decimal(decimal);
        } else if (Evaluator.isReal(phrase)) {
            constants.ratio(phrase, role);
        } else if (constants.isRatio(phrase)) {
            Phrases.indicesOf(phrase).forEach(index -> checker.expect(index, BaseType.EXP_INT, "an index"));
        } else if (parts.isEmpty()) {
            checker.require(phrase, type -> type.fits(Type.of(BaseType.EXP_INT)), role, "a number");
        } else if (phrase instanceof If conditional) {
            checker.expect(conditional.getGuard(), BaseType.EXP_BOOL, "the guard of if");
        } else if (phrase instanceof Binary power && power.getOperator() == BinaryOperator.POWER) {
            checker.expect(power.getRight(), BaseType.EXP_INT, "an exponent");
        }
    }

    void call(BuiltinFunction function, Application call) {
        List<Phrase> arguments = call.getArguments();
        findings.checkArguments(function, call);
        for (int i = 0; i < arguments.size(); i++) {
            if (function == BuiltinFunction.BINOMIAL && i == arguments.size() - 1) {
                chance(arguments.get(i));
            } else {
                checker.expect(arguments.get(i), BaseType.EXP_INT, "an argument of " + function.word());
            }
        }
    }
}
