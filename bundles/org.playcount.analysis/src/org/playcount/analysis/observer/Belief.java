package org.playcount.analysis.observer;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.playcount.base.numbers.Rational;

/** What the context knows after some moves: a weight for each state that it cannot rule out. Proportional beliefs are equal. */
final class Belief {
    private final int[] states;
    private final BigInteger[] weights;
    private final int hash;

    private Belief(int[] states, BigInteger[] weights) {
        this.states = states;
        this.weights = weights;
        this.hash = 31 * Arrays.hashCode(states) + Arrays.hashCode(weights);
    }

    int size() {
        return states.length;
    }

    int state(int position) {
        return states[position];
    }

    BigInteger weight(int position) {
        return weights[position];
    }

    BigInteger total() {
        return Stream.of(weights).reduce(BigInteger.ZERO, BigInteger::add);
    }

    /** The chance of each state. */
    Map<Integer, Rational> chances() {
        BigInteger total = total();
        Map<Integer, Rational> chances = new LinkedHashMap<>();
        IntStream.range(0, size()).forEach(i -> chances.put(states[i], Rational.of(weights[i], total)));
        return chances;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Belief belief
                && hash == belief.hash
                && Arrays.equals(states, belief.states)
                && Arrays.equals(weights, belief.weights);
    }

    @Override
    public int hashCode() {
        return hash;
    }

    /** Collects weights, in any order. */
    static final class Builder {
        private int[] states = new int[2];
        private BigInteger[] weights = new BigInteger[2];
        private int size;
        private boolean ascends = true;
        private BigInteger total = BigInteger.ZERO;

        void add(int state, BigInteger weight) {
            if (size == states.length) {
                states = Arrays.copyOf(states, 4 * size);
                weights = Arrays.copyOf(weights, 4 * size);
            }
            ascends &= size == 0 || states[size - 1] < state;
            states[size] = state;
            weights[size++] = weight;
            total = total.add(weight);
        }

        BigInteger total() {
            return total;
        }

        Belief build() {
            if (!ascends) {
                return sorted().build();
            }
            BigInteger divisor = weights[0];
            for (int i = 1; i < size && !divisor.equals(BigInteger.ONE); i++) {
                divisor = divisor.gcd(weights[i]);
            }
            BigInteger[] reduced = Arrays.copyOf(weights, size);
            for (int i = 0; i < size && !divisor.equals(BigInteger.ONE); i++) {
                reduced[i] = reduced[i].divide(divisor);
            }
            return new Belief(Arrays.copyOf(states, size), reduced);
        }

        private Builder sorted() {
            long[] order = new long[size];
            Arrays.setAll(order, i -> ((long) states[i] << Integer.SIZE) | i);
            Arrays.sort(order);
            Builder sorted = new Builder();
            for (int i = 0; i < size; i++) {
                int position = (int) order[i];
                if (i > 0 && states[position] == sorted.states[sorted.size - 1]) {
                    sorted.weights[sorted.size - 1] = sorted.weights[sorted.size - 1].add(weights[position]);
                } else {
                    sorted.add(states[position], weights[position]);
                }
            }
            return sorted;
        }
    }
}
