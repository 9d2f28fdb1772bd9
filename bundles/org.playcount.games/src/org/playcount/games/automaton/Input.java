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
import org.playcount.games.term.SourceRange;

/**
 * A source of draws: the values of a free identifier, or the values that an undefined function writes.
 *
 * @param owner the free identifier, for messages
 * @param symbol the name of the symbols that are drawn from this input
 * @param domain null for plain {@code int}, and for a draw that has a {@link DrawDistribution}
 */
public record Input(
        Binder owner, String symbol, Sort sort, @Nullable Range domain, Profile profile) {
    /** The symbol with the given number for a draw, ranging from the least value that can occur to the greatest. */
    public Variable draw(int number) {
        return new Variable(
                number,
                symbol,
                sort,
                domain == null && sort == Sort.BOOL
                        ? Interval.TRUTH
                        : Interval.of(profile.hull().orElse(domain)));
    }

    /** Whether this is {@code coin}, {@code uniform} or {@code draw}, which the context does not see. */
    public boolean isBuiltin() {
        return owner.range().equals(SourceRange.NOWHERE);
    }

    public Input over(Range values, Profile chances) {
        return new Input(owner, symbol, sort, values, chances);
    }

    /** The values that can occur, with their weights. The input must have a domain. */
    public List<Profile.Band> bands() {
        return profile.bandsOver(requireNonNull(domain));
    }

    /** The weight of all values together. The input must have a domain. */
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
