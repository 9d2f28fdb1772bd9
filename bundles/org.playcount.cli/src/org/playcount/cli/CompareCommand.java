package org.playcount.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.playcount.analysis.results.Equivalence;
import org.playcount.tasks.compare.CompareResult;
import org.playcount.tasks.compare.CompareTask;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "compare",
        description = "Tells whether two files, or one with two sets of constants, behave alike in every context.")
final class CompareCommand extends TaskCommand<CompareResult> {
    @Option(
            names = "--left",
            paramLabel = "NAME=VALUE",
            description = "Gives a constant of the first file a value. May be repeated.")
    Map<String, String> left = new LinkedHashMap<>();

    @Option(
            names = "--right",
            paramLabel = "NAME=VALUE",
            description = "Likewise for the second file, or for the only one as the second.")
    Map<String, String> right = new LinkedHashMap<>();

    @Mixin
    UnboundedCalls calls = new UnboundedCalls();

    private CompareTask.Other other = CompareTask.Other.SAME_TEXT;

    @Override
    public Integer call() {
        if (files.size() > 2 || (files.size() == 1 && left.isEmpty() && right.isEmpty())) {
            throw new CommandLine.ParameterException(
                    spec.commandLine(), "Give two files, or one with --left or --right.");
        }
        if (files.size() == 2) {
            other = new CompareTask.Other(files.get(1), Optional.of(FileCommand::programAt));
            refuseToOverwrite(files);
            files = files.subList(0, 1);
        }
        return super.call();
    }

    @Override
    CompareTask task() {
        return new CompareTask(other, constants, left, right, calls.bound());
    }

    @Override
    int statusOf(CompareResult result) {
        Equivalence.Verdict verdict = result.equivalence().verdict();
        return verdict instanceof Equivalence.Equivalent
                ? ExitStatus.DONE
                : verdict instanceof Equivalence.Different ? ExitStatus.NOT_MET : ExitStatus.STOPPED;
    }
}
