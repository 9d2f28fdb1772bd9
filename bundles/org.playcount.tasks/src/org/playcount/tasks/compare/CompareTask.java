package org.playcount.tasks.compare;

import com.google.gson.JsonObject;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;
import org.playcount.analysis.observer.EquivalenceAnalysis;
import org.playcount.analysis.results.Bounds;
import org.playcount.analysis.results.Equivalence;
import org.playcount.analysis.results.Interim;
import org.playcount.analysis.results.Safety;
import org.playcount.base.Budget;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.term.BaseType;
import org.playcount.games.term.SourceRange;
import org.playcount.ia.source.Code;
import org.playcount.ia.source.Problem;
import org.playcount.ia.source.Program;
import org.playcount.ia.source.SourceFiles;
import org.playcount.render.EquivalenceJson;
import org.playcount.render.EquivalenceText;
import org.playcount.render.Overrides;
import org.playcount.render.sheet.ObserverSections;
import org.playcount.render.sheet.Section;
import org.playcount.tasks.CompiledProgram;
import org.playcount.tasks.Interruptions;
import org.playcount.tasks.Neighbours;
import org.playcount.tasks.Preconditions;
import org.playcount.tasks.Report;
import org.playcount.tasks.RunSettings;
import org.playcount.tasks.Task;
import org.playcount.tasks.Tasks;
import org.playcount.tasks.safety.SafetyTask;

/**
 * Decides whether a program is equivalent to another, or to itself with other constants.
 *
 * @param shared values for each of the two that has such a constant
 * @param calls how often an undefined function may use its arguments in a call; if empty, any number of times
 */
