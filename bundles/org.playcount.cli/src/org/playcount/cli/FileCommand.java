package org.playcount.cli;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonObject;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.playcount.base.Budget;
import org.playcount.base.Thresholds;
import org.playcount.ia.IaStandaloneSetup;
import org.playcount.ia.source.Program;
import org.playcount.ia.source.SourceFiles;
import org.playcount.ia.syntax.Imports;
import org.playcount.render.Json;
import org.playcount.render.Numbers;
import org.playcount.render.Overrides;
import org.playcount.tasks.Neighbours;
import org.playcount.tasks.Report;
import org.playcount.tasks.Watchdog;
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

    @Option(names = "--plain", description = "Writes probabilities as 0.729, not as 72.9 %%.")
    boolean plain;

    private @Nullable StatusLine statusLine;
    private volatile boolean unheard;
    private String currentFile = "";

    abstract Report<T> run(Program program, Budget budget);

    abstract JsonObject toJson(T result);

    abstract void print(String file, T result, PrintWriter out);

    /** The exit status that a result calls for, whatever the problems do. */
    int statusOf(T result) {
        return ExitStatus.DONE;
    }

    Thresholds thresholds() {
        return Thresholds.USUAL;
    }

    /** Hears of each file that has been printed. */
    void reported(String file, Report<T> report) {}

    /** Problems go to standard error, so that they do not mix with results. */
    PrintWriter problemStream() {
        return spec.commandLine().getErr();
    }

    /** Writes a file that an option asks for. If that fails it says so, and gives false. */
    final boolean write(Path file, String what, String content) {
        try {
            Files.writeString(file, content);
            return true;
        } catch (IOException failure) {
            problemStream()
                    .println(file + ": error: the " + what + " could not be written: "
                            + (failure instanceof NoSuchFileException
                                    ? "there is no such folder"
                                    : failure instanceof AccessDeniedException
                                            ? "permission denied"
                                            : failure instanceof FileSystemException refusal
                                                    ? refusal.getReason()
                                                    : failure.getMessage()));
            problemStream().flush();
            return false;
        }
    }

    /** Prints a part of the result while the task runs, and cancels the task if that fails. */
    final void printEarly(String part) {
        requireNonNull(statusLine).clear();
        PrintWriter out = spec.commandLine().getOut();
        out.print(part);
        unheard = out.checkError();
    }

    /** Prints the planner's trace for the current file to standard error, below a heading with the values that were set. */
    final void printPlan(Map<String, String> values, List<String> trace) {
        requireNonNull(statusLine).clear();
        PrintWriter err = spec.commandLine().getErr();
        err.println("plan for " + Overrides.heading(currentFile, values));
        trace.forEach(line -> err.println("  " + line));
        err.flush();
    }

    @Override
    public Integer call() {
        Numbers.prefer(plain ? Numbers.Style.PLAIN : Numbers.Style.PERCENT);
        // Setting the language up should not count against the first file's time limit.
        IaStandaloneSetup.injector();
        PrintWriter out = spec.commandLine().getOut();
        int status = ExitStatus.DONE;
        for (String file : files) {
            Report<T> report = reportOn(file);
            if (unheard) {
                return ExitStatus.STOPPED;
            }
            Report<T> printed = Watchdog.guarded(report.program(), () -> {
                printReport(file, report, out);
                return report;
            });
            if (!printed.equals(report)) {
                printReport(file, printed, out);
            }
            reported(file, printed);
            if (out.checkError()) {
                return ExitStatus.STOPPED;
            }
            status = Math.max(
                    status,
                    Math.max(
                            ExitStatus.of(printed),
                            printed.result().map(this::statusOf).orElse(ExitStatus.DONE)));
        }
        return status;
    }

    private void printReport(String file, Report<T> report, PrintWriter out) {
        if (json) {
            out.println(Json.line(report.toJson(file, this::toJson)));
        } else {
            report.problems()
                    .forEach(problem -> problemStream().print(ProblemText.of(file, problem, report.program())));
            problemStream().flush();
            report.result().ifPresent(result -> print(file, result, out));
        }
    }

    static Program programAt(String file) throws SourceFiles.UnreadableException {
        return Imports.load(SourceFiles.read(file), Path.of(file), Imports.Reader.DISK);
    }

    /** The programs beside the file that is being worked on. */
    final Neighbours neighbours() {
        String file = currentFile;
        return name -> programAt(new File(new File(file).getParentFile(), name).getPath());
    }

    private Report<T> reportOn(String file) {
        try (StatusLine status = new StatusLine(spec.commandLine().getErr())) {
            statusLine = status;
            currentFile = file;
            Program program = programAt(file);
            return Watchdog.guarded(
                    program, () -> run(program, new Budget(timeout, () -> unheard, status, thresholds())));
        } catch (SourceFiles.UnreadableException unreadable) {
            return Report.unreadable(unreadable);
        }
    }
}
