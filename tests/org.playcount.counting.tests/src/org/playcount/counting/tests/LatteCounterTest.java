package org.playcount.counting.tests;

import org.junit.Assume;
import org.junit.Before;
import org.playcount.counting.ModelCounter;
import org.playcount.counting.latte.LatteCounter;

/** Runs the real LattE, whose path is in the environment variable PLAYCOUNT_LATTE. */
public class LatteCounterTest extends CounterContract {
    private static final String PROGRAM = System.getenv().getOrDefault("PLAYCOUNT_LATTE", "");

    @Before
    public void needsLatte() {
        Assume.assumeFalse("PLAYCOUNT_LATTE is not set", PROGRAM.isBlank());
    }

    @Override
    protected ModelCounter counter() {
        return new LatteCounter(PROGRAM);
    }

    @Override
    protected int randomSystems() {
        return Integer.getInteger("latte.systems", 40);
    }
}
