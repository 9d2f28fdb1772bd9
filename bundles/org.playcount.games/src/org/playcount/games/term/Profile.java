package org.playcount.games.term;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.playcount.base.numbers.Range;
import org.playcount.base.numbers.Rational;

/**
 * A usage profile: the piecewise uniform distribution of an input. Each value of a band has the band's weight, and
 * values in no band never occur.
 *
 * @param bands disjoint and ascending, with coprime positive weights; none for the uniform distribution on the domain
 * @param chosen whether the context picks the value, so that the weights hold only if the context is taken to be random
 */
public record Profile(List<Band> bands, boolean chosen) {
    public static final Profile UNIFORM = new Profile(List.of(), false);
    public static final Profile ANY = new Profile(List.of(), true);

    public record Band(Range values, BigInteger weight) {}

    /**
     * The profile that spreads each range's weight evenly over its values. Ranges are disjoint, and some weight is
     * positive.
     */
    public static Profile of(Map<Range, Rational> weights, Range domain) {
        SortedMap<Range, Rational> perValue = new TreeMap<>(Comparator.comparing(Range::first));
        weights.forEach((values, weight) -> {
            if (weight.signum() > 0) {
                perValue.put(values, weight.dividedBy(Rational.of(values.size())));
            }
        });
        Rational unit = Rational.gcd(perValue.values());
        List<Band> bands = new ArrayList<>();
        perValue.forEach((values, weight) -> {
            Band band = new Band(values, weight.dividedBy(unit).numerator());
            Band before = bands.isEmpty() ? null : bands.get(bands.size() - 1);
            if (before != null
                    && before.weight.equals(band.weight)
                    && before.values.last().add(BigInteger.ONE).equals(values.first())) {
                bands.set(bands.size() - 1, new Band(new Range(before.values.first(), values.last()), band.weight));
            } else {
                bands.add(band);
            }
        });
        return bands.size() == 1 && bands.get(0).values.equals(domain)
                ? UNIFORM
                : new Profile(List.copyOf(bands), false);
    }

    /** For a boolean that is true with the given chance. */
    public static Profile ofChance(Rational chance) {
        return of(Map.of(Range.of(0, 0), Rational.ONE.minus(chance), Range.of(1, 1), chance), Range.of(0, 1));
    }

    public boolean isUniform() {
        return bands.isEmpty();
    }

    /** The bands, or one for the whole domain. */
    public List<Band> bandsOver(Range domain) {
        return isUniform() ? List.of(new Band(domain, BigInteger.ONE)) : bands;
    }

    /** The weight of all values together. */
    public BigInteger totalOver(Range domain) {
        return bandsOver(domain).stream()
                .map(band -> band.values.size().multiply(band.weight))
                .reduce(BigInteger.ZERO, BigInteger::add);
    }

    /** From the least value that can occur to the greatest; nothing for a uniform profile. */
    public Optional<Range> hull() {
        return isUniform()
                ? Optional.empty()
                : Optional.of(new Range(
                        bands.get(0).values.first(),
                        bands.get(bands.size() - 1).values.last()));
    }

    /** The values between the bands, which never occur. */
    public List<Range> gaps() {
        return IntStream.range(1, bands.size())
                .mapToObj(i -> new Range(
                        bands.get(i - 1).values.last().add(BigInteger.ONE),
                        bands.get(i).values.first().subtract(BigInteger.ONE)))
                .filter(gap -> !gap.isEmpty())
                .toList();
    }
}
