package org.playcount.cli;

import org.playcount.ia.source.Code;
import org.playcount.ia.source.Problem;
import org.playcount.tasks.Report;

/** The exit statuses. */
final class ExitStatus {
    static final int DONE = 0;
    static final int NOT_MET = 1;
    static final int BAD_INPUT = 2;
    static final int STOPPED = 3;

    private ExitStatus() {}

    static int of(Report<?> report) {
        if (report.wasInterrupted()) {
            return STOPPED;
        } else if (report.result().isEmpty() || report.problems().stream().anyMatch(Problem::isError)) {
            return BAD_INPUT;
        }
        return report.problems().stream().anyMatch(problem -> problem.code() == Code.REQUIREMENT_NOT_MET)
                ? NOT_MET
                : DONE;
    }
}
