package org.playcount.ia.validation;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.playcount.games.symbolic.Constraints;
import org.playcount.games.symbolic.Formula;
import org.playcount.games.symbolic.Interval;
import org.playcount.games.symbolic.Operation;
import org.playcount.games.symbolic.Sum;
import org.playcount.games.symbolic.Variable;
import org.playcount.games.term.BaseType;
import org.playcount.games.term.Sort;
import org.playcount.ia.model.Binary;
import org.playcount.ia.model.Coin;
import org.playcount.ia.model.Declaration;
import org.playcount.ia.model.Definition;
import org.playcount.ia.model.Element;
import org.playcount.ia.model.FreeIdentifier;
import org.playcount.ia.model.Minus;
import org.playcount.ia.model.Not;
import org.playcount.ia.model.Numeral;
import org.playcount.ia.model.Parameter;
import org.playcount.ia.model.Phrase;
import org.playcount.ia.model.Reference;
import org.playcount.ia.model.Truth;
import org.playcount.ia.syntax.Literals;
import org.playcount.ia.syntax.Phrases;
import org.playcount.ia.typing.Typing;

/** Decides a guard from the declared domains alone, where interval arithmetic can. */
final class GuardRange {
    private final Typing typing;
    private final Map<Declaration, Sum> locals = new HashMap<>();
    private int symbols;

    GuardRange(Typing typing) {
        this.typing = typing;
    }

    /** Nothing if it can go both ways, or does more than read and calculate. */
    Optional<Boolean> truthOf(Phrase guard) {
        Optional<Formula> condition = valueOf(guard).map(Sum::isTrue);
        return condition.flatMap(formula -> Constraints.NONE.and(formula).isEmpty()
                ? Optional.of(false)
                : Constraints.NONE.and(formula.negate()).isEmpty() ? Optional.of(true) : Optional.empty());
    }

    private Optional<Sum> valueOf(Phrase read) {
        Phrase phrase = Phrases.withoutReads(read);
        if (phrase instanceof Numeral numeral) {
            return Literals.integer(numeral.getValue()).map(Sum::of);
        } else if (phrase instanceof Truth truth) {
            return Optional.of(Formula.of(truth.isValue()).asSum());
        } else if (phrase instanceof Coin) {
            return Optional.of(Sum.of(new Variable(symbols++, "coin", Sort.BOOL, Interval.TRUTH)));
        } else if (phrase instanceof Minus minus) {
            return valueOf(minus.getOperand()).map(Sum::negate);
        } else if (phrase instanceof Not not) {
            return valueOf(not.getOperand())
                    .map(value -> value.isTrue().negate().asSum());
        } else if (phrase instanceof Binary binary) {
            return valueOf(binary.getLeft())
                    .flatMap(left -> valueOf(binary.getRight())
                            .filter(right -> !Phrases.operatorOf(binary).divides() || !right.equals(Sum.ZERO))
                            .map(right -> Operation.apply(Phrases.operatorOf(binary), left, right)));
        } else if (phrase instanceof Element element
                && Phrases.withoutBrackets(element.getArray()) instanceof Reference array) {
            return valueOf(element.getIndex()).map(index -> fresh(array.getTarget()));
        } else if (phrase instanceof Reference reference) {
            return valueOf(reference.getTarget());
        }
        return Optional.empty();
    }

    private Optional<Sum> valueOf(Declaration name) {
        if (name instanceof FreeIdentifier) {
            return Optional.of(fresh(name));
        }
        // A parameter or definition could do anything, such as change a local. A run may give a constant any value.
        return !((name instanceof Parameter && !Phrases.isByValue(name)) || name instanceof Definition)
                ? Optional.of(locals.computeIfAbsent(name, this::fresh))
                : Optional.empty();
    }

    private Sum fresh(Declaration name) {
        BaseType type = requireNonNull(typing.types().get(name)).result();
        return Sum.of(new Variable(symbols++, name.getName(), type.sort(), Interval.of(type.domain())));
    }
}
