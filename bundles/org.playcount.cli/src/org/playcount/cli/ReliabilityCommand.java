package org.playcount.cli;

import java.util.List;
import org.playcount.analysis.results.Sampling;
import org.playcount.base.Budget;
import org.playcount.ia.source.Program;
import org.playcount.tasks.Report;
import org.playcount.tasks.reliability.ReliabilityResult;
import org.playcount.tasks.reliability.ReliabilityTask;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "reliability",
        description = "Prints the probability of success and failure, and the most probable plays.")
final class ReliabilityCommand extends TaskCommand<ReliabilityResult> {
    @Mixin
    ReliabilityOptions options = new ReliabilityOptions();

    @Option(
            names = "--runs",
            paramLabel = "N",
            converter = Converters.Count.class,
            description =
                    "How many random runs sampling makes, and the most for an estimate after a limit (default: 100000).")
    int runs = Sampling.USUAL.runs();

    @Option(
            names = "--seed",
            paramLabel = "S",
            converter = Converters.Count.class,
            description = "The seed of the random runs (default: 1).")
    int seed = Sampling.USUAL.seed();

    @Option(
            names = "--rows",
            paramLabel = "N",
            converter = Converters.Count.class,
            description = "The most results that are listed before buckets or a tail begin (default: 1000).")
    int rows = ReliabilityTask.DEFAULT_ROWS;

    @Override
    public Integer call() {
        if (rows < 2) {
            throw new CommandLine.ParameterException(spec.commandLine(), "--rows must be at least 2.");
        } else if (runs == 0) {
            throw new CommandLine.ParameterException(spec.commandLine(), "--runs must be at least 1.");
        }
        return super.call();
    }

    @Override
    ReliabilityTask task() {
        return options.task(constants, new Sampling(runs, seed), rows);
    }

    @Override
    Report<ReliabilityResult> run(Program program, Budget budget) {
        Report<ReliabilityResult> report = super.run(program, budget);
        if (options.explain) {
            report.result()
                    .ifPresent(result -> printPlan(
                            result.overrides(), result.reliability().method().trace()));
        }
        return options.gate(report, result -> List.of(result.reliability()));
    }

    @Override
    String text(ReliabilityResult result) {
        return super.text(result)
                + (result.reliability().listing().gaveUp()
                        ? "  further plays take long to list; a larger --plays searches for longer\n"
                        : "");
    }
}
