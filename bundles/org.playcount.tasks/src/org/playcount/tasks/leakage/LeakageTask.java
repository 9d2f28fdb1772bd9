package org.playcount.tasks.leakage;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.playcount.analysis.observer.LeakageAnalysis;
import org.playcount.analysis.results.Interim;
import org.playcount.analysis.results.Leakage;
import org.playcount.base.Budget;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.term.BaseType;
import org.playcount.games.term.SourceRange;
import org.playcount.ia.source.Code;
import org.playcount.ia.source.Problem;
import org.playcount.ia.source.Program;
import org.playcount.render.LeakageJson;
import org.playcount.render.LeakageText;
import org.playcount.render.sheet.ObserverSections;
import org.playcount.render.sheet.Section;
import org.playcount.tasks.CompiledProgram;
import org.playcount.tasks.Interruptions;
import org.playcount.tasks.Preconditions;
import org.playcount.tasks.Report;
import org.playcount.tasks.RunSettings;
import org.playcount.tasks.Task;

/** Measures how much of a program's result, the secret, its context learns from their dialogue. */
public record LeakageTask(RunSettings settings) implements Task<LeakageResult> {
    @Override
    public Report<LeakageResult> analyse(
            CompiledProgram compiled, Budget budget, Interim<Report<LeakageResult>> interim) {
        Program program = compiled.program();
        Automaton automaton = compiled.automaton();
        Function<Leakage, Report<LeakageResult>> report =
                found -> Report.of(program, new LeakageResult(compiled, found))
                        .with(found.interruption().stream()
                                .map(stop -> Interruptions.problem(
                                        stop,
                                        String.format(
                                                Locale.ROOT,
                                                ", with %,d beliefs of the context; the figures are bounds or missing",
                                                found.beliefs()))));
        if (automaton.type().result().kind() == BaseType.Kind.COM) {
            return Report.error(
                    program,
                    Code.NO_SECRET,
                    "the secret is the term's result, but a command has none; end the term on the secret",
                    SourceRange.NOWHERE);
        }
        return Preconditions.check(compiled, bounds(automaton)).then(bounds -> {
            List<Problem> tooWide = Preconditions.tooWideToSee(
                    LeakageAnalysis.tooWideIn(automaton, budget.thresholds()), "; narrow its domain");
            budget.announce("the context's beliefs");
            try {
                return tooWide.isEmpty()
                        ? report.apply(new LeakageAnalysis(automaton, bounds, budget).run(interim.through(report)))
                        : Report.without(program, tooWide);
            } catch (LeakageAnalysis.Undefined undefined) {
                return Report.error(
                        program, Code.NO_SECRET, String.valueOf(undefined.getMessage()), SourceRange.NOWHERE);
            }
        });
    }

    @Override
    public String title() {
        return "Leakage";
    }

    @Override
    public String text(LeakageResult result) {
        return LeakageText.of(result.leakage());
    }

    @Override
    public JsonObject ownJson(LeakageResult result) {
        return LeakageJson.of(result.leakage(), result.compiled().program()::columnOf);
    }

    @Override
    public String method(LeakageResult result) {
        return LeakageText.settings(result.leakage());
    }

    @Override
    public List<Section> sections(LeakageResult result) {
        return ObserverSections.of(result.leakage());
    }
}
