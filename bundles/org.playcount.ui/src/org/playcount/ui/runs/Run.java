package org.playcount.ui.runs;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.playcount.ia.source.Code;
import org.playcount.ia.source.Problem;
import org.playcount.render.Json;
import org.playcount.render.Overrides;
import org.playcount.render.sheet.Sheet;
import org.playcount.tasks.Report;
import org.playcount.tasks.Task;
import org.playcount.tasks.TaskResult;
import org.playcount.ui.history.History;
import org.playcount.ui.history.PastRun;
import org.playcount.ui.workspace.Source;

/**
 * One analysis of one file, with the text that it was made of in its report.
 *
 * @param past what the history keeps of it; nothing if it has no result, or is still under way
 */
public record Run<T extends TaskResult>(Request<T> request, Task<T> task, Report<T> report, Optional<PastRun> past) {
    public Source source() {
        return request.source();
    }

    public FieldValues settings() {
        return request.settings();
    }

    public Sheet sheet() {
        return task.sheet(source().path(), report);
    }

    /** Adds the run to its file's history, if it has a result. Not for the UI thread. */
    public Run<T> recorded() {
        if (result().isEmpty()) {
            return this;
        }
        PastRun kept = new PastRun(
                PastRun.now(),
                request.analysis().id(),
                request.configuration(),
                settings().constants(),
                settings().options(),
                sheet());
        History.add(source(), kept);
        return new Run<>(request, task, report, Optional.of(kept));
    }

    /** The same run with its type, if it is one of that analysis. */
    @SuppressWarnings("unchecked") // An analysis has one type of result.
    public <U extends TaskResult> Optional<Run<U>> of(Analysis<U> analysis) {
        return request.analysis().id().equals(analysis.id()) ? Optional.of((Run<U>) this) : Optional.empty();
    }

    void announce() {
        request.analysis().listener().accept(this);
    }

    public String text() {
        return report.program().main().text();
    }

    public Optional<T> result() {
        return report.result();
    }

    /** Whether the file or one of its libraries has another text by now. */
    public boolean isStale() {
        return !source().hasWholeText(report.program().wholeText());
    }

    /** The constants that were set for it. */
    public Map<String, String> overrides() {
        return result().map(TaskResult::overrides).orElse(settings().constants());
    }

    String chosenSettings() {
        return request.chosenSettings(overrides());
    }

    /** The overrides, the bounds and the method, as {@code with cap = 14; depth 2, calls 2, built-in counter}. */
    String method() {
        return result().map(found -> Overrides.before(task.method(found), found.overrides()))
                .orElse("");
    }

    /** Whether the file's next run would set the same constants. For the UI thread. */
    public boolean usedSavedConstants() {
        return request.analysis()
                .saved()
                .of(source())
                .constants()
                .equals(settings().constants());
    }

    /** The errors, and whatever ended the run early. */
    public List<Problem> notices() {
        return report.problems().stream().filter(Run::isNotice).toList();
    }

    /** Whether it is about the run, rather than a warning about the text. */
    static boolean isNotice(Problem problem) {
        return !Report.isAdvice(problem) || problem.code() == Code.ALL_REJECTED;
    }

    boolean hasWarnings() {
        return !report.problems().stream().allMatch(Run::isNotice);
    }

    /** As the command line prints it. */
    public String toJsonLine() {
        return Json.line(report.toJson(source().path(), task::toJson)) + "\n";
    }
}
