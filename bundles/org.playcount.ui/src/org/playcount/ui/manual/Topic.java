package org.playcount.ui.manual;

import java.net.URI;
import java.util.Objects;

/**
 * A place in the manual.
 *
 * @param page its path in the checkout, as {@code docs/safety.md}
 * @param anchor of a heading or of a problem's code; empty for the top
 */
public record Topic(String page, String anchor) {
    public static final Topic START = new Topic("README.md", "");

    /** From a link's target, as {@code docs/safety.md#limits}. */
    public static Topic of(String target) {
        return START.resolve(target);
    }

    /** Where a relative link on this page leads. */
    Topic resolve(String target) {
        URI resolved = URI.create(page).resolve(target);
        return new Topic(resolved.getPath(), Objects.requireNonNullElse(resolved.getFragment(), ""));
    }
}
