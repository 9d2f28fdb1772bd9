package org.playcount.tasks;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.playcount.analysis.results.Bounds;
import org.playcount.base.numbers.Integers;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.automaton.Input;
import org.playcount.games.automaton.Step;
import org.playcount.games.term.BaseType;
import org.playcount.games.term.Type;
import org.playcount.ia.source.Code;
import org.playcount.ia.source.Problem;
import org.playcount.ia.syntax.Notation;
import org.playcount.ia.typing.TypeNames;

/** Checks what a correct program needs in order to have probabilities: a finite domain for each input, above all. */
public final class Preconditions {
    private Preconditions() {}

    /** The bounds to analyse with, or else an error for each precondition that fails. */
    public static Report<Bounds> check(CompiledProgram compiled, Bounds bounds) {
        Automaton automaton = compiled.automaton();
        Notation notation = compiled.notation();
        Type type = automaton.type();
        if (type.result().kind() == BaseType.Kind.VAR) {
            Type read = new Type(type.parameters(), type.result().as(BaseType.Kind.EXP));
            String message = "a variable has an automaton but no reliability; to read it, end the file with : "
                    + TypeNames.spell(read, notation);
            return Report.error(compiled.program(), Code.NO_RELIABILITY, message, automaton.range());
        }
        Set<Problem> errors = new LinkedHashSet<>(checkLengths(compiled).problems());
        for (Input input : automaton.inputs()) {
            if (input.domain() == null) {
                String message = input.owner().name()
                        + " can give any integer, so its values cannot be counted; give its int a domain, as in "
                        + notation.choose("int[100] or int[1..6]", "int$100");
                errors.add(Problem.error(
                        Code.UNBOUNDED_INPUT, message, input.owner().range()));
            }
        }
        if (bounds.calls() > Bounds.MOST_CALLS) {
            String message = "calls is " + bounds.calls() + ", but may be at most " + Bounds.MOST_CALLS;
            automaton.transitions().stream()
                    .flatMap(transition -> transition.steps().stream())
                    .filter(Step.Call.class::isInstance)
                    .findFirst()
                    .ifPresent(call -> errors.add(Problem.error(Code.TOO_LARGE, message, call.range())));
        }
        return new Report<>(
                compiled.program(), List.copyOf(errors), Optional.of(bounds).filter(any -> errors.isEmpty()));
    }

    /** For an analysis in a random context: an info at each input that the context could choose. */
    public static List<Problem> drawnChoices(CompiledProgram compiled) {
        String drawn = " is drawn uniformly here; the best and the worst case (extremes) let the context choose it";
        return compiled.automaton().inputs().stream()
                .filter(input -> input.profile().chosen())
                .map(Input::owner)
                .distinct()
                .map(owner ->
                        new Problem(Problem.Severity.INFO, Code.CHOICE_DRAWN, owner.name() + drawn, owner.range()))
                .toList();
    }

    /** An error at the declaration of each input, whose values the context sees but which are too many to try. */
    public static List<Problem> tooWideToSee(List<Input> inputs, String advice) {
        return inputs.stream()
                .map(input -> Problem.error(
                        Code.WIDE_CHOICE,
                        "the context sees each value of " + input.owner().name() + ", and its "
                                + (input.domain() == null ? "endlessly many" : Integers.abbreviated(input.values()))
                                + " values are too many to try" + advice,
                        input.owner().range()))
                .distinct()
                .toList();
    }

    /** The program, or else an error for each array whose length has no value. */
    public static Report<CompiledProgram> checkLengths(CompiledProgram compiled) {
        List<Problem> errors = compiled.automaton().unknowns().stream()
                .map(length -> {
                    String name = length.binder().name();
                    String message = "the array length " + name + " has no value, so nothing can be counted; "
                            + compiled.notation()
                                    .choose(
                                            "declare it, as in const " + name + " = 10;",
                                            "write a number in its place,")
                            + " or set it for the run";
                    return Problem.error(
                            Code.UNKNOWN_LENGTH, message, length.binder().range());
                })
                .toList();
        return new Report<>(compiled.program(), errors, Optional.of(compiled).filter(any -> errors.isEmpty()));
    }
}
