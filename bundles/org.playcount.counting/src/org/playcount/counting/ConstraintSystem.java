package org.playcount.counting;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.playcount.base.graphs.Components;
import org.playcount.base.numbers.Integers;
import org.playcount.base.numbers.Range;

/** Integer variables, each with a finite range, and linear constraints that mention only those variables. */
public final class ConstraintSystem {
    private final SortedMap<Integer, Range> box;
    private final Set<Constraint> constraints;
    private final int hash;

    public ConstraintSystem(Map<Integer, Range> box, Collection<Constraint> constraints) {
        this.box = Collections.unmodifiableSortedMap(new TreeMap<>(box));
        this.constraints = Collections.unmodifiableSet(new LinkedHashSet<>(constraints));
        this.hash = 31 * this.box.hashCode() + this.constraints.hashCode();
    }

    public SortedMap<Integer, Range> box() {
        return box;
    }

    public Set<Constraint> constraints() {
        return constraints;
    }

    public Range rangeOf(int variable) {
        return requireNonNull(box.get(variable), "a variable has no range");
    }

    /** How many points the box has, constraints aside. */
    public BigInteger boxSize() {
        return Integers.product(box.values().stream().map(Range::size));
    }

    public Optional<Constraint> first(Constraint.Kind kind) {
        return constraints.stream()
                .filter(constraint -> constraint.kind() == kind)
                .findFirst();
    }

    public ConstraintSystem and(Collection<Constraint> more) {
        List<Constraint> all = new ArrayList<>(constraints);
        all.addAll(more);
        return new ConstraintSystem(box, all);
    }

    public ConstraintSystem without(Constraint dropped) {
        return new ConstraintSystem(
                box, constraints.stream().filter(kept -> !kept.equals(dropped)).toList());
    }

    public ConstraintSystem withRange(int variable, Range range) {
        Map<Integer, Range> changed = new TreeMap<>(box);
        changed.put(variable, range);
        return new ConstraintSystem(changed, constraints);
    }

    /** The same system with its variables numbered from 0, so that systems of one shape are equal. */
    public ConstraintSystem renumbered() {
        Map<Integer, Integer> numbers = new HashMap<>();
        box.keySet().forEach(variable -> numbers.put(variable, numbers.size()));
        return renamed(variable -> requireNonNull(numbers.get(variable)));
    }

    /** The renaming must be one to one. */
    public ConstraintSystem renamed(IntUnaryOperator renaming) {
        if (box.keySet().stream().allMatch(variable -> renaming.applyAsInt(variable) == variable)) {
            return this;
        }
        Map<Integer, Range> ranges = new TreeMap<>();
        box.forEach((variable, range) -> ranges.put(renaming.applyAsInt(variable), range));
        return new ConstraintSystem(
                ranges,
                constraints.stream()
                        .map(old -> new Constraint(old.form().renamed(renaming), old.kind()))
                        .toList());
    }

    /** Parts that share no variable: each connected group of constraints, and each variable without a constraint. */
    public List<ConstraintSystem> components() {
        Map<Integer, Range> unconstrained = new TreeMap<>(box);
        List<ConstraintSystem> parts = new ArrayList<>();
        for (List<Constraint> group :
                Components.of(constraints, constraint -> constraint.form().variables())) {
            Map<Integer, Range> ranges = new TreeMap<>();
            group.forEach(constraint ->
                    constraint.form().variables().forEach(variable -> ranges.put(variable, rangeOf(variable))));
            unconstrained.keySet().removeAll(ranges.keySet());
            parts.add(new ConstraintSystem(ranges, group));
        }
        unconstrained.forEach((variable, range) -> parts.add(new ConstraintSystem(Map.of(variable, range), List.of())));
        return parts;
    }

    /** The system of all the variables and constraints of parts that share no variable. */
    public static ConstraintSystem product(List<ConstraintSystem> parts) {
        Map<Integer, Range> ranges = new TreeMap<>();
        parts.forEach(part -> ranges.putAll(part.box));
        return new ConstraintSystem(
                ranges,
                parts.stream().flatMap(part -> part.constraints.stream()).toList());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ConstraintSystem that
                && hash == that.hash
                && box.equals(that.box)
                && constraints.equals(that.constraints);
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        return box + " " + constraints;
    }
}
