package org.playcount.ia.typing;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.playcount.games.term.BaseType;
import org.playcount.games.term.SourceRange;
import org.playcount.games.term.Type;
import org.playcount.ia.model.Application;
import org.playcount.ia.model.Assignment;
import org.playcount.ia.model.Binary;
import org.playcount.ia.model.BinaryOperator;
import org.playcount.ia.model.Declaration;
import org.playcount.ia.model.Definition;
import org.playcount.ia.model.Element;
import org.playcount.ia.model.Group;
import org.playcount.ia.model.ModelPackage;
import org.playcount.ia.model.Phrase;
import org.playcount.ia.model.Reference;
import org.playcount.ia.source.Code;
import org.playcount.ia.source.Problem;
import org.playcount.ia.syntax.BuiltinFunction;
import org.playcount.ia.syntax.ForeignWords;
import org.playcount.ia.syntax.Notation;
import org.playcount.ia.syntax.Places;

/** Collects the problems of one program, and words them in its notation. */
final class Findings {
    final Notation notation;
    final Places places;

    private final Set<Problem> problems = new LinkedHashSet<>();

    Findings(Notation notation, Places places) {
        this.notation = notation;
        this.places = places;
    }

    List<Problem> problems() {
        return problems.stream().sorted(Problem.BY_POSITION).toList();
    }

    void error(Code code, String message, SourceRange range) {
        problems.add(Problem.error(code, message, range));
    }

    void error(Code code, String message, EObject where) {
        error(code, message, places.of(where));
    }

    void warning(Code code, String message, EObject where) {
        problems.add(Problem.warning(code, message, places.of(where)));
    }

    void info(Code code, String message, EObject where) {
        problems.add(new Problem(Problem.Severity.INFO, code, message, places.of(where)));
    }

    boolean has(Code code) {
        return problems.stream().anyMatch(problem -> problem.code() == code);
    }

    void misplacedRatio(Phrase ratio) {
        error(
                Code.TYPE_MISMATCH,
                quote(ratio) + " is a ratio, and "
                        + notation.choose(
                                "only a chance or a weight can be one, as in coin(0.25)", "this notation has none")
                        + "; terms are whole numbers, so scale it up, as in x * 3 / 2 for 1.5 times x",
                ratio);
    }

    /** As "the guard of while must be a boolean, but n is an integer". */
    void mismatch(String role, String wanted, Phrase phrase, Type actual) {
        boolean counts = notation == Notation.PAPER && actual.fits(Type.of(BaseType.EXP_BOOL)) && isAdded(phrase);
        error(
                Code.TYPE_MISMATCH,
                role + " must be " + wanted + ", but " + quote(phrase) + " is " + TypeNames.describe(actual, notation)
                        + (counts ? "; to count it, write (if " + quote(phrase) + " then 1 else 0)" : ""),
                phrase);
    }

    private static boolean isAdded(EObject phrase) {
        EObject outer = phrase.eContainer();
        return outer instanceof Group
                ? isAdded(outer)
                : outer instanceof Assignment update
                        ? update.getUpdate() != null && phrase.equals(update.getValue())
                        : outer instanceof Binary sum
                                && List.of(BinaryOperator.PLUS, BinaryOperator.MINUS, BinaryOperator.TIMES)
                                        .contains(sum.getOperator());
    }

    /** Tells whether the call has as many arguments as the function takes, and if not reports that. */
    boolean checkArguments(BuiltinFunction function, Application call) {
        int given = call.getArguments().size();
        if (!function.takes(given)) {
            error(
                    Code.ARGUMENT_COUNT,
                    function.word() + " takes " + TypeNames.count(function.fewestArguments(), "argument") + ", as in "
                            + function.example() + ", but is given " + given,
                    call);
        }
        return function.takes(given);
    }

    /** The phrase's text, if it is short. */
    String quote(Phrase phrase) {
        return places.excerpt(phrase).map(text -> text.replaceFirst(";$", "")).orElse("this");
    }

    /** Reports the name if it is not declared. */
    Optional<Declaration> target(Reference reference) {
        Declaration target = reference.getTarget();
        if (target != null) {
            return Optional.of(target);
        }
        String name = Places.spelling(reference);
        if (Stream.<EObject>iterate(reference, Objects::nonNull, EObject::eContainer)
                .anyMatch(outer -> outer instanceof Definition definition && name.equals(definition.getName()))) {
            error(
                    Code.RECURSION,
                    name + " cannot be used in its own definition: the language has no recursion, so write a loop",
                    reference);
        } else {
            error(
                    Code.UNDECLARED,
                    name + " is not declared"
                            + ForeignWords.adviceFor(name, notation)
                                    .map(advice -> "; " + advice)
                                    .orElse(""),
                    reference);
        }
        return Optional.empty();
    }

    /** Tells whether the phrase is a comparison that was meant to assign, and if so reports that. */
    boolean reportComparisonAsCommand(Phrase phrase) {
        if (!(phrase instanceof Binary binary
                && binary.getOperator() == BinaryOperator.EQUAL
                && (binary.getLeft() instanceof Reference || binary.getLeft() instanceof Element))) {
            return false;
        }
        error(
                Code.COMPARISON_AS_COMMAND,
                "this compares, but " + notation.choose("a command", "a statement") + " is needed; to assign, write "
                        + notation.choose(":=", "="),
                places.of(binary, ModelPackage.Literals.BINARY__OPERATOR));
        return true;
    }
}
