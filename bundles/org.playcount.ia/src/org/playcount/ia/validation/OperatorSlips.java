package org.playcount.ia.validation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.playcount.base.numbers.Rational;
import org.playcount.games.term.Sort;
import org.playcount.games.term.SourceRange;
import org.playcount.ia.model.Application;
import org.playcount.ia.model.Binary;
import org.playcount.ia.model.BinaryOperator;
import org.playcount.ia.model.Coin;
import org.playcount.ia.model.Constant;
import org.playcount.ia.model.Declaration;
import org.playcount.ia.model.Element;
import org.playcount.ia.model.Group;
import org.playcount.ia.model.If;
import org.playcount.ia.model.Local;
import org.playcount.ia.model.ModelPackage;
import org.playcount.ia.model.Not;
import org.playcount.ia.model.Numeral;
import org.playcount.ia.model.Phrase;
import org.playcount.ia.model.ProfileSyntax;
import org.playcount.ia.model.Program;
import org.playcount.ia.model.Read;
import org.playcount.ia.model.Reference;
import org.playcount.ia.model.Table;
import org.playcount.ia.model.Truth;
import org.playcount.ia.model.WeightedRange;
import org.playcount.ia.source.Code;
import org.playcount.ia.source.Problem;
import org.playcount.ia.syntax.BuiltinFunction;
import org.playcount.ia.syntax.Literals;
import org.playcount.ia.syntax.Phrases;
import org.playcount.ia.syntax.Places;
import org.playcount.ia.typing.ConstantValue;
import org.playcount.ia.typing.Typing;

/** Finds the signs that mean something else here than in other languages: {@code !}, {@code /} and {@code =}. */
final class OperatorSlips {
    private final Typing typing;
    private final Places places;
    private final Map<Declaration, List<Reference>> uses;
    // Kept, so that a long sum of quotients is climbed once.
    private final Map<Phrase, Boolean> exactness = new HashMap<>();
    private final List<Problem> problems = new ArrayList<>();

    private OperatorSlips(Typing typing, Places places, Map<Declaration, List<Reference>> uses) {
        this.typing = typing;
        this.places = places;
        this.uses = uses;
    }

    /** @param roundedChances the integer divisions that reach the chance of a coin */
    static List<Problem> in(
            Program program,
            Typing typing,
            Places places,
            Map<Declaration, List<Reference>> uses,
            Set<Binary> roundedChances) {
        OperatorSlips slips = new OperatorSlips(typing, places, uses);
        slips.bangs(Phrases.all(Read.class, program));
        Phrases.all(Binary.class, program).stream()
                .filter(binary -> binary.getOperator() == BinaryOperator.DIVIDE)
                .forEach(quotient -> slips.division(quotient, roundedChances.contains(quotient)));
        if (program.getType() == null) {
            slips.result(program.getBody());
        }
        return slips.problems;
    }

    /** One who reads integers with {@code !}, as the paper does, and a boolean in no other way, knows what it means. */
    private void bangs(List<Read> reads) {
        boolean readsIntegers = reads.stream().anyMatch(read -> sortOf(read).equals(Optional.of(Sort.INT)));
        Map<Declaration, Boolean> alwaysBanged = new HashMap<>();
        for (Read read : reads) {
            if (sortOf(read).equals(Optional.of(Sort.BOOL))
                    && !(read.eContainer() instanceof Not)
                    && !(readsIntegers
                            && alwaysBanged.computeIfAbsent(Phrases.namedBy(read), this::isOnlyReadWithBang))) {
                String name = places.excerpt(read.getOperand()).orElse("b");
                problems.add(Problem.warning(
                        Code.BANG_READS,
                        "! reads a variable and does not negate it, so this is true when " + name
                                + " is true; to negate, write not " + name,
                        places.of(read)));
            }
        }
    }

    private Optional<Sort> sortOf(Read read) {
        return Optional.ofNullable(typing.types().get(Phrases.namedBy(read)))
                .map(type -> type.result().sort());
    }

    private boolean isOnlyReadWithBang(Declaration variable) {
        return usesOf(variable).stream()
                .allMatch(use -> Phrases.isWritten(use) || wholeOf(use).eContainer() instanceof Read);
    }

    private static EObject wholeOf(Phrase name) {
        return name.eContainer() instanceof Element cell && name.equals(cell.getArray()) ? wholeOf(cell) : name;
    }

