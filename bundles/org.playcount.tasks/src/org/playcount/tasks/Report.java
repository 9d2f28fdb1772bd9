package org.playcount.tasks;

import com.google.gson.JsonObject;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.playcount.ia.source.Code;
import org.playcount.ia.source.Problem;
import org.playcount.ia.source.SourceFiles;
import org.playcount.ia.source.SourceText;
import org.playcount.render.Json;

/**
 * What a task found for one file.
 *
 * @param problems by position
 * @param result missing if the file has errors
 */
public record Report<T>(SourceText source, List<Problem> problems, Optional<T> result) {
    private static final Set<Code> INTERRUPTIONS =
            EnumSet.of(Code.CANCELLED, Code.TIME_LIMIT, Code.MEMORY_LIMIT, Code.COUNTER_FAILED, Code.INTERNAL_ERROR);

    public Report {
        problems = problems.stream().sorted(Problem.BY_POSITION).toList();
    }

    public static <T> Report<T> unreadable(SourceFiles.UnreadableException failure) {
        return new Report<>(new SourceText(""), List.of(failure.asProblem()), Optional.empty());
    }

    /** Whether a limit, a cancel, a failing counter or a fault in Playcount ended the task early. */
    public boolean wasInterrupted() {
        return problems.stream().anyMatch(Report::isInterruption);
    }

    /** Whether Playcount caught itself in a fault, so that nothing that it found for the file can be trusted. */
    public boolean isFaulty() {
        return problems.stream().anyMatch(problem -> problem.code() == Code.INTERNAL_ERROR);
    }

    public static boolean isInterruption(Problem problem) {
        return INTERRUPTIONS.contains(problem.code());
    }

    /** Whether it is a warning that leaves the task to run to its end. */
    public static boolean isAdvice(Problem problem) {
        return !problem.isError() && !isInterruption(problem);
    }

    /** Takes a result on to the next stage, whose problems are added. */
    public <U> Report<U> then(Function<T, Report<U>> stage) {
        Optional<Report<U>> next = result.map(stage);
        return new Report<>(
                source,
                Stream.concat(problems.stream(), next.stream().flatMap(report -> report.problems.stream()))
                        .toList(),
                next.flatMap(Report::result));
    }

    public Report<T> with(Problem problem) {
        return new Report<>(
                source, Stream.concat(problems.stream(), Stream.of(problem)).toList(), result);
    }

    public <U> Report<U> map(Function<T, U> conversion) {
        return new Report<>(source, problems, result.map(conversion));
    }

    /** As the command line prints it. */
    public JsonObject toJson(String file, Function<T, JsonObject> conversion) {
        JsonObject json = new JsonObject();
        json.addProperty("file", file);
        json.add("problems", Json.array(problems, this::toJson));
        result.map(conversion).ifPresent(more -> more.asMap().forEach(json::add));
        return json;
    }

    private JsonObject toJson(Problem problem) {
        JsonObject json = new JsonObject();
        json.addProperty("severity", problem.severity().id());
        json.addProperty("line", problem.range().line());
        json.addProperty("column", source.columnOf(problem.range().offset()));
        json.addProperty("code", problem.code().id());
        json.addProperty("message", problem.message());
        return json;
    }
}
