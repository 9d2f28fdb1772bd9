package org.playcount.tasks.parameters;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.playcount.analysis.SensitivityAnalysis;
import org.playcount.analysis.results.EngineChoice;
import org.playcount.analysis.results.Interim;
import org.playcount.analysis.results.Sensitivity;
import org.playcount.base.Budget;
import org.playcount.games.term.BaseType;
import org.playcount.games.term.SourceRange;
import org.playcount.ia.source.Code;
import org.playcount.ia.source.Program;
import org.playcount.render.ParametersJson;
import org.playcount.render.SensitivityText;
import org.playcount.render.sheet.ParameterSections;
import org.playcount.render.sheet.Section;
import org.playcount.tasks.CompiledProgram;
import org.playcount.tasks.Interruptions;
import org.playcount.tasks.Report;
import org.playcount.tasks.RunSettings;
import org.playcount.tasks.Task;

/** Ranks a program's ratio constants and coins by how much one figure depends on each. */
public record SensitivityTask(RunSettings settings, Sensitivity.Subject subject, EngineChoice engine)
        implements Task<SensitivityResult> {
    private static final String ONLY_BOUNDS =
            ", so the derivatives are bounds and not exact; asking for a number of digits may avoid the wait";

    @Override
    public Report<SensitivityResult> analyse(
            CompiledProgram compiled, Budget budget, Interim<Report<SensitivityResult>> interim) {
        Program program = compiled.program();
        BaseType type = compiled.automaton().type().result();
        if ((subject == Sensitivity.Subject.MEAN && !type.isInteger())
                || (subject == Sensitivity.Subject.TRUE && (!type.hasValue() || type.isInteger()))) {
            return Report.error(
                    program,
                    Code.NO_FIGURE,
                    "this program has no figure " + subject.id() + ", since its result is not "
                            + (subject == Sensitivity.Subject.MEAN ? "an integer" : "a boolean"),
                    SourceRange.NOWHERE);
        }
        Function<Sensitivity, Report<SensitivityResult>> report =
                found -> Report.of(program, new SensitivityResult(compiled, found));
        Interim<Sensitivity> bounds = known -> interim.offer(
                stop -> report.apply(known.apply(stop)).with(Stream.of(Interruptions.problem(stop, ONLY_BOUNDS))));
        return Parametrisation.of(compiled, settings.constants(), bounds(compiled.automaton()), budget)
                .then(parametric -> {
                    SensitivityAnalysis analysis =
                            new SensitivityAnalysis(parametric.program(), parametric.query(), subject, budget);
                    Report<SensitivityResult> done = Parametrisation.attempt(
                            program,
                            budget,
                            () -> analysis.soFar().isPresent() ? ONLY_BOUNDS : " before there were derivatives",
                            () -> analysis.soFar().isPresent() ? "" : analysis.bottleneck(),
                            () -> analysis.run(engine, bounds)
                                    .map(report)
                                    .orElseGet(() -> Report.error(
                                            program,
                                            Code.NO_FIGURE,
                                            subject == Sensitivity.Subject.MEAN
                                                    ? "no run succeeds, so there is no mean"
                                                    : "every run is rejected by an assume, so there is no figure given not rejected",
                                            SourceRange.NOWHERE)));
                    return analysis.soFar()
                            .filter(any -> done.wasInterrupted())
                            .map(known -> report.apply(known).with(done.problems().stream()))
                            .orElse(done);
                });
    }

    @Override
    public String title() {
        return "Sensitivity";
    }

    @Override
    public String text(SensitivityResult result) {
        return SensitivityText.of(result.sensitivity());
    }

    @Override
    public JsonObject ownJson(SensitivityResult result) {
        return ParametersJson.of(result.sensitivity(), result.compiled().program()::columnOf);
    }

    @Override
    public String method(SensitivityResult result) {
        return SensitivityText.settings(result.sensitivity());
    }

    @Override
    public List<Section> sections(SensitivityResult result) {
        return ParameterSections.of(result.sensitivity());
    }
}
