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
import org.jspecify.annotations.Nullable;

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
        return box.values().stream().map(Range::size).reduce(BigInteger.ONE, BigInteger::multiply);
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
        Map<Integer, LinearForm> renaming = new HashMap<>();
        Map<Integer, Range> ranges = new TreeMap<>();
        box.forEach((variable, range) -> {
            renaming.put(variable, LinearForm.variable(ranges.size()));
            ranges.put(ranges.size(), range);
        });
        return new ConstraintSystem(
                ranges,
                constraints.stream()
                        .map(old ->
                                new Constraint(old.form().substitute(v -> requireNonNull(renaming.get(v))), old.kind()))
                        .toList());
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
