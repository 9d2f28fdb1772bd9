package org.playcount.games.automaton;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.playcount.base.numbers.Range;
import org.playcount.games.symbolic.Interval;
import org.playcount.games.symbolic.Variable;
import org.playcount.games.term.Binder;
import org.playcount.games.term.Profile;
import org.playcount.games.term.Sort;

/**
 * A source of draws: a free identifier's values, or those that an undefined function writes.
 *
 * @param owner the free identifier, for messages
 * @param symbol the name of the symbols drawn from it
 * @param domain null for plain {@code int}, and for a draw that has a {@link Law}
 */
public record Input(
        Binder owner, String symbol, Sort sort, @Nullable Range domain, Profile profile) {
    /** The symbol with the given number for a draw. Its range is from the least value that can occur to the greatest. */
    public Variable draw(int number) {
        return new Variable(
                number,
                symbol,
                sort,
                domain == null && sort == Sort.BOOL
                        ? Interval.TRUTH
                        : Interval.of(profile.hull().orElse(domain)));
    }

    Input over(Range values, Profile chances) {
        return new Input(owner, symbol, sort, values, chances);
    }

    /** This and the next are for an input with a domain. */
    public List<Profile.Band> bands() {
        return profile.bandsOver(requireNonNull(domain));
    }

    /** The weight of all its values. */
    public BigInteger total() {
        return profile.totalOver(requireNonNull(domain));
    }

    /** How many values can occur; without a domain, a guess that they are few. */
    public BigInteger values() {
        return domain == null
                ? BigInteger.TWO
                : bands().stream().map(band -> band.values().size()).reduce(BigInteger.ZERO, BigInteger::add);
    }
}
