package org.playcount.analysis.plays;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.playcount.analysis.conditions.ConditionCounter;
import org.playcount.analysis.conditions.Symbols;
import org.playcount.games.symbolic.Formula;
import org.playcount.games.symbolic.Variable;

/**
 * The condition of a prefix, kept in independent groups so that a new conjunct recounts only what it touches.
 *
 * @param solutions over all symbols drawn so far
 */
record PathCondition(List<Group> groups, BigInteger solutions) {
    static final PathCondition TRUE = new PathCondition(List.of(), BigInteger.ONE);

    record Group(Set<Variable> symbols, List<Formula> conjuncts, BigInteger solutions) {}

    PathCondition drawing(Variable symbol) {
        return new PathCondition(groups, solutions.multiply(Symbols.size(symbol)));
    }

    PathCondition and(Formula formula, ConditionCounter counter) {
        List<Group> apart = new ArrayList<>();
        List<Formula> conjuncts = new ArrayList<>();
        Set<Variable> symbols = new HashSet<>(formula.variables());
        Set<Variable> unconstrained = new HashSet<>(symbols);
        BigInteger before = BigInteger.ONE;
        for (Group group : groups) {
            if (Collections.disjoint(group.symbols, formula.variables())) {
                apart.add(group);
            } else {
                conjuncts.addAll(group.conjuncts);
                symbols.addAll(group.symbols);
                unconstrained.removeAll(group.symbols);
                before = before.multiply(group.solutions);
            }
        }
        before = before.multiply(Symbols.space(unconstrained));
        conjuncts.add(formula);
        BigInteger after = counter.count(conjuncts, symbols);
        if (after.equals(before)) {
            return this;
        }
        apart.add(new Group(symbols, conjuncts, after));
        return new PathCondition(apart, solutions.divide(before).multiply(after));
    }

    List<Formula> conjuncts() {
        return groups.stream().flatMap(group -> group.conjuncts.stream()).toList();
    }
}
