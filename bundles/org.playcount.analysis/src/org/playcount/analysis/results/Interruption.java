package org.playcount.analysis.results;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import org.playcount.base.Progress;
import org.playcount.base.Stopped;
import org.playcount.counting.CounterException;

/**
 * Why an analysis ended before it was done, in words for the user.
 *
 * @param bottleneck what there was too much of
 */
public record Interruption(Cause cause, String message, Optional<String> bottleneck) {
    public Interruption(Cause cause, String message) {
        this(cause, message, Optional.empty());
    }

    public enum Cause {
        CANCELLED,
        TIME_LIMIT,
        MEMORY_LIMIT,
        COUNTER_FAILED
    }

    public static Interruption of(Stopped.Reason reason) {
        return switch (reason) {
            case CANCELLED -> new Interruption(Cause.CANCELLED, "cancelled");
            case TIME_LIMIT -> new Interruption(Cause.TIME_LIMIT, "stopped at the time limit");
            case MEMORY_LIMIT -> new Interruption(Cause.MEMORY_LIMIT, "stopped at the memory limit");
        };
    }

    public boolean isLimit() {
        return cause == Cause.TIME_LIMIT || cause == Cause.MEMORY_LIMIT;
    }

    public Interruption because(Optional<String> tooMuch) {
        return new Interruption(cause, message, tooMuch);
    }

    /** Does the work, and tells what interrupted it, if anything did. */
    public static Optional<Interruption> during(Progress progress, Runnable work) {
        try {
            progress.govern(work);
            return Optional.empty();
        } catch (Stopped stopped) {
            return Optional.of(of(stopped.reason()));
        } catch (StackOverflowError | OutOfMemoryError exhausted) {
            return Optional.of(of(Stopped.Reason.MEMORY_LIMIT));
        } catch (CounterException failure) {
            return Optional.of(new Interruption(Cause.COUNTER_FAILED, requireNonNull(failure.getMessage())));
        }
    }
}
