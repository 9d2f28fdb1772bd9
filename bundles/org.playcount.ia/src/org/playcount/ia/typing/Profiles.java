package org.playcount.ia.typing;

import java.math.BigInteger;
import java.util.Collection;
import java.util.Comparator;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.playcount.base.numbers.Range;
import org.playcount.base.numbers.Rational;
import org.playcount.games.term.BaseType;
import org.playcount.games.term.Profile;
import org.playcount.games.term.Sort;
import org.playcount.games.term.Term;
import org.playcount.ia.model.Draw;
import org.playcount.ia.model.FreeIdentifier;
import org.playcount.ia.model.Phrase;
import org.playcount.ia.model.ProfileSyntax;
import org.playcount.ia.model.WeightedRange;
import org.playcount.ia.source.Code;

/** Checks usage profiles. */
final class Profiles {
    /** How far from 1 decimal weights may add up to, and still look like chances with a slip. */
    private static final Rational NEARLY = Rational.of(15, 100);

    private static final int LONGEST_SUM = 30;

    private final Evaluator constants;
    private final Findings findings;

    Profiles(Evaluator constants, Findings findings) {
        this.constants = constants;
        this.findings = findings;
    }

    /** For one that must be known before the run. */
    Optional<Rational> chance(Phrase phrase) {
        return constants
                .ratio(phrase, "a chance")
                .flatMap(value -> isChance(value)
                        ? Optional.of(value)
                        : refuse("a chance must be from 0 to 1, but this is " + value.spelt(), phrase));
    }

    static boolean isChance(Rational value) {
        return value.signum() >= 0 && value.compareTo(Rational.ONE) <= 0;
    }

    private Optional<Rational> weight(Phrase phrase) {
        return constants
                .ratio(phrase, "a weight")
                .flatMap(value -> value.signum() >= 0
                        ? Optional.of(value)
                        : refuse("a weight cannot be negative, but this is " + value.spelt(), phrase));
    }

    Optional<Profile> of(FreeIdentifier free, BaseType type) {
        ProfileSyntax profile = free.getProfile();
        Range domain = type.domain();
        if (!type.hasValue()) {
            return refuse(free.getName() + " gives no values, so it cannot have a profile", profile);
        } else if (profile.isChosen()) {
            return Optional.of(Profile.ANY);
        } else if (type.sort() == Sort.BOOL) {
            return profile.getChance() == null
                    ? refuse("the profile of a boolean is its chance of being true, as in ~ 0.25", profile)
                    : chance(profile.getChance()).map(Profile::ofChance);
        } else if (profile.getChance() != null) {
            return refuse("the profile of an integer gives weights to ranges, as in ~ {0..4: 9, 5..9: 1}", profile);
        } else if (domain == null) {
            return refuse("a profile needs a domain, as in int[100]", profile);
        }
        return weightsOf(profile, domain).map(weights -> Profile.of(weights, domain));
    }

    Optional<Term.Draw> of(Draw draw) {
        return weightsOf(draw.getProfile(), null).map(weights -> {
            Range domain = weights.firstKey().hull(weights.lastKey());
            return new Term.Draw(domain, Profile.of(weights, domain), findings.places.of(draw));
        });
    }

    /** For a profile whose weights are not known before the run. */
    void checkRanges(ProfileSyntax profile) {
        NavigableSet<Range> earlier = new TreeSet<>(Comparator.comparing(Range::first));
        profile.getRanges().forEach(syntax -> valuesOf(syntax, null, earlier).ifPresent(earlier::add));
    }

    private Optional<NavigableMap<Range, Rational>> weightsOf(ProfileSyntax profile, @Nullable Range domain) {
        NavigableMap<Range, Rational> weights = new TreeMap<>(Comparator.comparing(Range::first));
        for (WeightedRange syntax : profile.getRanges()) {
            Optional<Rational> weight = weight(syntax.getWeight());
            valuesOf(syntax, domain, weights.navigableKeySet())
                    .ifPresent(values -> weight.ifPresent(known -> weights.put(values, known)));
        }
        if (weights.size() < profile.getRanges().size()) {
            return Optional.empty();
        }
        checkSum(profile, weights.values());
        return weights.values().stream().allMatch(weight -> weight.signum() == 0)
                ? refuse("all weights are zero, so no value could occur", profile)
                : Optional.of(weights);
    }

    private void checkSum(ProfileSyntax profile, Collection<Rational> weights) {
        if (weights.size() < 2
                || weights.stream().anyMatch(weight -> weight.compareTo(Rational.ONE) >= 0)
                || profile.getRanges().stream().map(WeightedRange::getWeight).noneMatch(constants::mentionsRatio)) {
            return;
        }
        Rational sum = weights.stream().reduce(Rational.ZERO, Rational::plus);
        if (!sum.equals(Rational.ONE)
                && sum.compareTo(Rational.ONE.minus(NEARLY)) >= 0
                && sum.compareTo(Rational.ONE.plus(NEARLY)) <= 0) {
            String total = sum.spelt().length() <= LONGEST_SUM ? sum.spelt() : "nearly 1";
            findings.warning(
                    Code.SUM_NOT_ONE,
                    "these chances add up to " + total
                            + ", not to 1, so each is divided by that sum; correct them, write a third as 1/3, or give whole numbers as weights",
                    profile);
        }
    }

    private Optional<Range> valuesOf(WeightedRange syntax, @Nullable Range domain, NavigableSet<Range> earlier) {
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
        } else if (domain != null && !domain.contains(values)) {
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
