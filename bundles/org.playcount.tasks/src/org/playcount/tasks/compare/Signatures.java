package org.playcount.tasks.compare;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.playcount.games.term.Judgement;
import org.playcount.games.term.SourceRange;
import org.playcount.games.term.Term;
import org.playcount.games.term.Type;
import org.playcount.ia.source.Code;
import org.playcount.ia.source.Problem;
import org.playcount.ia.typing.TypeNames;
import org.playcount.tasks.CompiledProgram;

/** Checks that two terms can stand in the same contexts. */
final class Signatures {
    private Signatures() {}

    /** An error in the left program for each type that differs. */
    static List<Problem> mismatches(CompiledProgram left, CompiledProgram right, String otherName) {
        List<Problem> errors = new ArrayList<>();
        BiFunction<Type, Type, String> contrast = (own, other) -> TypeNames.spell(own, left.notation()) + " here, but "
                + TypeNames.spell(other, left.notation()) + " in " + otherName;
        Type own = left.automaton().type();
        Type other = right.automaton().type();
        if (!own.parameters().equals(other.parameters())
                || !own.result().fits(other.result())
                || !other.result().fits(own.result())) {
            errors.add(Problem.error(
                    Code.TYPE_MISMATCH,
                    "only terms of one type can be compared; the term is " + contrast.apply(own, other),
                    SourceRange.NOWHERE));
        }
        for (Judgement.Free input : left.judgement().context()) {
            String name = input.binder().name();
            right.judgement().context().stream()
                    .filter(namesake -> namesake.binder().name().equals(name))
                    .filter(namesake -> !namesake.type().equals(input.type())
                            || !lengthOf(namesake).equals(lengthOf(input)))
                    .forEach(namesake -> errors.add(Problem.error(
                            Code.TYPE_MISMATCH,
                            "inputs of one name must have one type; " + name
                                    + (namesake.type().equals(input.type())
                                            ? " has another length in " + otherName
                                            : " is " + contrast.apply(input.type(), namesake.type())),
                            input.binder().range())));
        }
        return errors;
    }

    private static Optional<BigInteger> lengthOf(Judgement.Free input) {
        return input.length() instanceof Term.Literal literal ? Optional.of(literal.value()) : Optional.empty();
    }
}
