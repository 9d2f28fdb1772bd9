package org.playcount.tasks.safety;

import static java.util.Objects.requireNonNullElse;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;
import org.playcount.analysis.results.Bounds;
import org.playcount.analysis.results.Interim;
import org.playcount.analysis.results.Safety;
import org.playcount.base.Budget;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.term.SourceRange;
import org.playcount.ia.source.Code;
import org.playcount.ia.source.Problem;
import org.playcount.render.SafetyJson;
import org.playcount.render.SafetyText;
import org.playcount.render.sheet.SafetySections;
import org.playcount.render.sheet.Section;
import org.playcount.safety.SafetyAnalysis;
import org.playcount.tasks.CompiledProgram;
import org.playcount.tasks.Interruptions;
import org.playcount.tasks.Report;
import org.playcount.tasks.RunSettings;
import org.playcount.tasks.Task;

/**
 * Decides whether a program can fail at all. It is the only user of the safety bundle, which may not be installed.
 *
 * @param calls how often an undefined function may use its arguments in a call; if empty, any number of times
 */
public record SafetyTask(Map<String, String> constants, OptionalInt calls) implements Task<SafetyResult> {
    private static final String NEEDS =
            "Z3 needs Linux with glibc 2.34 and the libstdc++ of GCC 12, macOS 13, or Windows on x86, or later ones, and a temporary folder from which libraries may run";

    @Override
    public RunSettings settings() {
        return new RunSettings(constants, OptionalInt.empty(), calls, OptionalInt.empty());
    }

    @Override
    public Bounds bounds(Automaton automaton) {
        return new Bounds(OptionalInt.empty(), calls.orElse(Bounds.ANY_CALLS));
    }

    @Override
    public boolean readsResult() {
        return false;
    }

    @Override
    public Report<SafetyResult> analyse(
            CompiledProgram compiled, Budget budget, Interim<Report<SafetyResult>> interim) {
        Function<Safety, Report<SafetyResult>> report =
                found -> Report.of(compiled.program(), new SafetyResult(compiled, found))
                        .with(found.interruption().stream()
                                .map(stop -> Interruptions.problem(stop, "; the verdict is unknown")));
        budget.announce("the solver Z3");
        try {
            return report.apply(SafetyAnalysis.analyse(compiled.automaton(), calls, budget, interim.through(report)));
        } catch (LinkageError missing) {
            String reason = whatIsMissing(missing);
            return report.apply(new Safety(new Safety.Unknown(reason, 0, List.of()), calls, Optional.empty()))
                    .with(Stream.of(Problem.error(Code.SOLVER_MISSING, reason, SourceRange.NOWHERE)));
        }
    }

    /** For another analysis, which has made an automaton of its own. Without the solver the verdict is unknown. */
    public static Safety verdictOn(Automaton automaton, OptionalInt calls, Budget budget) {
        try {
            return SafetyAnalysis.analyse(automaton, calls, budget);
        } catch (LinkageError missing) {
            return new Safety(new Safety.Unknown(whatIsMissing(missing), 0, List.of()), calls, Optional.empty());
        }
    }

    private static String whatIsMissing(LinkageError error) {
        if (error.getCause() instanceof ClassNotFoundException) {
            return "the safety check needs the feature Playcount Safety, which brings the Z3 solver and is not installed";
        }
        return "the safety check needs the Z3 solver, which could not be loaded on " + System.getProperty("os.name")
                + " (" + System.getProperty("os.arch") + "): "
                + requireNonNullElse(error.getCause(), error).getMessage() + ". " + NEEDS;
    }

    @Override
    public String text(SafetyResult result) {
        return SafetyText.of(result.safety());
    }

    @Override
    public JsonObject ownJson(SafetyResult result) {
        return SafetyJson.of(result.safety());
    }

    @Override
    public String method(SafetyResult result) {
        return SafetyText.settings(result.safety());
    }

    @Override
    public String title() {
        return "Safety";
    }

    @Override
    public List<Section> sections(SafetyResult result) {
        return SafetySections.of(result.safety(), result::codeAt);
    }
}
