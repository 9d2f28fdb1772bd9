package org.playcount.base.numbers;

import java.math.BigInteger;
import java.util.Iterator;
import java.util.stream.Stream;

/** The integers from {@code first} to {@code last}, inclusive; empty if {@code last} is the smaller. */
public record Range(BigInteger first, BigInteger last) implements Iterable<BigInteger> {
    public static Range of(long first, long last) {
        return new Range(BigInteger.valueOf(first), BigInteger.valueOf(last));
    }

    public static Range only(BigInteger value) {
        return new Range(value, value);
    }

    public BigInteger size() {
        return last.subtract(first).add(BigInteger.ONE).max(BigInteger.ZERO);
    }

    public boolean isEmpty() {
        return first.compareTo(last) > 0;
    }

    public boolean isSingle() {
        return first.equals(last);
    }

    public boolean contains(BigInteger value) {
        return first.compareTo(value) <= 0 && value.compareTo(last) <= 0;
    }

    /** The least range that holds both. */
    public Range hull(Range other) {
        return new Range(first.min(other.first), last.max(other.last));
    }

    public boolean contains(Range other) {
        return contains(other.first) && contains(other.last);
    }

    @Override
    public Iterator<BigInteger> iterator() {
        return Stream.iterate(first, value -> value.compareTo(last) <= 0, value -> value.add(BigInteger.ONE))
                .iterator();
    }

    @Override
    public String toString() {
        return first + ".." + last;
    }
}
