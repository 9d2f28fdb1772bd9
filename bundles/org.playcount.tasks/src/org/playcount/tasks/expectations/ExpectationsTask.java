package org.playcount.tasks.expectations;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.playcount.analysis.results.Interim;
import org.playcount.base.Budget;
import org.playcount.ia.source.Problem;
import org.playcount.ia.source.Program;
import org.playcount.render.Json;
import org.playcount.render.sheet.Row;
import org.playcount.render.sheet.Section;
import org.playcount.tasks.CompiledProgram;
import org.playcount.tasks.Interruptions;
import org.playcount.tasks.Neighbours;
import org.playcount.tasks.Report;
import org.playcount.tasks.RunSettings;
import org.playcount.tasks.Task;

/**
 * Checks the expectations in a program's comments.
 *
 * @param constants values for all runs, unless an expectation sets its own
 */
public record ExpectationsTask(Map<String, String> constants, Neighbours neighbours)
        implements Task<ExpectationsResult> {
    @Override
    public RunSettings settings() {
        return new RunSettings(constants, OptionalInt.empty(), OptionalInt.empty(), OptionalInt.empty());
    }

    @Override
    public Report<ExpectationsResult> analyse(
            CompiledProgram compiled, Budget budget, Interim<Report<ExpectationsResult>> interim) {
        Program program = compiled.program();
        return Expectation.in(program).then(expectations -> {
            Examiner examiner = new Examiner(program, constants, neighbours, budget);
            List<Finding> findings = new ArrayList<>(
                    expectations.stream().map(Finding::unanswered).toList());
            List<Problem> problems = new ArrayList<>();
            Supplier<Report<ExpectationsResult>> soFar = () -> new Report<>(
                    program, problems, Optional.of(new ExpectationsResult(compiled, List.copyOf(findings))));
            for (int i = 0; i < findings.size(); i++) {
                Report<ExpectationsResult> known = soFar.get();
                interim.offer(stop -> known.with(Stream.of(Interruptions.grey(stop))));
                Expectation expectation = expectations.get(i);
                Report<Finding> report = examiner.check(expectation);
                findings.set(i, report.result().orElse(findings.get(i)));
                // A limit matters only where it leaves an expectation open.
                if (findings.get(i).verdict() == Finding.Verdict.OPEN) {
                    report.problems().stream()
                            .filter(problem -> !Report.isAdvice(problem))
                            .forEach(problem -> problems.add(new Problem(
                                    problem.severity(), problem.code(), problem.message(), expectation.range())));
                }
            }
            return problems.stream().anyMatch(Problem::isError) ? Report.without(program, problems) : soFar.get();
        });
    }

    @Override
    public String title() {
        return "Expectations";
    }

    @Override
    public String text(ExpectationsResult result) {
        return result.findings().isEmpty()
                ? "  " + result.summary() + "\n"
                : result.findings().stream()
                        .map(finding -> String.format(
                                Locale.ROOT,
                                "  %-5s  line %d: %s; found %s\n",
                                finding.verdict().word(),
                                finding.line(),
                                finding.expectation().text(),
                                finding.found()))
                        .collect(Collectors.joining());
    }

    @Override
    public List<Section> sections(ExpectationsResult result) {
        return List.of(Section.ofFigures(
                title(),
                result.findings().stream()
                        .map(finding -> Row.of(
                                finding.expectation().text(), finding.remark(), Integer.toString(finding.line())))
                        .toList(),
                "Expectation",
                "Finding",
                "Line"));
    }

    @Override
    public JsonObject ownJson(ExpectationsResult result) {
        JsonObject json = new JsonObject();
        json.add("expectations", Json.array(result.findings(), Finding::toJson));
        return json;
    }

    @Override
    public String method(ExpectationsResult result) {
        return result.summary();
    }
}