    private void division(Binary quotient, boolean reachesCoin) {
        EObject owner = quotient.eContainer();
        while (owner instanceof Group || owner instanceof Table) {
            owner = owner.eContainer();
        }
        Optional<Rational> written = Phrases.withoutBrackets(quotient.getLeft()) instanceof Numeral above
                        && Phrases.withoutBrackets(quotient.getRight()) instanceof Numeral below
                ? Literals.integer(below.getValue())
                        .filter(divisor -> divisor.signum() > 0)
                        .map(divisor ->
                                Rational.of(Literals.integer(above.getValue()).orElseThrow(), divisor))
                : Optional.empty();
        boolean vanishes = written.filter(value -> value.signum() > 0 && value.compareTo(Rational.ONE) < 0)
                .isPresent();
        boolean isChance = reachesCoin
                || (owner instanceof Declaration name
                        && usesOf(name).stream()
                                .map(OperatorSlips::wholeOf)
                                .map(EObject::eContainer)
                                .anyMatch(user -> user instanceof Coin || user instanceof ProfileSyntax));
        if ((vanishes || isChance) && !isExact(quotient)) {
            problems.add(Problem.warning(
                    Code.INTEGER_DIVISION,
                    "/ divides whole numbers here, so " + (vanishes ? "this is 0" : "this chance is rounded to 0 or 1")
                            + (owner instanceof Constant constant
                                    ? "; for the exact ratio, write const " + constant.getName() + " : prob = …"
                                    : vanishes && !isChance
                                            ? "; multiply before dividing, as in x * 1 / 2"
                                            : "; / is exact only within coin(…) itself, so divide there, as in coin("
                                                    + places.excerpt(quotient).orElse("a / b") + ")"),
                    places.of(quotient)));
        }
    }

    /** Whether it is a part of a chance, a weight or a ratio constant. */
    private boolean isExact(Phrase phrase) {
        Boolean known = exactness.get(phrase);
        if (known == null) {
            known = standsInRatio(phrase);
            exactness.put(phrase, known);
        }
        return known;
    }

    private boolean standsInRatio(Phrase phrase) {
        EObject outer = phrase.eContainer();
        if (outer instanceof Constant constant) {
            return requireNonNull(typing.values().get(constant)).kind() == ConstantValue.Kind.RATIO;
        }
        return outer instanceof Coin
                || (outer instanceof Application call
                        && BuiltinFunction.calledBy(call)
                                .filter(function -> function.isReal()
                                        || (function == BuiltinFunction.BINOMIAL
                                                && phrase.equals(
                                                        call.getArguments().get(1))))
                                .isPresent())
                || outer instanceof ProfileSyntax
                || (outer instanceof WeightedRange range && phrase.equals(range.getWeight()))
                || (outer instanceof Phrase whole
                        && (whole instanceof Table
                                || Phrases.exactPartsOf(whole).contains(phrase))
                        && isExact(whole));
    }

    /** Elsewhere a comparison in a command's place is an error. At the end it is the result, which is odd if it cannot vary. */
    private void result(Phrase term) {
        Phrase last = Phrases.lastOf(term);
        if (last instanceof If) {
            Phrases.bodiesOf(last).forEach(this::result);
        } else if (last instanceof Binary test
                && test.getOperator() == BinaryOperator.EQUAL
                && !(test.getLeft() instanceof Read)
                && Phrases.namedBy(test.getLeft()) instanceof Local local) {
            SourceRange sign = places.of(test, ModelPackage.Literals.BINARY__OPERATOR);
            boolean isUnset = (local.getInitial() == null
                            || local.getInitial() instanceof Numeral
                            || local.getInitial() instanceof Truth)
                    && usesOf(local).stream()
                            .allMatch(use -> EcoreUtil.isAncestor(test, use)
                                    || wholeOf(use).eContainer() instanceof Binary);
            boolean isUpdate = local.getLength() == null
                    && test.getRight() instanceof Binary sum
                    && local.equals(Phrases.namedBy(sum.getLeft()));
            if (sign.length() == 1 && (isUnset || isUpdate)) {
                problems.add(Problem.warning(
                        Code.COMPARISON_AS_RESULT,
                        "= compares, so " + local.getName()
                                + " is not changed and the program's result is true or false; to assign, write :=",
                        sign));
            }
        }
    }

    private List<Reference> usesOf(Declaration name) {
        return uses.getOrDefault(name, List.of());
    }
}
