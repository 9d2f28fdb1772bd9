package org.playcount.analysis.conditions;

import java.math.BigInteger;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.playcount.games.symbolic.Atom;
import org.playcount.games.symbolic.Formula;
import org.playcount.games.symbolic.Substitution;
import org.playcount.games.symbolic.Sum;
import org.playcount.games.symbolic.Variable;

/**
 * One of the disjoint cases into which a problem is split on its way to linear constraints.
 *
 * @param replacements to be applied to the problem's expressions
 * @param conditions to be added to them
 * @param removed symbols that no longer occur
 * @param added symbols that stand in for the removed ones, or whose values the conditions determine
 */
public record Case(
        Map<Atom, Sum> replacements, List<Formula> conditions, List<Variable> removed, List<Variable> added) {
    static Case assuming(Formula condition) {
        return new Case(Map.of(), List.of(condition), List.of(), List.of());
    }

    static Case replacing(Atom atom, Sum value, Formula condition) {
        return new Case(Map.of(atom, value), List.of(condition), List.of(), List.of());
    }

    static Case fixing(Variable symbol, BigInteger value) {
        return new Case(Map.of(symbol, Sum.of(value)), List.of(), List.of(symbol), List.of());
    }

    public List<Formula> applyTo(List<Formula> formulas) {
        Substitution substitution = Substitution.of(replacements).deferring();
        return Stream.concat(formulas.stream().map(substitution::apply), conditions.stream())
                .toList();
    }

    public Set<Variable> applyTo(Set<Variable> symbols) {
        Set<Variable> changed = new LinkedHashSet<>(symbols);
        removed.forEach(changed::remove);
        changed.addAll(added);
        return changed;
    }
}
