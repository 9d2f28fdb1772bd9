package org.playcount.tasks;

import com.google.gson.JsonObject;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.playcount.games.term.SourceRange;
import org.playcount.ia.source.Code;
import org.playcount.ia.source.Problem;
import org.playcount.ia.source.Program;
import org.playcount.ia.source.SourceFiles;
import org.playcount.render.Json;

/**
 * What a task found for one program.
 *
 * @param problems by position
 * @param result missing if the program has errors
 */
public record Report<T>(Program program, List<Problem> problems, Optional<T> result) {
    private static final Set<Code> INTERRUPTIONS =
            EnumSet.of(Code.CANCELLED, Code.TIME_LIMIT, Code.MEMORY_LIMIT, Code.COUNTER_FAILED, Code.INTERNAL_ERROR);

    public Report {
        problems = problems.stream().sorted(Problem.BY_POSITION).toList();
    }

    public static <T> Report<T> of(Program program, T result) {
        return new Report<>(program, List.of(), Optional.of(result));
    }

    public static <T> Report<T> without(Program program, List<Problem> problems) {
        return new Report<>(program, problems, Optional.empty());
    }

    public static <T> Report<T> error(Program program, Code code, String message, SourceRange range) {
        return without(program, List.of(Problem.error(code, message, range)));
    }

    public static <T> Report<T> unreadable(SourceFiles.UnreadableException failure) {
        return without(Program.of(""), List.of(failure.asProblem()));
    }

    /** Whether a limit, a cancel, a failing counter or a fault in Playcount ended the task early. */
    public boolean wasInterrupted() {
        return problems.stream().anyMatch(Report::isInterruption);
    }

    /** Whether Playcount caught itself in a fault, so that no figure for the program can be trusted. */
    public boolean isFaulty() {
        return problems.stream().anyMatch(problem -> problem.code() == Code.INTERNAL_ERROR);
    }

    public static boolean isInterruption(Problem problem) {
        return INTERRUPTIONS.contains(problem.code());
    }

    /** Whether the problem is a warning that leaves the task to run to its end. */
    public static boolean isAdvice(Problem problem) {
        return !problem.isError() && !isInterruption(problem);
    }

    /** Takes a result on to the next stage, whose problems are added. */
    public <U> Report<U> then(Function<T, Report<U>> stage) {
        Report<U> next = result.map(stage).orElse(without(program, List.of()));
        return new Report<>(program, problems, next.result).with(next.problems.stream());
    }

    public Report<T> with(Stream<Problem> more) {
        return new Report<>(program, Stream.concat(problems.stream(), more).toList(), result);
    }

    public <U> Report<U> map(Function<T, U> conversion) {
        return new Report<>(program, problems, result.map(conversion));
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
        Json.addLine(json, problem.range());
        json.addProperty("column", program.columnOf(problem.range()));
        json.addProperty("code", problem.code().id());
        json.addProperty("message", problem.message());
        return json;
    }
}
