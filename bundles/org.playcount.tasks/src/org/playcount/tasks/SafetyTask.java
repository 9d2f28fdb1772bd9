package org.playcount.tasks;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.playcount.analysis.results.Safety;
import org.playcount.base.Progress;
import org.playcount.games.automaton.Automaton;
import org.playcount.ia.source.Code;
import org.playcount.ia.source.Problem;
import org.playcount.ia.validation.CheckedProgram;
import org.playcount.safety.SafetyAnalysis;

/** The way from a file's text to a safety verdict. The only user of the safety bundle, which may not be installed. */
public final class SafetyTask {
    private static final String NEEDS =
            "Z3 needs Linux with glibc 2.34 and the libstdc++ of GCC 12, macOS 13, or Windows on x86, or later ones, and a temporary folder from which libraries may run";

    private SafetyTask() {}

    /** Of the bounds, only the settings' calls count. */
    public static Report<Decided> run(String text, RunSettings settings, Progress progress) {
        return Supervision.run(
                text,
                progress,
                () -> Tasks.check(text, settings.constants())
                        .then(checked -> Tasks.automaton(checked, progress)
                                .then(automaton -> decide(checked, automaton, settings.calls(), progress))));
    }

    private static Report<Decided> decide(
            CheckedProgram checked, Automaton automaton, OptionalInt calls, Progress progress) {
        Safety safety;
        List<Problem> problems = new ArrayList<>();
        try {
            safety = SafetyAnalysis.analyse(automaton, calls, progress);
            safety.interruption().ifPresent(cause -> problems.add(Tasks.problem(cause, "; the verdict is unknown")));
        } catch (LinkageError missing) {
            String reason = whatIsMissing(missing);
            safety = new Safety(new Safety.Unknown(reason, 0, List.of()), calls, Optional.empty());
            problems.add(
                    Problem.error(Code.SOLVER_MISSING, reason, checked.source().range(0, 0)));
        }
        return new Report<>(
                checked.source(),
                problems,
                Optional.of(
                        new Decided(automaton, checked.typing().orElseThrow().constants(), safety)));
    }

    private static String whatIsMissing(LinkageError error) {
        if (error.getCause() instanceof ClassNotFoundException) {
            return "the safety check needs the feature Playcount Safety, which brings the Z3 solver and is not installed";
        }
        return "the safety check needs the Z3 solver, which could not be loaded on " + System.getProperty("os.name")
                + " (" + System.getProperty("os.arch") + "): "
                + requireNonNullElse(error.getCause(), error).getMessage() + ". " + NEEDS;
    }
}
