package org.playcount.tasks;

import com.google.gson.JsonObject;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.playcount.analysis.results.Bounds;
import org.playcount.analysis.results.Interim;
import org.playcount.analysis.results.Interruption;
import org.playcount.base.Budget;
import org.playcount.base.Stopped;
import org.playcount.base.Thresholds;
import org.playcount.games.automaton.Automaton;
import org.playcount.ia.source.Program;
import org.playcount.render.Overrides;
import org.playcount.render.sheet.Row;
import org.playcount.render.sheet.Section;
import org.playcount.render.sheet.Sheet;

/** One analysis with its settings: runs on a program, on any thread, and writes the result as text and JSON. */
public interface Task<T extends TaskResult> {
    RunSettings settings();

    /** How far the analysis follows runs, and so how far the debugger follows a play of the result. */
    default Bounds bounds(Automaton automaton) {
        return Bounds.of(automaton, settings().depth(), settings().calls())
                .withDigits(settings().digits());
    }

    /** For the budget of a run. */
    default Thresholds thresholds() {
        return Thresholds.USUAL;
    }

    /** Whether a term that ends on a variable is taken to read that variable. */
    default boolean readsResult() {
        return true;
    }

    /** The analysis proper. It offers partial reports to the interim, in case the {@link Watchdog} abandons it. */
    Report<T> analyse(CompiledProgram compiled, Budget budget, Interim<Report<T>> interim);

    /** As {@code Reliability}. */
    String title();

    String text(T result);

    /** The analysis's own part of a report; {@link #sheet} adds the rest. */
    List<Section> sections(T result);

    /** The analysis's own keys; {@link #toJson} adds the shared ones. */
    JsonObject ownJson(T result);

    /** The bounds and the method used, as {@code depth 2, calls 2, built-in counter}. */
    String method(T result);

    /** The chief figure of a partial result, to be shown while the analysis goes on; empty if there is none. */
    default String brief(T result) {
        return "";
    }

    default Report<T> run(Program program, Budget budget) {
        return Watchdog.run(program, budget, interim -> {
            Report<CompiledProgram> front = Tasks.compile(program, settings().constants(), readsResult(), budget);
            // A partial report carries the program's warnings too.
            Interim<Report<T>> partial = interim.through(offered -> front.then(same -> offered));
            return front.then(compiled -> analyse(compiled, budget, known -> {
                partial.offer(known);
                show(known, budget);
            }));
        });
    }

    /**
     * For a front end that shows results as they grow. A task of several analyses gives each its own budget.
     *
     * @param listener gets the result after each of those analyses, on any thread
     */
    default Report<T> run(Program program, Supplier<Budget> budgets, Consumer<T> listener) {
        return run(program, budgets.get());
    }

    /** A quick analysis is over before anyone could read its progress. */
    private void show(Function<Interruption, Report<T>> known, Budget budget) {
        if (budget.timeSpent().compareTo(Duration.ofMillis(500)) > 0) {
            known.apply(Interruption.of(Stopped.Reason.CANCELLED))
                    .result()
                    .ifPresent(result -> budget.report(new Budget.Status(0, 0, 0, brief(result))));
        }
    }

    default JsonObject toJson(T result) {
        return Overrides.addTo(ownJson(result), result.overrides());
    }

    /** The whole run, also one that has only errors. */
    default Sheet sheet(String file, Report<T> report) {
        List<Section> sections = new ArrayList<>();
        sections.add(Section.ofText(
                Sheet.PROBLEMS,
                report.problems().stream()
                        .map(problem -> Row.of(
                                problem.range().end() == 0
                                        ? ""
                                        : problem.range().lineInWords(),
                                problem.severity().id(),
                                problem.message()))
                        .toList(),
                "Place",
                "Severity",
                "Message"));
        report.result().ifPresent(result -> {
            sections.addAll(sections(result));
            List<Row> settings = new ArrayList<>();
            result.constants()
                    .forEach((name, value) -> settings.add(Row.of(
                            "const " + name,
                            value,
                            result.overrides().containsKey(name) ? "set for this run" : "as in the source")));
            settings.add(Row.of("bounds and method", method(result), ""));
            sections.add(Section.ofFigures(Sheet.SETTINGS, settings, "Setting", "Value", "Origin"));
        });
        return new Sheet(
                file,
                title(),
                report.result()
                        .map(result -> Overrides.before(method(result), result.overrides()))
                        .orElse("no result"),
                report.program().wholeText(),
                sections);
    }
}
