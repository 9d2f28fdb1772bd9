package org.playcount.render.canvas;

import java.util.Locale;

/** Keeps text as text, and numbers free of the locale, in XML and its kin. */
public final class Markup {
    private Markup() {}

    public static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replaceAll("\\p{Cntrl}", " ");
    }

    public static String number(double value) {
        return String.format(Locale.ROOT, "%.1f", value);
    }
}
