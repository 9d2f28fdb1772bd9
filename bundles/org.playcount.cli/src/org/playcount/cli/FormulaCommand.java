package org.playcount.cli;

import java.util.ArrayList;
import java.util.List;
import org.playcount.analysis.results.EngineChoice;
import org.playcount.render.FormulaText;
import org.playcount.tasks.parameters.FormulaResult;
import org.playcount.tasks.parameters.FormulaTask;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "formula", description = "Prints the totals and the mean as exact functions of ratio constants.")
final class FormulaCommand extends TaskCommand<FormulaResult> {
    @Option(
            names = "--in",
            paramLabel = "NAME",
            split = ",",
            description =
                    "The constants that stay names (default: all ratio constants that are not computed from others).")
    List<String> names = new ArrayList<>();

    @Option(names = "--latex", description = "Writes the formulas as LaTeX.")
    boolean latex;

    @Mixin
    DepthOptions depth = new DepthOptions();

    @Override
    FormulaTask task() {
        return new FormulaTask(
                depth.settings(constants, null),
                names.stream().map(String::strip).toList(),
                latex ? FormulaText.Style.LATEX : FormulaText.Style.PLAIN,
                EngineChoice.AUTO);
    }
}
