package org.playcount.analysis.conditions;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.playcount.base.numbers.Integers;
import org.playcount.games.symbolic.Comparison;
import org.playcount.games.symbolic.Facts;
import org.playcount.games.symbolic.Formula;
import org.playcount.games.symbolic.Variable;
import org.playcount.games.term.Profile;

/** The profiles of a play's symbols. A weighted count takes each solution times the weights of its values. */
public record SymbolProfiles(Map<Variable, Profile> profiles) {
    public static final SymbolProfiles UNIFORM = new SymbolProfiles(Map.of());

    public SymbolProfiles with(Variable symbol, Profile profile) {
        if (profile.isUniform()) {
            return this;
        }
        Map<Variable, Profile> more = new HashMap<>(profiles);
        more.put(symbol, profile);
        return new SymbolProfiles(more);
    }

    public boolean areUniform() {
        return profiles.isEmpty();
    }

    /** The weighted count of all assignments. */
    public BigInteger spaceOf(Collection<Variable> symbols) {
        return Integers.product(symbols.stream()
                .map(symbol -> profiles.getOrDefault(symbol, Profile.UNIFORM)
                        .totalOver(symbol.range().finite())));
    }

    /** Keeps a symbol out of the gaps between its profile's ranges. */
    public Formula supportOf(Variable symbol) {
        return Comparison.outside(
                symbol, profiles.getOrDefault(symbol, Profile.UNIFORM).gaps());
    }

    /** Splits on the ranges of one profile after the other, so the cost does not depend on how wide they are. */
    public BigInteger count(List<Formula> formulas, Set<Variable> symbols, ConditionCounter counter) {
        Optional<Variable> profiled =
                symbols.stream().filter(profiles::containsKey).min(Comparator.comparingInt(Variable::number));
        if (profiled.isEmpty()) {
            return counter.count(formulas, symbols);
        }
        Map<Variable, Profile> others = new HashMap<>(profiles);
        BigInteger sum = BigInteger.ZERO;
        for (Profile.Band band : requireNonNull(others.remove(profiled.get())).bands()) {
            Optional<Facts> narrowed = Facts.NONE
                    .and(formulas)
                    .flatMap(facts -> facts.and(Comparison.within(profiled.get(), band.values())));
            if (narrowed.isPresent()) {
                sum = sum.add(band.weight()
                        .multiply(
                                new SymbolProfiles(others).count(narrowed.get().conjuncts(), symbols, counter)));
            }
        }
        return sum;
    }
}
