package org.playcount.cli;

import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.util.stream.Stream;
import org.playcount.analysis.results.EngineChoice;
import org.playcount.base.Progress;
import org.playcount.render.ExtremesText;
import org.playcount.tasks.Bracketed;
import org.playcount.tasks.ExtremesTask;
import org.playcount.tasks.Report;
import org.playcount.tasks.RunSettings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "extremes",
        description =
                "Prints the least and the greatest of each total over all contexts, and what those contexts pick.")
final class ExtremesCommand extends FileCommand<Bracketed> {
    @Mixin
    BoundOptions bounds = new BoundOptions();

    @Override
    Report<Bracketed> run(String text, Progress progress) {
        RunSettings settings = new RunSettings(
                constants,
                BoundOptions.optional(bounds.depth),
                BoundOptions.optional(bounds.calls),
                0,
                EngineChoice.AUTO,
                BoundOptions.optional(bounds.digits));
        return bounds.gate(
                ExtremesTask.run(text, settings, bounds.bar(), progress), result -> Stream.of(result.extremes()));
    }

    @Override
    JsonObject toJson(Bracketed result) {
        return result.toJson();
    }

    @Override
    void print(String file, Bracketed result, PrintWriter out) {
        out.print(file + "\n" + ExtremesText.of(result.extremes()) + (files.size() > 1 ? "\n" : ""));
    }
}
