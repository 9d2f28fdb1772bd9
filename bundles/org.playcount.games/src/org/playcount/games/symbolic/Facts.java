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

/** An immutable conjunction that keeps only the tightest bounds on each form, and sees plain contradictions. */
public final class Facts {
    public static final Facts NONE = new Facts(Map.of(), List.of());

    /** The values left to a form. The excluded ones lie strictly inside. */
    private record Band(Interval values, SortedSet<BigInteger> excluded) {
        Band narrowedBy(Comparison comparison) {
            SortedSet<BigInteger> holes = new TreeSet<>(excluded);
            if (comparison.relation() == Comparison.Relation.UNEQUAL) {
                holes.add(comparison.bound());
            }
            Interval met = values.meet(comparison.allowed());
            Interval left = new Interval(
                    skip(met.least(), BigInteger.ONE, holes), skip(met.greatest(), BigInteger.ONE.negate(), holes));
            holes.removeIf(hole -> !left.contains(hole));
            return new Band(left, holes);
        }

        private static @Nullable BigInteger skip(@Nullable BigInteger end, BigInteger inward, Set<BigInteger> holes) {
            BigInteger value = end;
            while (value != null && holes.contains(value)) {
                value = value.add(inward);
            }
            return value;
        }
    }

    private final Map<Sum, Band> bands;
    private final List<Formula> disjunctions;

    private Facts(Map<Sum, Band> bands, List<Formula> disjunctions) {
        this.bands = bands;
        this.disjunctions = disjunctions;
    }

    /** Nothing if a contradiction shows; facts that are returned may still have no solution. */
    public Optional<Facts> and(Formula formula) {
        return and(formula.conjuncts());
    }

    public Optional<Facts> and(Collection<Formula> formulas) {
        Facts facts = new Facts(new LinkedHashMap<>(bands), new ArrayList<>(disjunctions));
        Deque<Formula> open = new ArrayDeque<>(formulas);
        while (!open.isEmpty()) {
            Formula formula = facts.simplify(open.removeFirst());
            if (formula instanceof Comparison comparison) {
                Band band = facts.bandOf(comparison.form()).narrowedBy(comparison);
                if (band.values.isEmpty()) {
                    return Optional.empty();
                }
                facts.bands.put(comparison.form(), band);
                // What is new may settle part of a disjunction.
                open.addAll(facts.disjunctions);
                facts.disjunctions.clear();
            } else if (formula.isFalse()
                    || (!facts.disjunctions.isEmpty() && facts.disjunctions.contains(formula.negate()))) {
                return Optional.empty();
            } else if (((Junction) formula).isConjunction()) {
                List<Formula> conjuncts = formula.conjuncts();
                for (int i = conjuncts.size() - 1; i >= 0; i--) {
                    open.addFirst(conjuncts.get(i));
                }
            } else if (!facts.disjunctions.contains(formula)) {
                facts.disjunctions.add(formula);
            }
        }
        return Optional.of(facts);
    }

    /** Replaces each comparison that these facts plainly decide by its truth. */
    public Formula simplify(Formula formula) {
        return formula.map(comparison -> {
            Band band = bandOf(comparison.form());
            boolean aboutOneValue = comparison.relation() == Comparison.Relation.EQUAL
                    || comparison.relation() == Comparison.Relation.UNEQUAL;
            if (aboutOneValue && band.excluded.contains(comparison.bound())) {
                return Formula.of(comparison.relation() == Comparison.Relation.UNEQUAL);
            }
            Interval values = band.values.meet(comparison.form().range(atom -> bandOf(Sum.of(atom)).values));
            return comparison.decide(values).map(Formula::of).orElse(comparison);
        });
    }

    /** An interval that holds the variable. */
    public Interval rangeOf(Variable variable) {
        return bandOf(Sum.of(variable)).values;
    }

    /** The facts as formulas: the comparisons in the order in which their forms came, then the disjunctions. */
    public List<Formula> conjuncts() {
        List<Formula> conjuncts = new ArrayList<>();
        bands.forEach((form, band) -> {
            BigInteger least = band.values.least();
            BigInteger greatest = band.values.greatest();
            if (least != null) {
                conjuncts.add(Comparison.of(
                        form,
                        band.values.isSingle() ? Comparison.Relation.EQUAL : Comparison.Relation.AT_LEAST,
                        least));
            }
            if (greatest != null && !band.values.isSingle()) {
                conjuncts.add(Comparison.of(form, Comparison.Relation.AT_MOST, greatest));
            }
            band.excluded.forEach(hole -> conjuncts.add(Comparison.of(form, Comparison.Relation.UNEQUAL, hole)));
        });
        conjuncts.removeIf(Formula::isTrue);
        conjuncts.addAll(disjunctions);
        return conjuncts;
    }

    private Band bandOf(Sum form) {
        Band band = bands.get(form);
        return band != null ? band : new Band(form.range(), Collections.emptySortedSet());
    }
}
