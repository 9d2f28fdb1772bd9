package org.playcount.analysis.tests;

import static org.junit.Assert.assertEquals;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.junit.Test;
import org.playcount.analysis.results.Totals;
import org.playcount.base.numbers.Rational;
import org.playcount.counting.builtin.BuiltinCounter;

/** Running remainders of wide inputs, with moduli too large to take residue by residue. */
public class ChecksumTest {
    private record Checksum(long least, long greatest, int modulus, int rounds, int threshold) {
        Rational analysed() {
            String program = String.format(
                    Locale.ROOT,
                    "x : exp int[%d..%d] |- new int s in new int i in "
                            + "while i < %d do { s := (s + x) %% %d; i := i + 1 }; assert s <= %d",
                    least,
                    greatest,
                    rounds,
                    modulus,
                    threshold);
            Totals totals = Programs.analyseWithin(5_000_000, program, Programs.settings(-1, 0), new BuiltinCounter())
                    .reliability()
                    .totals();
            assertEquals(program, Rational.ZERO, totals.grey());
            return totals.success();
        }

        Rational tabulated() {
            Map<Long, BigInteger> ways = Map.of(0L, BigInteger.ONE);
            for (int round = 0; round < rounds; round++) {
                Map<Long, BigInteger> next = new HashMap<>();
                ways.forEach((sum, count) -> {
                    for (long x = least; x <= greatest; x++) {
                        next.merge((sum + x) % modulus, count, BigInteger::add);
                    }
                });
                ways = next;
            }
            return Rational.of(
                    ways.entrySet().stream()
                            .filter(entry -> entry.getKey() <= threshold)
                            .map(Map.Entry::getValue)
                            .reduce(BigInteger.ZERO, BigInteger::add),
                    BigInteger.valueOf(greatest - least + 1).pow(rounds));
        }
    }

    @Test
    public void checksumsAgreeWithATableOfAllSums() {
        Random random = new Random(97);
        for (int i = 0; i < 10; i++) {
            int modulus = 65 + random.nextInt(40);
            long least = i % 2 == 0 ? random.nextInt(100) : -random.nextInt(8000);
            Checksum checksum =
                    new Checksum(least, least + 8000 + random.nextInt(2000), modulus, 6, random.nextInt(modulus));
            assertEquals(checksum.toString(), checksum.tabulated(), checksum.analysed());
        }
    }

    @Test
    public void theLowByteOfASumOfWordsIsUniform() {
        assertEquals(Rational.of(10, 256), new Checksum(0, (1L << 32) - 1, 256, 500, 9).analysed());
    }
}
