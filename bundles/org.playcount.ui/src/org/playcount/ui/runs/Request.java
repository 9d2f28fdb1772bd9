package org.playcount.ui.runs;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.playcount.render.Overrides;
import org.playcount.tasks.Report;
import org.playcount.tasks.Task;
import org.playcount.tasks.TaskResult;
import org.playcount.ui.Precedence;
import org.playcount.ui.workspace.Source;

/**
 * A run that is to be made.
 *
 * @param configuration the name of the launch configuration that asks for it; empty if none does
 */
public record Request<T extends TaskResult>(
        Analysis<T> analysis, Source source, FieldValues settings, String configuration) {
    /** With the file's remembered settings. For the UI thread. */
    public static <T extends TaskResult> Request<T> of(Analysis<T> analysis, Source source) {
        return new Request<>(analysis, source, analysis.saved().of(source), "");
    }

    /**
     * Analyses the file's present text. A cancel still gives what is known by then.
     *
     * @param partial gets the run so far, whenever a task of several analyses has done one
     */
    public Run<T> run(Duration timeLimit, Progress progress, Consumer<Run<T>> partial) {
        Task<T> task = analysis.task().apply(source, settings);
        Report<T> report = source.report(program -> Precedence.take(() -> task.run(
                program,
                () -> progress.start(source.name(), timeLimit, task.thresholds()),
                result -> partial.accept(new Run<>(this, task, Report.of(program, result), Optional.empty())))));
        return new Run<>(this, task, report, Optional.empty());
    }

    /** The constants, and all other settings that were made and can change a figure, as {@code cap = 14, depth 3}. */
    String chosenSettings(Map<String, String> constants) {
        return Stream.concat(
                        Stream.of(Overrides.spell(constants)),
                        analysis.fields().stream()
                                .filter(field -> !settings.text(field.key()).isEmpty())
                                .map(field -> field.phrase().formatted(settings.text(field.key()))))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
    }
}
