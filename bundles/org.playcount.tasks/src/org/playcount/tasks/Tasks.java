package org.playcount.tasks;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.playcount.base.Budget;
import org.playcount.base.DeepStack;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.construction.GameSemantics;
import org.playcount.games.construction.TooLargeException;
import org.playcount.games.term.Judgement;
import org.playcount.games.term.SourceRange;
import org.playcount.ia.Language;
import org.playcount.ia.source.Code;
import org.playcount.ia.source.Problem;
import org.playcount.ia.source.Program;
import org.playcount.ia.validation.CheckedProgram;
import org.playcount.render.AutomatonFormat;
import org.playcount.render.graph.LabelStyle;

/** The stages that tasks share, for any thread: checking a program, and building and drawing its automaton. */
public final class Tasks {
    private Tasks() {}

    public static Report<CheckedProgram> check(Program program, Map<String, String> constants) {
        return Watchdog.guarded(program, () -> {
            CheckedProgram checked = Language.check(program, constants);
            boolean correct = checked.problems().stream().noneMatch(Problem::isError);
            return new Report<>(
                    program,
                    Stream.concat(checked.problems().stream(), checked.libraryProblems().stream())
                            .toList(),
                    Optional.of(checked).filter(any -> correct));
        });
    }

    public static Report<Automaton> automaton(Program program, Map<String, String> constants, Budget budget) {
        return Watchdog.run(
                program,
                budget,
                interim -> compile(program, constants, false, budget).map(CompiledProgram::automaton));
    }

    /** The one way from a program to its automaton. {@link Task#readsResult} explains the flag. */
    public static Report<CompiledProgram> compile(
            Program program, Map<String, String> constants, boolean readsResult, Budget budget) {
        return check(program, constants)
                .map(checked -> readsResult ? checked.readingResult() : checked)
                .then(checked -> DeepStack.call(() -> build(program, checked, constants.keySet(), budget)));
    }

    /** The second half of {@link #compile}, for a program without errors. Recurses as deeply as the program nests. */
    public static Report<CompiledProgram> build(
            Program program, CheckedProgram checked, Set<String> overridden, Budget budget) {
        if (checked.isLibrary()) {
            return Report.error(
                    program,
                    Code.LIBRARY,
                    "this is a library, which has no term to run; import it into a program, which has the turnstile |- and then a term",
                    SourceRange.NOWHERE);
        }
        budget.announce("building the automaton");
        Judgement judgement = checked.judgement().orElseThrow();
        Map<String, String> constants = checked.typing().orElseThrow().constants();
        Map<String, String> overrides = new LinkedHashMap<>(constants);
        overrides.keySet().retainAll(overridden);
        overrides.replaceAll((name, value) -> value.replace("tt", "true").replace("ff", "false"));
        try {
            return Watchdog.stage(
                            program,
                            budget,
                            "the automaton was built",
                            () -> GameSemantics.automatonOf(judgement, budget))
                    .map(built ->
                            new CompiledProgram(program, checked.notation(), judgement, built, constants, overrides));
        } catch (TooLargeException tooLarge) {
            SourceRange term = judgement.term().range();
            return Report.error(
                    program, Code.TOO_LARGE, requireNonNull(tooLarge.getMessage()), term.endingAt(term.offset() + 1));
        }
    }

    public static Report<String> write(
            Program program, Automaton automaton, AutomatonFormat format, LabelStyle style, Budget budget) {
        return format.refusal(automaton, style)
                .map(refusal -> refusal + "; DOT and short labels have no such limit")
                .map(message -> Report.<String>error(program, Code.TOO_LARGE, message, SourceRange.NOWHERE))
                .orElseGet(() -> layOut(program, budget, () -> format.write(automaton, style, budget)));
    }

    /** Does some of the work of drawing an automaton, within the budget. */
    public static <T> Report<T> layOut(Program program, Budget budget, Supplier<T> work) {
        return Watchdog.run(
                program, budget, interim -> Watchdog.stage(program, budget, "the automaton was laid out", work));
    }
}
