package org.playcount.ia.typing;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import org.eclipse.emf.ecore.EObject;
import org.playcount.base.numbers.Range;
import org.playcount.base.numbers.Rational;
import org.playcount.games.term.BaseType;
import org.playcount.games.term.Profile;
import org.playcount.games.term.Sort;
import org.playcount.ia.model.FreeIdentifier;
import org.playcount.ia.model.ProfileSyntax;
import org.playcount.ia.model.Weight;
import org.playcount.ia.model.WeightedRange;
import org.playcount.ia.source.Code;

/** Checks usage profiles and the chances of coins. */
public final class Profiles {
    private static final int LONGEST_WEIGHT = 1000;

    private final Constants constants;
    private final Findings findings;

    Profiles(Constants constants, Findings findings) {
        this.constants = constants;
        this.findings = findings;
    }

    /** For a weight that has passed the check. */
    public static Rational valueOf(Weight weight) {
        return Rational.parse(textOf(weight)).orElseThrow();
    }

    private static String textOf(Weight weight) {
        return weight.getDecimal() != null
                ? weight.getDecimal()
                : weight.getNumerator() + (weight.getDenominator() == null ? "" : "/" + weight.getDenominator());
    }

    Optional<Rational> chance(Weight weight) {
        return weight(weight)
                .flatMap(value -> value.compareTo(Rational.ONE) <= 0
                        ? Optional.of(value)
                        : refuse("a chance must be from 0 to 1, but this is " + textOf(weight), weight));
    }

    private Optional<Rational> weight(Weight weight) {
        if (textOf(weight).length() > LONGEST_WEIGHT) {
            return refuse("a weight may have at most " + LONGEST_WEIGHT + " digits", weight);
        }
        return Rational.parse(textOf(weight)).or(() -> refuse("this fraction divides by zero", weight));
    }

    Optional<Profile> of(FreeIdentifier free, BaseType type) {
        ProfileSyntax profile = free.getProfile();
        Range domain = type.domain();
        if (!type.hasValue()) {
            return refuse(free.getName() + " gives no values, so it cannot have a profile", profile);
        } else if (type.sort() == Sort.BOOL) {
            return profile.getChance() == null
                    ? refuse("the profile of a boolean is its chance of being true, as in ~ 0.25", profile)
                    : chance(profile.getChance()).map(Profile::ofChance);
        } else if (profile.getChance() != null) {
            return refuse("the profile of an integer gives weights to ranges, as in ~ {0..4: 9, 5..9: 1}", profile);
        } else if (domain == null) {
            return refuse("a profile needs a domain, as in int[100]", profile);
        }
        NavigableMap<Range, Rational> weights = new TreeMap<>(Comparator.comparing(Range::first));
        for (WeightedRange syntax : profile.getRanges()) {
            Optional<Rational> weight = weight(syntax.getWeight());
            valuesOf(syntax, domain, weights.navigableKeySet())
                    .ifPresent(values -> weight.ifPresent(known -> weights.put(values, known)));
        }
        if (weights.size() < profile.getRanges().size()) {
            return Optional.empty();
        }
        return weights.values().stream().allMatch(weight -> weight.signum() == 0)
                ? refuse("all weights are zero, so no value could occur", profile)
                : Optional.of(Profile.of(weights, domain));
    }

    private Optional<Range> valuesOf(WeightedRange syntax, Range domain, NavigableSet<Range> earlier) {
        Optional<BigInteger> first = constants.integer(syntax.getFirst(), "a range's first value");
        Optional<BigInteger> last =
                syntax.getLast() == null ? first : constants.integer(syntax.getLast(), "a range's last value");
        if (first.isEmpty() || last.isEmpty()) {
            return Optional.empty();
        }
        Range values = new Range(first.get(), last.get());
        Range before = earlier.floor(Range.only(values.last()));
        if (values.isEmpty()) {
            return refuse("the range " + values + " is empty", syntax);
        } else if (!domain.contains(values)) {
            return refuse("the range " + values + " leaves the domain " + domain, syntax);
        } else if (before != null && before.last().compareTo(values.first()) >= 0) {
            return refuse("the range " + values + " overlaps " + before, syntax);
        }
        return Optional.of(values);
    }

    private <T> Optional<T> refuse(String message, EObject where) {
        findings.error(Code.BAD_PROFILE, message, where);
        return Optional.empty();
    }
}
