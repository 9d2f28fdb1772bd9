package org.playcount.base;

/**
 * A size or an amount of work at which code changes its method. It is declared beside that code, and read through
 * {@link Thresholds}. It may change how much of a result is grey, and nothing else. The property tests run with each at its
 * lowest, at its usual value and in between, which forces small programs down the paths of large ones.
 *
 * @param name that of its field, unique in Playcount
 */
public record Threshold(String name, long lowest, long usual) {}
