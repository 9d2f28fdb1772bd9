package org.playcount.cli;

import static java.util.Objects.requireNonNullElse;

import com.google.gson.JsonObject;
import java.io.PrintWriter;
import org.playcount.analysis.results.EngineChoice;
import org.playcount.base.Progress;
import org.playcount.base.numbers.Rational;
import org.playcount.ia.source.Code;
import org.playcount.ia.source.Problem;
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
        Rational bar = requireNonNullElse(bounds.required, Rational.ZERO);
        RunSettings settings = new RunSettings(
                constants,
                BoundOptions.optional(bounds.depth),
                BoundOptions.optional(bounds.calls),
                0,
                EngineChoice.AUTO,
                BoundOptions.optional(bounds.digits));
        Report<Bracketed> report = ExtremesTask.run(text, settings, bar, progress);
        return report.result()
                .map(Bracketed::extremes)
                .filter(result -> bounds.required != null && !result.meetsBar())
                .map(result -> report.with(Problem.warning(
                        Code.REQUIREMENT_NOT_MET,
                        ExtremesText.shortfall(result, bar),
                        report.source().range(0, 0))))
                .orElse(report);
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
