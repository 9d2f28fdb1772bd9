package org.playcount.cli;

import org.playcount.analysis.results.Safety;
import org.playcount.tasks.safety.SafetyResult;
import org.playcount.tasks.safety.SafetyTask;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "safety", description = "Tells whether each file can fail at all, for any inputs and in any context.")
final class SafetyCommand extends TaskCommand<SafetyResult> {
    @Mixin
    UnboundedCalls calls = new UnboundedCalls();

    @Override
    SafetyTask task() {
        return new SafetyTask(constants, calls.bound());
    }

    @Override
    int statusOf(SafetyResult result) {
        Safety.Verdict verdict = result.safety().verdict();
        return verdict instanceof Safety.Safe
                ? ExitStatus.DONE
                : verdict instanceof Safety.Unsafe ? ExitStatus.NOT_MET : ExitStatus.STOPPED;
    }
}
