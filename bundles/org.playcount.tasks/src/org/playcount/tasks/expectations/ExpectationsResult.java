package org.playcount.tasks.expectations;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.playcount.tasks.CompiledProgram;
import org.playcount.tasks.TaskResult;

/** What became of each expectation of a program, in the order of the text. */
public record ExpectationsResult(CompiledProgram compiled, List<Finding> findings) implements TaskResult {
    /** As {@code 3 hold, 1 fails}. */
    public String summary() {
        return summary(findings);
    }

    public static String summary(List<Finding> findings) {
        return findings.isEmpty()
                ? "no expectations"
                : Stream.of(Finding.Verdict.values())
                        .filter(verdict -> count(findings, verdict) > 0)
                        .map(verdict -> verdict.counted(count(findings, verdict)))
                        .collect(Collectors.joining(", "));
    }

    public static long count(List<Finding> findings, Finding.Verdict verdict) {
        return findings.stream().filter(finding -> finding.verdict() == verdict).count();
    }
}
