package org.playcount.analysis.plays;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.playcount.analysis.conditions.ConditionCounter;
import org.playcount.analysis.conditions.SymbolProfiles;
import org.playcount.games.symbolic.Expression;
import org.playcount.games.symbolic.Formula;
import org.playcount.games.symbolic.Variable;
import org.playcount.games.term.Profile;

/**
 * A path condition, kept in independent groups of conjuncts so that a new conjunct recounts only its own group.
 *
 * @param solutions the weighted count over all symbols drawn so far
 */
record PathCondition(List<Group> groups, SymbolProfiles weights, BigInteger solutions) {
    static final PathCondition TRUE = new PathCondition(List.of(), SymbolProfiles.UNIFORM, BigInteger.ONE);

    record Group(Set<Variable> symbols, List<Formula> conjuncts, BigInteger solutions) {}

    PathCondition drawing(Variable symbol, Profile profile) {
        SymbolProfiles more = weights.with(symbol, profile);
        return new PathCondition(groups, more, solutions.multiply(more.spaceOf(List.of(symbol))));
    }

    PathCondition and(Formula formula, ConditionCounter counter) {
        return and(List.of(formula), counter);
    }

    /** Gives this very condition if it implies the formulas. */
    PathCondition and(List<Formula> formulas, ConditionCounter counter) {
        Set<Variable> mentioned = Expression.variablesOf(formulas);
        List<Group> apart = new ArrayList<>();
        List<Formula> conjuncts = new ArrayList<>();
        Set<Variable> symbols = new HashSet<>(mentioned);
        Set<Variable> unconstrained = new HashSet<>(symbols);
        BigInteger before = BigInteger.ONE;
        for (Group group : groups) {
            if (Collections.disjoint(group.symbols, mentioned)) {
                apart.add(group);
            } else {
                conjuncts.addAll(group.conjuncts);
                symbols.addAll(group.symbols);
                unconstrained.removeAll(group.symbols);
                before = before.multiply(group.solutions);
            }
        }
        before = before.multiply(weights.spaceOf(unconstrained));
        conjuncts.addAll(formulas);
        BigInteger after = weights.count(conjuncts, symbols, counter);
        if (after.equals(before)) {
            return this;
        }
        apart.add(new Group(symbols, conjuncts, after));
        return new PathCondition(apart, weights, solutions.divide(before).multiply(after));
    }
}
