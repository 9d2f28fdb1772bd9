package org.playcount.analysis.results;

import static java.util.Objects.requireNonNull;

import java.util.Locale;
import java.util.Optional;
import org.playcount.base.Budget;
import org.playcount.base.Stopped;
import org.playcount.counting.CounterException;
import org.playcount.games.symbolic.Operation;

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
        STACK_LIMIT,
        SIZE_LIMIT,
        NUMBER_LIMIT,
        COUNTER_FAILED
    }

    public static Interruption of(Stopped.Reason reason) {
        return switch (reason) {
            case CANCELLED -> new Interruption(Cause.CANCELLED, "cancelled");
            case TIME_LIMIT, WORK_LIMIT -> new Interruption(Cause.TIME_LIMIT, "stopped at the time limit");
            case MEMORY_LIMIT -> new Interruption(Cause.MEMORY_LIMIT, "stopped at the memory limit");
            case SIZE_LIMIT -> new Interruption(Cause.SIZE_LIMIT, "stopped at the greatest size of a table");
            case NUMBER_LIMIT ->
                new Interruption(
                        Cause.NUMBER_LIMIT,
                        String.format(
                                Locale.ROOT,
                                "stopped at a product or a power of more than %,d bits",
                                Operation.MOST_BITS));
        };
    }

    public boolean isLimit() {
        return cause == Cause.TIME_LIMIT || isLackOfRoom();
    }

    /** Whether it is a limit that more time would not help against. */
    public boolean isLackOfRoom() {
        return switch (cause) {
            case MEMORY_LIMIT, STACK_LIMIT, SIZE_LIMIT, NUMBER_LIMIT -> true;
            case CANCELLED, TIME_LIMIT, COUNTER_FAILED -> false;
        };
    }

    /** The amount of work explains neither a deep recursion nor a long number, so those keep no bottleneck. */
    public Interruption because(Optional<String> tooMuch) {
        return cause == Cause.STACK_LIMIT || cause == Cause.NUMBER_LIMIT
                ? this
                : new Interruption(cause, message, tooMuch);
    }

    /** Does the work, and tells what interrupted it, if anything did. */
    public static Optional<Interruption> during(Budget budget, Runnable work) {
        try {
            budget.govern(work);
            return Optional.empty();
        } catch (RuntimeException | Error thrown) {
            Optional<Interruption> interruption = behind(thrown);
            if (interruption.isEmpty()) {
                throw thrown;
            }
            return interruption;
        }
    }

    /** Nothing if what was thrown shows a fault in Playcount. */
    public static Optional<Interruption> behind(Throwable thrown) {
        if (thrown instanceof Stopped stopped) {
            return Optional.of(of(stopped.reason()));
        } else if (thrown instanceof StackOverflowError) {
            return Optional.of(new Interruption(Cause.STACK_LIMIT, "stopped at the limit of the stack"));
        } else if (thrown instanceof OutOfMemoryError) {
            return Optional.of(of(Stopped.Reason.MEMORY_LIMIT));
        }
        return thrown instanceof CounterException
                ? Optional.of(new Interruption(Cause.COUNTER_FAILED, requireNonNull(thrown.getMessage())))
                : Optional.empty();
    }
}
