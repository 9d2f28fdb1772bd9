package org.playcount.cli;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.playcount.base.Budget;
import org.playcount.base.Thresholds;
import org.playcount.ia.source.Program;
import org.playcount.render.Overrides;
import org.playcount.render.sheet.ReportFormat;
import org.playcount.render.sheet.Sheet;
import org.playcount.tasks.Report;
import org.playcount.tasks.Task;
import org.playcount.tasks.TaskResult;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** A command that runs one {@link Task} on each file, and prints the task's own text or JSON. */
abstract class TaskCommand<T extends TaskResult> extends FileCommand<T> {
    @Option(
            names = "--report",
            paramLabel = "FILE",
            description = "Also writes the whole result, with the source, into this .html or .md file.")
    @Nullable
    Path reportFile;

    private final List<Sheet> sheets = new ArrayList<>();

    @Override
    public Integer call() {
        Path target = reportFile;
        if (target == null) {
            return super.call();
        }
        ReportFormat format = ReportFormat.of(target.toString())
                .orElseThrow(() -> new CommandLine.ParameterException(
                        spec.commandLine(), "--report takes a name that ends in .html or .md."));
        refuseToOverwrite(files);
        int status = super.call();
        return write(target, "report", format.write(sheets)) ? status : Math.max(status, ExitStatus.STOPPED);
    }

    final void refuseToOverwrite(List<String> programs) {
        Path target = reportFile;
        if (target != null && programs.stream().anyMatch(file -> isSameFile(file, target))) {
            throw new CommandLine.ParameterException(
                    spec.commandLine(), "--report would overwrite the program " + target + ".");
        }
    }

    private static boolean isSameFile(String file, Path other) {
        try {
            return Files.isSameFile(Path.of(file), other);
        } catch (IOException | InvalidPathException missing) {
            return false;
        }
    }

    @Override
    void reported(String file, Report<T> report) {
        if (reportFile != null) {
            sheets.add(task().sheet(file, report));
        }
    }

    /** With the settings that the options give. */
    abstract Task<T> task();

    @Override
    final Thresholds thresholds() {
        return task().thresholds();
    }

    /** What is printed below a file's heading. */
    String text(T result) {
        return task().text(result);
    }

    @Override
    Report<T> run(Program program, Budget budget) {
        return task().run(program, budget);
    }

    @Override
    final JsonObject toJson(T result) {
        return task().toJson(result);
    }

    @Override
    void print(String file, T result, PrintWriter out) {
        out.print(Overrides.heading(file, result.overrides()) + "\n" + text(result) + (files.size() > 1 ? "\n" : ""));
    }
}
