package org.playcount.tasks;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.playcount.analysis.results.Bounds;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.automaton.Input;
import org.playcount.games.automaton.Step;
import org.playcount.games.automaton.UnknownLength;
import org.playcount.games.term.BaseType;
import org.playcount.games.term.Binder;
import org.playcount.games.term.Type;
import org.playcount.ia.source.Code;
import org.playcount.ia.source.Problem;
import org.playcount.ia.syntax.Notation;
import org.playcount.ia.typing.TypeNames;

/** Why a correct program may still have no reliability. */
final class Refusals {
    private Refusals() {}

    static List<Problem> of(Automaton automaton, Bounds bounds, Notation notation) {
        Set<Problem> problems = new LinkedHashSet<>();
        if (automaton.type().result().kind() == BaseType.Kind.VAR) {
            return List.of(Problem.error(
                    Code.NO_RELIABILITY,
                    "a variable has an automaton but no reliability; to read it, end the file with : "
                            + TypeNames.spell(
                                    new Type(
                                            automaton.type().parameters(),
                                            automaton.type().result().as(BaseType.Kind.EXP)),
                                    notation),
                    automaton.range()));
        }
        for (UnknownLength length : automaton.unknowns()) {
            Binder unknown = length.binder();
            problems.add(Problem.error(
                    Code.UNKNOWN_LENGTH,
                    "the array length " + unknown.name() + " has no value, so nothing can be counted; "
                            + notation.choose(
                                    "declare it, as in const " + unknown.name() + " = 10;",
                                    "write a number in its place,")
                            + " or set it for the run",
                    unknown.range()));
        }
        for (Input input : automaton.inputs()) {
            if (input.domain() == null) {
                problems.add(Problem.error(
                        Code.UNBOUNDED_INPUT,
                        input.owner().name()
                                + " can give any integer, so its values cannot be counted; give its int a domain, as in "
                                + notation.choose("int[100] or int[1..6]", "int$100"),
                        input.owner().range()));
            }
        }
        if (bounds.calls() > Bounds.MOST_CALLS) {
            automaton.transitions().stream()
                    .flatMap(transition -> transition.steps().stream())
                    .filter(Step.Call.class::isInstance)
                    .findFirst()
                    .ifPresent(call -> problems.add(Problem.error(
                            Code.TOO_LARGE,
                            "calls is " + bounds.calls() + ", but may be at most " + Bounds.MOST_CALLS,
                            call.range())));
        }
        return List.copyOf(problems);
    }
}
