package org.playcount.base;

import java.math.BigInteger;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A value for each threshold. Only tests choose others than the usual ones. */
public final class Thresholds {
    public static final Thresholds USUAL = new Thresholds(Threshold::usual);

    private final long[] values;

    public Thresholds(ToLongFunction<Threshold> choice) {
        values = Stream.of(Threshold.values()).mapToLong(choice).toArray();
    }

    @SuppressWarnings("EnumOrdinal") // It is read in inner loops.
    public long of(Threshold threshold) {
        return values[threshold.ordinal()];
    }

    /** Whether the number is at most the threshold. */
    public boolean admit(BigInteger number, Threshold threshold) {
        return number.compareTo(BigInteger.valueOf(of(threshold))) <= 0;
    }

    public Thresholds with(Threshold changed, long value) {
        return new Thresholds(threshold -> threshold == changed ? value : of(threshold));
    }

    /** Those that are not the usual ones. */
    @Override
    public String toString() {
        return Stream.of(Threshold.values())
                .filter(threshold -> of(threshold) != threshold.usual())
                .map(threshold -> threshold + "=" + of(threshold))
                .collect(Collectors.joining(" ", "[", "]"));
    }
}
