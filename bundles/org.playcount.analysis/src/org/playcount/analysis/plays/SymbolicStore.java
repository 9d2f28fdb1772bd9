package org.playcount.analysis.plays;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.playcount.analysis.conditions.ConditionCounter;
import org.playcount.analysis.conditions.Symbols;
import org.playcount.base.graphs.Components;
import org.playcount.games.symbolic.Comparison;
import org.playcount.games.symbolic.Constraints;
import org.playcount.games.symbolic.Expression;
import org.playcount.games.symbolic.Formula;
import org.playcount.games.symbolic.Interval;
import org.playcount.games.symbolic.Substitution;
import org.playcount.games.symbolic.Sum;
import org.playcount.games.symbolic.Value;
import org.playcount.games.symbolic.Variable;
import org.playcount.games.term.Profile;

/** Values over symbols, with the path condition on those symbols. */
record SymbolicStore(List<Value> values, PathCondition condition) {
    private record Solved(Variable symbol, Sum value) {}

    /**
     * A store with the same joint distribution of values, in a form that other runs can reach too: determined symbols
     * are replaced, symbols that no value depends on are dropped, and the rest are numbered from 0.
     */
    SymbolicStore canonical(ConditionCounter counter) {
        Set<Variable> live = Expression.variablesOf(values);
        if (live.isEmpty()) {
            return new SymbolicStore(values, PathCondition.TRUE);
        }
        List<Value> current = values;
        List<Formula> conjuncts = tightened(condition.groups().stream()
                .filter(group -> !Collections.disjoint(group.symbols(), live))
                .flatMap(group -> group.conjuncts().stream()));
        for (Optional<Solved> next = solve(conjuncts); next.isPresent(); next = solve(conjuncts)) {
            Substitution replacing = Substitution.of(Map.of(next.get().symbol, next.get().value));
            current = current.stream().map(replacing::apply).toList();
            conjuncts = tightened(conjuncts.stream().map(replacing::apply));
        }
        return renumbered(current, conjuncts, counter);
    }

    /** The least number above those of all symbols. */
    int freshNumber() {
        Set<Variable> all = Expression.variablesOf(values);
        condition.groups().forEach(group -> all.addAll(group.symbols()));
        all.addAll(condition.weights().profiles().keySet());
        return Symbols.freshNumber(all);
    }

    private static List<Formula> tightened(Stream<Formula> conjuncts) {
        return Constraints.NONE.and(conjuncts.toList()).orElseThrow().conjuncts();
    }

    private Optional<Solved> solve(List<Formula> conjuncts) {
        return conjuncts.stream().map(this::solve).flatMap(Optional::stream).findFirst();
    }

    /** Finds a symbol that is fixed, or a fair coin that another coin determines. */
    private Optional<Solved> solve(Formula conjunct) {
        if (conjunct instanceof Comparison equation
                && equation.relation() == Comparison.Relation.EQUAL
                && equation.form().asAtom() instanceof Variable symbol) {
            return Optional.of(new Solved(symbol, Sum.of(equation.bound())));
        }
        List<Variable> pair = inOrder(conjunct.variables());
        if (pair.size() != 2
                || !pair.stream().allMatch(symbol -> symbol.range().equals(Interval.TRUTH))
                || condition.weights().profiles().containsKey(pair.get(1))) {
            return Optional.empty();
        }
        BiPredicate<Sum, Sum> holds =
                (first, second) -> Substitution.of(Map.of(pair.get(0), first, pair.get(1), second))
                        .deferring()
                        .apply(conjunct)
                        .isTrue();
        boolean equal = holds.test(Sum.ZERO, Sum.ZERO);
        if (holds.test(Sum.ONE, Sum.ONE) != equal
                || holds.test(Sum.ZERO, Sum.ONE) == equal
                || holds.test(Sum.ONE, Sum.ZERO) == equal) {
            return Optional.empty();
        }
        Sum first = Sum.of(pair.get(0));
        return Optional.of(new Solved(pair.get(1), equal ? first : Sum.ONE.minus(first)));
    }

    private SymbolicStore renumbered(List<Value> current, List<Formula> conjuncts, ConditionCounter counter) {
        Set<Variable> live = Expression.variablesOf(current);
        List<List<Formula>> groups = Components.of(conjuncts, Formula::variables).stream()
                .filter(group -> !Collections.disjoint(Expression.variablesOf(group), live))
                .toList();
        groups.forEach(group -> live.addAll(Expression.variablesOf(group)));
        Map<Variable, Sum> names = new HashMap<>();
        PathCondition kept = PathCondition.TRUE;
        int number = 0;
        for (Variable symbol : inOrder(live)) {
            Variable renamed = new Variable(number++, symbol.name(), symbol.sort(), symbol.range());
            if (!renamed.equals(symbol)) {
                names.put(symbol, Sum.of(renamed));
            }
            kept = kept.drawing(renamed, condition.weights().profiles().getOrDefault(symbol, Profile.UNIFORM));
        }
        Substitution renaming = Substitution.of(names);
        for (List<Formula> group : groups) {
            kept = kept.and(group.stream().map(renaming::apply).toList(), counter);
        }
        return new SymbolicStore(
                names.isEmpty()
                        ? current
                        : current.stream().map(renaming::apply).toList(),
                kept);
    }

    private static List<Variable> inOrder(Set<Variable> symbols) {
        return symbols.stream()
                .sorted(Comparator.comparingInt(Variable::number))
                .toList();
    }
}
