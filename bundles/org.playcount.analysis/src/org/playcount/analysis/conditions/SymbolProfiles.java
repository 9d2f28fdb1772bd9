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
import org.playcount.games.symbolic.Constraints;
import org.playcount.games.symbolic.Formula;
import org.playcount.games.symbolic.Variable;
import org.playcount.games.term.Profile;

/** Weighted model counting: each solution counts as the product of its values' weights in the symbols' profiles. */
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

    /** The weighted count of all assignments. */
    public BigInteger spaceOf(Collection<Variable> symbols) {
        return Integers.product(symbols.stream()
                .map(symbol -> profiles.getOrDefault(symbol, Profile.UNIFORM)
                        .totalOver(symbol.range().finite())));
    }

    /** Splits on the bands of one profile after the other, so the cost does not depend on the bands' widths. */
    public BigInteger count(List<Formula> formulas, Set<Variable> symbols, ConditionCounter counter) {
        Optional<Variable> profiled =
                symbols.stream().filter(profiles::containsKey).min(Comparator.comparingInt(Variable::number));
        if (profiled.isEmpty()) {
            return counter.count(formulas, symbols);
        }
        Map<Variable, Profile> others = new HashMap<>(profiles);
        BigInteger sum = BigInteger.ZERO;
        for (Profile.Band band : requireNonNull(others.remove(profiled.get())).bands()) {
            Optional<Constraints> narrowed = Constraints.NONE
                    .and(formulas)
                    .flatMap(constraints -> constraints.and(Comparison.within(profiled.get(), band.values())));
            if (narrowed.isPresent()) {
                sum = sum.add(band.weight()
                        .multiply(
                                new SymbolProfiles(others).count(narrowed.get().conjuncts(), symbols, counter)));
            }
        }
        return sum;
    }
}
