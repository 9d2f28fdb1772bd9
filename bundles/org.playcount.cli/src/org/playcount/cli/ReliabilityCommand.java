package org.playcount.cli;

import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.util.List;
import org.playcount.base.Progress;
import org.playcount.render.ReliabilityText;
import org.playcount.tasks.Analysed;
import org.playcount.tasks.Report;
import org.playcount.tasks.Tasks;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "reliability",
        description = "Prints the probability of success and failure, and the most probable plays.")
final class ReliabilityCommand extends FileCommand<Analysed> {
    @Mixin
    AnalysisOptions options = new AnalysisOptions();

    @Override
    Report<Analysed> run(String text, Progress progress) {
        return options.gate(
                Tasks.reliability(text, options.settings(constants), options.newCounter(), progress),
                result -> List.of(result.reliability()));
    }

    @Override
    JsonObject toJson(Analysed result) {
        return result.toJson();
    }

    @Override
    void print(String file, Analysed result, PrintWriter out) {
        out.print(file + "\n" + ReliabilityText.of(result.reliability())
                + (result.reliability().listing().gaveUp()
                        ? "  further plays take long to list; a larger --plays searches for longer\n"
                        : "")
                + (files.size() > 1 ? "\n" : ""));
    }
}
