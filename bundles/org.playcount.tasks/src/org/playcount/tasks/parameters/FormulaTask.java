package org.playcount.tasks.parameters;

import com.google.gson.JsonObject;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.playcount.analysis.FormulaAnalysis;
import org.playcount.analysis.ReliabilityAnalysis;
import org.playcount.analysis.engine.Query;
import org.playcount.analysis.results.EngineChoice;
import org.playcount.analysis.results.Formulas;
import org.playcount.analysis.results.Interim;
import org.playcount.analysis.results.Reliability;
import org.playcount.analysis.results.Totals;
import org.playcount.base.Budget;
import org.playcount.games.term.Duals;
import org.playcount.games.term.RatioConstant;
import org.playcount.games.term.SourceRange;
import org.playcount.ia.source.Code;
import org.playcount.ia.source.Problem;
import org.playcount.ia.source.Program;
import org.playcount.render.FormulaText;
import org.playcount.render.ParametersJson;
import org.playcount.render.sheet.ParameterSections;
import org.playcount.render.sheet.Section;
import org.playcount.tasks.CompiledProgram;
import org.playcount.tasks.Interruptions;
import org.playcount.tasks.Report;
import org.playcount.tasks.RunSettings;
import org.playcount.tasks.Task;
import org.playcount.tasks.Tasks;

/**
 * Gives a program's figures as functions of some ratio constants, and checks each against an ordinary run at a point.
 *
 * @param names if there are none, all ratio constants that are not computed from others
 */
public record FormulaTask(RunSettings settings, List<String> names, FormulaText.Style style, EngineChoice engine)
        implements Task<FormulaResult> {
    private static final int CHECKED_DIGITS = 9;

    @Override
    public Report<FormulaResult> analyse(
            CompiledProgram compiled, Budget budget, Interim<Report<FormulaResult>> interim) {
        Program program = compiled.program();
        return Parametrisation.of(compiled, settings.constants(), bounds(compiled.automaton()), budget)
                .then(parametric -> constantsNamed(
                                compiled, parametric.program().constants())
                        .then(constants -> {
                            FormulaAnalysis analysis = new FormulaAnalysis(constants, parametric.query(), engine);
                            return Parametrisation.attempt(
                                            program,
                                            budget,
                                            () -> " before there were formulas",
                                            analysis::bottleneck,
                                            () -> Report.of(program, analysis.totals(budget)))
                                    .then(totals -> {
                                        // The result's formula may need endlessly many states, so it must leave time to
                                        // check the others.
                                        Budget half =
                                                budget.fork(budget.timeLeft().dividedBy(2), spent -> false);
                                        Report<Formulas> all = Parametrisation.attempt(
                                                program,
                                                half,
                                                () -> ", so the result has no formula",
                                                analysis::bottleneck,
                                                () -> Report.of(program, analysis.withResult(totals, half)));
                                        budget.join(half);
                                        return checked(compiled, all.result().orElse(totals), budget)
                                                .with(all.problems().stream()
                                                        .map(problem -> problem.isError()
                                                                ? Problem.warning(
                                                                        problem.code(),
                                                                        "the result has no formula, since "
                                                                                + problem.message(),
                                                                        problem.range())
                                                                : problem));
                                    });
                        }));
    }

    private Report<List<RatioConstant>> constantsNamed(CompiledProgram compiled, List<RatioConstant> constants) {
        Duals duals = new Duals(Map.of());
        Map<String, RatioConstant> ratios = constants.stream()
                .filter(constant -> compiled.constants().containsKey(constant.name()))
                .collect(Collectors.toMap(
                        RatioConstant::name, constant -> constant, (first, second) -> first, LinkedHashMap::new));
        List<String> wanted = names.isEmpty()
                ? ratios.values().stream()
                        .filter(constant -> duals.named(constant).slopes().size() == 1)
                        .map(RatioConstant::name)
                        .toList()
                : names.stream().distinct().toList();
        List<String> faults = wanted.isEmpty()
                ? List.of(
                        "the program has no ratio constant that could stay a name; declare a chance as in const p = 0.1")
                : wanted.stream()
                        .filter(name -> !ratios.containsKey(name))
                        .map(name -> whyNoName(name, compiled.constants().get(name)))
                        .toList();
        return faults.isEmpty()
                ? Report.of(compiled.program(), wanted.stream().map(ratios::get).toList())
                : Report.without(
                        compiled.program(),
                        faults.stream()
                                .map(fault -> Problem.error(Code.NO_FORMULA, fault, SourceRange.NOWHERE))
                                .toList());
    }

    private static String whyNoName(String name, @Nullable String value) {
        if (value == null) {
            return "the program has no constant named " + name;
        }
        return value.startsWith("[")
                ? name + " is a table; give the entries that matter constants of their own, and name those"
                : name
                        + " is not a ratio, so the program may use it outside a chance, and it cannot stay a name; sweep it, or if it is only a chance, declare it as const "
                        + name + " : prob";
    }

    /** No formula is given unless a run at its point bears it out. One that a limit stops may still do so for the totals. */
    private Report<FormulaResult> checked(CompiledProgram compiled, Formulas formulas, Budget budget) {
        Program program = compiled.program();
        Map<String, String> constants = new LinkedHashMap<>(settings.constants());
        formulas.point().forEach((name, value) -> constants.put(name, value.spelt()));
        boolean isOwnPoint = formulas.names().stream()
                .allMatch(name ->
                        Objects.equals(constants.get(name), compiled.constants().get(name)));
        Report<CompiledProgram> there =
                isOwnPoint ? Report.of(program, compiled) : Tasks.compile(program, constants, true, budget);
        return new Report<>(
                        program,
                        there.problems().stream()
                                .filter(problem -> !Report.isAdvice(problem))
                                .toList(),
                        there.result())
                .then(atPoint -> {
                    Reliability run = ReliabilityAnalysis.totals(
                            new Query(
                                    atPoint.automaton(), formulas.bounds().withDigits(OptionalInt.of(CHECKED_DIGITS))),
                            EngineChoice.AUTO,
                            budget);
                    formulas.checkAgainst(run);
                    return run.interruption()
                            .map(stop -> new Report<>(
                                    program,
                                    List.of(Interruptions.problem(
                                            stop, " before all formulas were checked; those are left out")),
                                    Optional.of(new FormulaResult(compiled, formulas.ofTotals()))
                                            .filter(any -> run.totals().grey().compareTo(Totals.NEGLIGIBLE) <= 0)))
                            .orElseGet(() -> Report.of(program, new FormulaResult(compiled, formulas)));
                });
    }

    @Override
    public String title() {
        return "Formulas";
    }

    @Override
    public String text(FormulaResult result) {
        return FormulaText.of(result.formulas(), style);
    }

    @Override
    public JsonObject ownJson(FormulaResult result) {
        return ParametersJson.of(result.formulas(), style);
    }

    @Override
    public String method(FormulaResult result) {
        return FormulaText.settings(result.formulas());
    }

    @Override
    public List<Section> sections(FormulaResult result) {
        return ParameterSections.of(result.formulas());
    }
}
