package org.playcount.analysis.tests.properties;

/** Assertions that need no JUnit, so that releng/soak runs on the product alone. */
final class Claims {
    private Claims() {}

    static void claim(String otherwise, boolean holds) {
        if (!holds) {
            throw new AssertionError(otherwise);
        }
    }

    static void claimEqual(Object expected, Object found) {
        if (!expected.equals(found)) {
            throw new AssertionError("expected " + expected + ", but found " + found);
        }
    }
}
