package org.playcount.analysis.results;

/**
 * The random runs that a user asks for.
 *
 * @param seed the same seed gives the same runs, on any number of cores
 */
public record Sampling(int runs, int seed) {
    public static final Sampling USUAL = new Sampling(100_000, 1);
}
