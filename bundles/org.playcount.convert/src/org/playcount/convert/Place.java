package org.playcount.convert;

/** A place in a source. Lines and columns count from 1; line 0 stands for the source as a whole. */
public record Place(String source, int line, int column) {
    public static Place allOf(String source) {
        return new Place(source, 0, 0);
    }

    public Refusal refusal(String message) {
        return new Refusal(this, message);
    }

    /** Refuses a construct that is legal in its own language. */
    public Refusal unsupported(String construct) {
        return refusal(construct + " cannot be converted");
    }

    @Override
    public String toString() {
        return line == 0 ? source : source + ":" + line + ":" + column;
    }
}
