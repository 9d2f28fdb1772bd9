package org.playcount.cli;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.playcount.base.Progress;
import org.playcount.ia.IaStandaloneSetup;
import org.playcount.ia.source.SourceFiles;
import org.playcount.render.Json;
import org.playcount.tasks.Report;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** A command that does one task for each file. A bad file does not stop the others. */
abstract class FileCommand<T> implements Callable<Integer> {
    @Spec
    @SuppressWarnings("NullAway.Init")
    CommandSpec spec;

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "The .ia files.")
    List<String> files = new ArrayList<>();

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            description = "Gives a constant another value. May be repeated.")
    Map<String, String> constants = new LinkedHashMap<>();

    @Option(names = "--json", description = "Prints one JSON object for each file, a line each.")
    boolean json;

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            converter = Converters.Seconds.class,
            description = "The time limit for each file (default: 60).")
    Duration timeout = Duration.ofSeconds(60);

    private @Nullable StatusLine statusLine;
    private volatile boolean unheard;

    abstract Report<T> run(String text, Progress progress);

    abstract JsonObject toJson(T result);

    abstract void print(String file, T result, PrintWriter out);

    /** The exit status that a result calls for, whatever the problems do. */
    int statusOf(T result) {
        return ExitStatus.DONE;
    }

    /** Problems go to standard error, so that they do not mix with results. */
    PrintWriter problemStream() {
        return spec.commandLine().getErr();
    }

    /** Prints a part of the result while the task runs, and cancels the task if that fails. */
    final void printEarly(String part) {
        requireNonNull(statusLine).clear();
        PrintWriter out = spec.commandLine().getOut();
        out.print(part);
        unheard = out.checkError();
    }

    @Override
    public Integer call() {
        // Setting the language up should not count against the first file's time limit.
        IaStandaloneSetup.injector();
        PrintWriter out = spec.commandLine().getOut();
        int status = ExitStatus.DONE;
        for (String file : files) {
            Report<T> report = reportOn(file);
            if (unheard) {
                return ExitStatus.STOPPED;
            }
            if (json) {
                out.println(Json.line(report.toJson(file, this::toJson)));
            } else {
                report.problems()
                        .forEach(problem -> problemStream().print(ProblemText.of(file, problem, report.source())));
                problemStream().flush();
                report.result().ifPresent(result -> print(file, result, out));
            }
            if (out.checkError()) {
                return ExitStatus.STOPPED;
            }
            status = Math.max(
                    status,
                    Math.max(
                            ExitStatus.of(report),
                            report.result().map(this::statusOf).orElse(ExitStatus.DONE)));
        }
        return status;
    }

    private Report<T> reportOn(String file) {
        try (StatusLine status = new StatusLine(spec.commandLine().getErr())) {
            statusLine = status;
            return run(SourceFiles.read(file), new Progress(timeout, () -> unheard, status));
        } catch (SourceFiles.UnreadableException unreadable) {
            return Report.unreadable(unreadable);
        }
    }
}
