package org.playcount.convert;

/** The input is wrong, or lies outside what can be converted. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    Refusal(Place place, String reason) {
        super(place + ": error: " + reason);
    }

    /** The place and the reason, as a compiler prints them. */
    public String text() {
        return String.valueOf(getMessage());
    }
}
