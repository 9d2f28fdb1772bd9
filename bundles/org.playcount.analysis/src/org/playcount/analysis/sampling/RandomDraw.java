package org.playcount.analysis.sampling;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.playcount.analysis.machine.Words;
import org.playcount.base.SelfCheck;
import org.playcount.base.Threshold;
import org.playcount.base.Thresholds;
import org.playcount.base.numbers.Range;
import org.playcount.games.automaton.Input;
import org.playcount.games.term.Profile;

/** Draws from an input by inverting its cumulative weights, which are exact integers, so that no value is biased. */
final class RandomDraw {
    /** A draw whose weights or values have more bits is made with big integers. */
    private static final Threshold SAMPLED_BITS = new Threshold("SAMPLED_BITS", 0, 62);

    private final List<Profile.Band> bands;
    private final BigInteger total;
    private final Words words;
    // For each band its first value, the weight of one value, and the weight of all bands before it. Empty if those are
    // no longs.
    private final long[] first;
    private final long[] weight;
    private final long[] before;

    RandomDraw(Input input, Words words, Thresholds thresholds) {
        long bits = thresholds.of(SAMPLED_BITS);
        this.bands = input.bands().stream()
                .filter(band -> band.weight().signum() > 0)
                .toList();
        this.total = input.total();
        this.words = words;
        boolean fits = total.bitLength() <= bits
                && bands.stream().allMatch(band -> band.values().first().bitLength() <= bits);
        int size = fits ? bands.size() : 0;
        first = new long[size];
        weight = new long[size];
        before = new long[size];
        for (int i = 0; i < size; i++) {
            first[i] = bands.get(i).values().first().longValueExact();
            weight[i] = bands.get(i).weight().longValueExact();
            before[i] = i == 0 ? 0 : before[i - 1] + weightOf(bands.get(i - 1)).longValueExact();
        }
    }

    private static BigInteger weightOf(Profile.Band band) {
        return band.weight().multiply(band.values().size());
    }

    /** The machine's word for a random value. */
    long next(SplittableRandom random) {
        if (first.length == 0) {
            Range values = pick(bands, RandomDraw::weightOf, total, random).values();
            return words.of(values.first().add(below(values.size(), random)));
        }
        long ticket = random.nextLong(total.longValue());
        int found = Arrays.binarySearch(before, ticket);
        int band = found >= 0 ? found : -found - 2;
        return words.of(first[band] + (ticket - before[band]) / weight[band]);
    }

    /** One of the options, each with a chance in proportion to its weight. */
    static <T> T pick(List<T> options, Function<T, BigInteger> weight, BigInteger total, SplittableRandom random) {
        BigInteger rest = below(total, random);
        for (T option : options) {
            rest = rest.subtract(weight.apply(option));
            if (rest.signum() < 0) {
                return option;
            }
        }
        throw new SelfCheck.Failed("the chances of a draw do not add up to 1");
    }

    /** By rejection, for a bound that is no long. */
    private static BigInteger below(BigInteger bound, SplittableRandom random) {
        if (bound.bitLength() < Long.SIZE) {
            return BigInteger.valueOf(random.nextLong(bound.longValue()));
        }
        byte[] bytes = new byte[bound.bitLength() / Byte.SIZE + 1];
        while (true) {
            random.nextBytes(bytes);
            BigInteger value = new BigInteger(1, bytes).shiftRight(bytes.length * Byte.SIZE - bound.bitLength());
            if (value.compareTo(bound) < 0) {
                return value;
            }
        }
    }
}
