package org.playcount.cli;

import org.jspecify.annotations.Nullable;
import org.playcount.analysis.results.Leakage;
import org.playcount.analysis.results.Mean;
import org.playcount.base.Budget;
import org.playcount.base.numbers.Rational;
import org.playcount.games.term.SourceRange;
import org.playcount.ia.source.Code;
import org.playcount.ia.source.Problem;
import org.playcount.ia.source.Program;
import org.playcount.render.LeakageText;
import org.playcount.render.Numbers;
import org.playcount.tasks.Report;
import org.playcount.tasks.leakage.LeakageResult;
import org.playcount.tasks.leakage.LeakageTask;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "leakage", description = "Tells how much of each file's result its context learns from what it sees.")
final class LeakageCommand extends TaskCommand<LeakageResult> {
    @Mixin
    DepthOptions depth = new DepthOptions();

    @Option(
            names = "--at-most",
            paramLabel = "BITS",
            converter = Converters.Bits.class,
            description = "Gives status 1 unless the min-entropy leakage is provably no more.")
    @Nullable
    Rational atMost;

    @Override
    LeakageTask task() {
        return new LeakageTask(depth.settings(constants, null));
    }

    @Override
    Report<LeakageResult> run(Program program, Budget budget) {
        Report<LeakageResult> report = super.run(program, budget);
        Rational most = atMost;
        return most == null
                ? report
                : report.with(report.result().stream()
                        .map(result -> result.leakage().figures().map(Leakage.Figures::minEntropy))
                        .filter(bits -> bits.flatMap(Mean::high)
                                .filter(high -> high.compareTo(most) <= 0)
                                .isEmpty())
                        .map(bits -> Problem.warning(
                                Code.REQUIREMENT_NOT_MET,
                                "the min-entropy leakage is required to be at most " + Numbers.decimal(most)
                                        + " bits, but it is "
                                        + bits.map(LeakageText::bits).orElse("not known"),
                                SourceRange.NOWHERE)));
    }
}
