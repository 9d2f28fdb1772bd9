package org.playcount.base;

import java.math.BigInteger;

/** A value for each threshold. Only tests, and a user who sets how many results are listed, choose others than the usual ones. Any thread may ask. */
@FunctionalInterface
public interface Thresholds {
    Thresholds USUAL = Threshold::usual;

    long of(Threshold threshold);

    /** Whether the number is at most the threshold. */
    default boolean admit(BigInteger number, Threshold threshold) {
        return number.compareTo(BigInteger.valueOf(of(threshold))) <= 0;
    }

    default Thresholds with(String name, long value) {
        return threshold -> threshold.name().equals(name) ? value : of(threshold);
    }
}
