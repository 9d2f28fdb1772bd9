package org.playcount.convert;

/** A text to convert, with the name that messages give it. */
public record Source(String name, String text) {
    /** The name without its folders. */
    public String fileName() {
        return name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
    }
}
