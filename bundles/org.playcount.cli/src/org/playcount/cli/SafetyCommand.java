package org.playcount.cli;

import org.jspecify.annotations.Nullable;
import org.playcount.analysis.results.Safety;
import org.playcount.tasks.safety.SafetyResult;
import org.playcount.tasks.safety.SafetyTask;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "safety", description = "Tells whether each file can fail at all, for any inputs and in any context.")
final class SafetyCommand extends TaskCommand<SafetyResult> {
    @Option(
            names = "--calls",
            paramLabel = "C",
            converter = Converters.Count.class,
            description = "An undefined function may use its arguments C times in a call (default: any number).")
    @Nullable
    Integer calls;

    @Override
    SafetyTask task() {
        return new SafetyTask(constants, BoundOptions.optional(calls));
    }

    @Override
    int statusOf(SafetyResult result) {
        Safety.Verdict verdict = result.safety().verdict();
        return verdict instanceof Safety.Safe
                ? ExitStatus.DONE
                : verdict instanceof Safety.Unsafe ? ExitStatus.NOT_MET : ExitStatus.STOPPED;
    }
}
