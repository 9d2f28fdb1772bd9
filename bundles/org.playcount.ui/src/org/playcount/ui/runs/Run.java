package org.playcount.ui.runs;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.playcount.ia.source.Code;
import org.playcount.ia.source.Problem;
import org.playcount.render.Json;
import org.playcount.render.Overrides;
import org.playcount.tasks.Report;
import org.playcount.tasks.Task;
import org.playcount.tasks.TaskResult;
import org.playcount.ui.workspace.Source;

/** One analysis of one file, with the text that it was made of in its report. */
public record Run<T extends TaskResult>(Source source, FieldValues settings, Task<T> task, Report<T> report) {
    public String text() {
        return report.program().main().text();
    }

    public Optional<T> result() {
        return report.result();
    }

    /** Whether the file no longer has that text. */
    public boolean isStale() {
        return !source.hasText(text());
    }

    /** The constants that were set for it. */
    public Map<String, String> overrides() {
        return result().map(TaskResult::overrides).orElse(settings.constants());
    }

    /** All that was set in the view and can change a figure, as {@code cap = 14, depth 3}. */
    String chosenSettings(List<SettingField> fields) {
        return Stream.concat(
                        Stream.of(Overrides.spell(overrides())),
                        fields.stream()
                                .filter(field -> !settings.text(field.key()).isEmpty())
                                .map(field -> field.phrase().formatted(settings.text(field.key()))))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
    }

    /** The overrides, the bounds and the method, as {@code with cap = 14; depth 2, calls 2, built-in counter}. */
    String method() {
        return result().map(found -> Overrides.before(task.method(found), found.overrides()))
                .orElse("");
    }

    /** Whether the file's next run would set the same constants. For the UI thread. */
    public boolean usedConstantsOf(SavedSettings saved) {
        return saved.of(source).constants().equals(settings.constants());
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
        return Json.line(report.toJson(source.path(), task::toJson)) + "\n";
    }
}
