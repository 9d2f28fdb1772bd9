package org.playcount.counting.barvinok;

import java.math.BigInteger;
import java.util.Random;
import org.playcount.base.Threshold;
import org.playcount.base.Thresholds;

/** Random numbers that satisfy no equation by accident. Each attempt has longer ones, so that one succeeds. */
final class Generic {
    /** The length of the random numbers that have to be generic. After a failure they get longer. */
    private static final Threshold GENERIC_BITS = new Threshold("GENERIC_BITS", 2, 44);

    private static final int EXTRA_PRIME_BITS = 18;
    private static final int PRIME_CERTAINTY = 10;

    private final Random random;
    private final int bits;

    Generic(int attempt, Thresholds thresholds) {
        random = new Random(attempt);
        bits = (int) thresholds.of(GENERIC_BITS) + attempt;
    }

    int bits() {
        return bits;
    }

    BigInteger next() {
        return new BigInteger(bits, random);
    }

    /** It is short whatever is counted, so the search for it is too. */
    BigInteger probablePrime() {
        return new BigInteger(bits + EXTRA_PRIME_BITS, PRIME_CERTAINTY, random);
    }
}
