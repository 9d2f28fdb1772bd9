package org.playcount.games.symbolic;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * An immutable conjunction, simplified by bound propagation: each linear form keeps an interval and its excluded
 * values, which decide later comparisons and disjunctions. Not every contradiction is found.
 */
public final class Constraints {
    public static final Constraints NONE = new Constraints(Map.of(), List.of());

    /** The values left to a linear form. The excluded values lie strictly inside the interval. */
    private record Domain(Interval values, SortedSet<BigInteger> excluded) {
        Domain narrowedBy(Comparison comparison) {
            SortedSet<BigInteger> holes = new TreeSet<>(excluded);
            if (comparison.relation() == Comparison.Relation.UNEQUAL) {
                holes.add(comparison.bound());
            }
            Interval met = values.meet(comparison.allowed());
            Interval left = new Interval(
                    skip(met.least(), BigInteger.ONE, holes), skip(met.greatest(), BigInteger.ONE.negate(), holes));
            holes.removeIf(hole -> !left.contains(hole));
            return new Domain(left, holes);
        }

        private static @Nullable BigInteger skip(@Nullable BigInteger end, BigInteger inward, Set<BigInteger> holes) {
            BigInteger value = end;
            while (value != null && holes.contains(value)) {
                value = value.add(inward);
            }
            return value;
        }
    }

    private final Map<Sum, Domain> domains;
    private final List<Formula> disjunctions;

    private Constraints(Map<Sum, Domain> domains, List<Formula> disjunctions) {
        this.domains = domains;
        this.disjunctions = disjunctions;
    }

    /**
     * The conjunction with a formula, or nothing on a contradiction. A returned conjunction may still be unsatisfiable.
     */
    public Optional<Constraints> and(Formula formula) {
        return and(formula.conjuncts());
    }

    public Optional<Constraints> and(Collection<Formula> formulas) {
        Constraints constraints = new Constraints(new LinkedHashMap<>(domains), new ArrayList<>(disjunctions));
        Deque<Formula> open = new ArrayDeque<>(formulas);
        while (!open.isEmpty()) {
            Formula formula = constraints.simplify(open.removeFirst());
            if (formula instanceof Comparison comparison) {
                Domain domain = constraints.domainOf(comparison.form()).narrowedBy(comparison);
                if (domain.values.isEmpty()) {
                    return Optional.empty();
                }
                constraints.domains.put(comparison.form(), domain);
                // The new bound may decide part of a disjunction.
                open.addAll(constraints.disjunctions);
                constraints.disjunctions.clear();
            } else if (formula.isFalse()
                    || (!constraints.disjunctions.isEmpty() && constraints.disjunctions.contains(formula.negate()))) {
                return Optional.empty();
            } else if (((Junction) formula).isConjunction()) {
                List<Formula> conjuncts = formula.conjuncts();
                for (int i = conjuncts.size() - 1; i >= 0; i--) {
                    open.addFirst(conjuncts.get(i));
                }
            } else if (!constraints.disjunctions.contains(formula)) {
                constraints.disjunctions.add(formula);
            }
        }
        return Optional.of(constraints);
    }

    /** Replaces each comparison that these constraints plainly decide by its truth. */
    public Formula simplify(Formula formula) {
        return formula.map(comparison -> {
            Domain domain = domainOf(comparison.form());
            boolean aboutOneValue = comparison.relation() == Comparison.Relation.EQUAL
                    || comparison.relation() == Comparison.Relation.UNEQUAL;
            if (aboutOneValue && domain.excluded.contains(comparison.bound())) {
                return Formula.of(comparison.relation() == Comparison.Relation.UNEQUAL);
            }
            Interval values = domain.values.meet(comparison.form().range(atom -> domainOf(Sum.of(atom)).values));
            return comparison.decide(values).map(Formula::of).orElse(comparison);
        });
    }

    /** An interval that contains the variable's values. */
    public Interval rangeOf(Variable variable) {
        return domainOf(Sum.of(variable)).values;
    }

    /** The conjuncts: first the comparisons, in the order in which their forms were added, then the disjunctions. */
    public List<Formula> conjuncts() {
        List<Formula> conjuncts = new ArrayList<>();
        domains.forEach((form, domain) -> {
            BigInteger least = domain.values.least();
            BigInteger greatest = domain.values.greatest();
            if (least != null) {
                conjuncts.add(Comparison.of(
                        form,
                        domain.values.isSingle() ? Comparison.Relation.EQUAL : Comparison.Relation.AT_LEAST,
                        least));
            }
            if (greatest != null && !domain.values.isSingle()) {
                conjuncts.add(Comparison.of(form, Comparison.Relation.AT_MOST, greatest));
            }
            domain.excluded.forEach(hole -> conjuncts.add(Comparison.of(form, Comparison.Relation.UNEQUAL, hole)));
        });
        conjuncts.removeIf(Formula::isTrue);
        conjuncts.addAll(disjunctions);
        return conjuncts;
    }

    private Domain domainOf(Sum form) {
        Domain domain = domains.get(form);
        return domain != null ? domain : new Domain(form.range(), Collections.emptySortedSet());
    }
}
