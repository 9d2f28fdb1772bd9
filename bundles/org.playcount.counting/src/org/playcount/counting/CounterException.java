package org.playcount.counting;

/** A counter failed. The message names the cause, in words for the user. */
public final class CounterException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public CounterException(String message) {
        super(message);
    }

    public CounterException(String message, Throwable cause) {
        super(message, cause);
    }
}
