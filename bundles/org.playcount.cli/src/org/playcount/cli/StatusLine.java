package org.playcount.cli;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.function.Consumer;
import org.playcount.base.Budget;
import org.playcount.render.StatusText;

/** Shows how far a long analysis has got, on one line of a terminal, and takes that line away again. */
final class StatusLine implements Consumer<Budget.Status>, AutoCloseable {
    private static final long FIRST_NANOS = Duration.ofSeconds(1).toNanos();
    private static final long NEXT_NANOS = Duration.ofMillis(200).toNanos();

    // A line that wraps cannot be taken away.
    private static final int WIDEST = 79;

    // The start script can tell whether standard error is a terminal; Java can tell only for input and output together.
    private final boolean wanted = Boolean.getBoolean("playcount.terminal");
    private final PrintWriter err;
    private long next = System.nanoTime() + FIRST_NANOS;
    private int shown;
    private boolean closed;

    StatusLine(PrintWriter err) {
        this.err = err;
    }

    @Override
    public synchronized void accept(Budget.Status status) {
        if (wanted && !closed && System.nanoTime() - next >= 0) {
            next = System.nanoTime() + NEXT_NANOS;
            String text = StatusText.of(status);
            show(text.length() <= WIDEST ? text : text.substring(0, Math.max(0, text.lastIndexOf(", ", WIDEST))));
        }
    }

    private void show(String text) {
        err.print("\r" + text + " ".repeat(Math.max(0, shown - text.length())) + (text.isEmpty() ? "\r" : ""));
        err.flush();
        shown = text.length();
    }

    @Override
    public synchronized void close() {
        closed = true;
        clear();
    }

    /** Makes room for other output. */
    synchronized void clear() {
        if (shown > 0) {
            show("");
        }
    }
}