public record CompareTask(
        Other other, Map<String, String> shared, Map<String, String> left, Map<String, String> right, OptionalInt calls)
        implements Task<CompareResult> {
    /** The right program, by the name that reports give it. Without a reader it is the left one's text. */
    public record Other(String name, Optional<Neighbours> reader) {
        public static final Other SAME_TEXT = new Other("the same text", Optional.empty());

        Report<Program> read(Program left) {
            try {
                return Report.of(left, reader.isPresent() ? reader.get().read(name) : left);
            } catch (SourceFiles.UnreadableException unreadable) {
                return Report.error(
                        left,
                        Code.UNREADABLE,
                        name + " cannot be compared: " + unreadable.getMessage(),
                        SourceRange.NOWHERE);
            }
        }
    }

    /** A task with which the debugger follows a play of one of the two programs. */
    public CompareTask alone(CompiledProgram program) {
        return new CompareTask(Other.SAME_TEXT, Map.of(), program.overrides(), Map.of(), calls);
    }

    @Override
    public RunSettings settings() {
        return new RunSettings(left, OptionalInt.empty(), calls, OptionalInt.empty());
    }

    @Override
    public Bounds bounds(Automaton automaton) {
        return new Bounds(OptionalInt.empty(), calls.orElse(Bounds.ANY_CALLS));
    }

    @Override
    public Report<CompareResult> run(Program program, Budget budget) {
        if (shared.isEmpty()) {
            return Task.super.run(program, budget);
        }
        return other.read(program).then(second -> {
            Map<String, String> ofLeft = new LinkedHashMap<>();
            Map<String, String> ofRight = new LinkedHashMap<>();
            shared.forEach((name, value) -> {
                boolean isRights = hasConstant(second, name, value);
                // A name that neither has is reported with the left one.
                if (!isRights || hasConstant(program, name, value)) {
                    ofLeft.put(name, value);
                }
                if (isRights) {
                    ofRight.put(name, value);
                }
            });
            ofLeft.putAll(left);
            ofRight.putAll(right);
            return new CompareTask(other, Map.of(), ofLeft, ofRight, calls).run(program, budget);
        });
    }

    /** An unknown length or a feature counts as a constant once it is set. */
    private static boolean hasConstant(Program program, String name, String value) {
        return Stream.of(Map.<String, String>of(), Map.of(name, value))
                .flatMap(set -> Tasks.check(program, set).result().stream())
                .anyMatch(checked -> checked.typing().orElseThrow().constants().containsKey(name));
    }

    @Override
    public Report<CompareResult> analyse(
            CompiledProgram compiled, Budget budget, Interim<Report<CompareResult>> interim) {
        Program program = compiled.program();
        return comparable(compiled)
                .then(own -> other.read(program))
                .then(second -> asOthers(
                        program, Tasks.compile(second, right, true, budget).then(this::comparable)))
                .then(second -> {
                    List<Problem> errors = new ArrayList<>(Signatures.mismatches(compiled, second, other.name));
                    EquivalenceAnalysis analysis = new EquivalenceAnalysis(
                            compiled.automaton(),
                            second.automaton(),
                            calls,
                            (product, time) -> verdictOn(product, time, budget),
                            budget);
                    Function<CompiledProgram, List<Problem>> tooWide = side -> Preconditions.tooWideToSee(
                            analysis.tooWideIn(side.automaton()),
                            "; only terms without coins and other hidden draws can be compared on such inputs");
                    errors.addAll(tooWide.apply(compiled));
                    errors.addAll(
                            errors.isEmpty()
                                    ? asOthers(program, Report.without(second.program(), tooWide.apply(second)))
                                            .problems()
                                    : List.of());
                    if (!errors.isEmpty()) {
                        return Report.without(program, errors);
                    }
                    Function<Equivalence, Report<CompareResult>> report =
                            found -> Report.of(program, new CompareResult(compiled, second, found))
                                    .with(found.interruption().stream()
                                            .map(stop -> Interruptions.problem(stop, "; the verdict is unknown")));
                    budget.announce("comparing the plays");
                    return report.apply(analysis.run(interim.through(report)));
                });
    }

    private Report<CompiledProgram> comparable(CompiledProgram compiled) {
        if (compiled.automaton().type().result().kind() == BaseType.Kind.VAR) {
            return Report.error(
                    compiled.program(),
                    Code.NO_RELIABILITY,
                    "a variable cannot be compared; pass it to an undefined function, as in p(x)",
                    compiled.automaton().range());
        }
        return calls.orElse(0) > Bounds.MOST_CALLS
                ? Report.error(
                        compiled.program(),
                        Code.TOO_LARGE,
                        "calls may be at most " + Bounds.MOST_CALLS + ", or be left out for any number",
                        SourceRange.NOWHERE)
                : Preconditions.checkLengths(compiled);
    }

    /** A report has one program, so the other's errors name their place in words. */
    private <T> Report<T> asOthers(Program program, Report<T> report) {
        return new Report<>(
                program,
                report.problems().stream()
                        .filter(problem -> !Report.isAdvice(problem))
                        .map(problem -> new Problem(
                                problem.severity(),
                                problem.code(),
                                "in " + other.name
                                        + (problem.range().end() == 0
                                                ? ""
                                                : ", " + problem.range().lineInWords()) + ": " + problem.message(),
                                SourceRange.NOWHERE))
                        .toList(),
                report.result());
    }

    private Safety verdictOn(Automaton product, Duration time, Budget budget) {
        return SafetyTask.verdictOn(
                product, calls, new Budget(time, budget::isOver, status -> {}, budget.thresholds()));
    }

    @Override
    public String title() {
        return "Comparison";
    }

    @Override
    public String text(CompareResult result) {
        return EquivalenceText.of(result.equivalence(), method(result));
    }

    @Override
    public JsonObject ownJson(CompareResult result) {
        JsonObject json = EquivalenceJson.of(result.equivalence());
        JsonObject second = new JsonObject();
        second.addProperty("file", other.name);
        json.add("other", Overrides.addTo(second, result.right().overrides()));
        return json;
    }

    @Override
    public String method(CompareResult result) {
        return "against " + Overrides.heading(other.name, result.right().overrides()) + "; "
                + EquivalenceText.settings(result.equivalence());
    }

    @Override
    public List<Section> sections(CompareResult result) {
        return ObserverSections.of(result.equivalence());
    }
}
