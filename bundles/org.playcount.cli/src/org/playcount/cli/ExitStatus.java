package org.playcount.cli;

import org.playcount.ia.tasks.Report;

/** The exit statuses. */
final class ExitStatus {
    static final int DONE = 0;
    static final int BAD_INPUT = 2;
    static final int STOPPED = 3;

    private ExitStatus() {}

    static int of(Report<?> report) {
        return report.wasInterrupted() ? STOPPED : report.result().isEmpty() ? BAD_INPUT : DONE;
    }
}
