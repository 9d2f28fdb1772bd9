package org.playcount.cli;

import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.playcount.analysis.results.Safety;
import org.playcount.base.Progress;
import org.playcount.render.SafetyText;
import org.playcount.tasks.Decided;
import org.playcount.tasks.Report;
import org.playcount.tasks.RunSettings;
import org.playcount.tasks.SafetyTask;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "safety", description = "Tells whether each file can fail at all, for any inputs and in any context.")
final class SafetyCommand extends FileCommand<Decided> {
    @Option(
            names = "--calls",
            paramLabel = "C",
            converter = Converters.Count.class,
            description = "An undefined function may use its arguments C times in a call (default: any number).")
    @Nullable
    Integer calls;

    @Override
    Report<Decided> run(String text, Progress progress) {
        return SafetyTask.run(
                text, new RunSettings(constants, OptionalInt.empty(), BoundOptions.optional(calls), 0), progress);
    }

    @Override
    int statusOf(Decided result) {
        Safety.Verdict verdict = result.safety().verdict();
        return verdict instanceof Safety.Safe
                ? ExitStatus.DONE
                : verdict instanceof Safety.Unsafe ? ExitStatus.NOT_MET : ExitStatus.STOPPED;
    }

    @Override
    JsonObject toJson(Decided result) {
        return result.toJson();
    }

    @Override
    void print(String file, Decided result, PrintWriter out) {
        out.print(file + "\n" + SafetyText.of(result.safety()) + (files.size() > 1 ? "\n" : ""));
    }
}
