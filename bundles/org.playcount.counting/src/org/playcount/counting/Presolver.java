package org.playcount.counting;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.playcount.base.Budget;
import org.playcount.base.numbers.Integers;
import org.playcount.base.numbers.Range;

/** Brings a constraint system into a normal form with the same variables and solutions. */
public final class Presolver {
    /** What is known of a form without constant, with coprime coefficients and a positive first one. */
    private static final class Band {
        BigInteger least;
        BigInteger greatest;
        final SortedSet<BigInteger> excluded = new TreeSet<>();

        Band(Range range) {
            least = range.first();
            greatest = range.last();
        }

        Range trimmed() {
            while (excluded.remove(least)) {
                least = least.add(BigInteger.ONE);
            }
            while (excluded.remove(greatest)) {
                greatest = greatest.subtract(BigInteger.ONE);
            }
            return new Range(least, greatest);
        }
    }

    private final Map<Integer, Range> box;
    private final Map<LinearForm, Band> bands = new LinkedHashMap<>();
    private boolean narrowed;

    private Presolver(Map<Integer, Range> box) {
        this.box = new TreeMap<>(box);
    }

    /**
     * Constraints on one variable move into its range, parallel ones merge, and those that the box implies go.
     *
     * @return nothing if this shows that there is no solution; a returned system may still have none
     */
    public static Optional<ConstraintSystem> presolve(Map<Integer, Range> box, Collection<Constraint> constraints) {
        if (box.values().stream().anyMatch(Range::isEmpty)) {
            return Optional.empty();
        }
        Presolver presolver = new Presolver(box);
        Collection<Constraint> current = constraints;
        do {
            current = presolver.pass(current);
            if (current == null) {
                return Optional.empty();
            }
        } while (presolver.narrowed && !current.isEmpty());
        return Optional.of(new ConstraintSystem(presolver.box, current));
    }

    public static Optional<ConstraintSystem> presolve(ConstraintSystem system) {
        return presolve(system.box(), system.constraints());
    }

    private @Nullable List<Constraint> pass(Collection<Constraint> constraints) {
        Budget.pollGoverning();
        bands.clear();
        narrowed = false;
        for (Constraint constraint : constraints) {
            if (!absorb(withoutFixed(constraint.form()), constraint.kind())) {
                return null;
            }
        }
        List<Constraint> result = new ArrayList<>();
        for (Map.Entry<LinearForm, Band> entry : bands.entrySet()) {
            if (!emit(entry.getKey(), entry.getValue(), result)) {
                return null;
            }
        }
        return result;
    }

    private LinearForm withoutFixed(LinearForm form) {
        LinearForm result = form;
        for (int i = 0; i < form.size(); i++) {
            Range range = rangeOf(form.variableAt(i));
            if (range.isSingle()) {
                result = result.substitute(form.variableAt(i), LinearForm.constant(range.first()));
            }
        }
        return result;
    }

    private boolean absorb(LinearForm form, Constraint.Kind kind) {
        if (form.size() == 0) {
            return kind.holdsFor(form.constantTerm());
        }
        BigInteger content = form.content();
        if (kind != Constraint.Kind.NON_NEGATIVE && !Integers.divides(content, form.constantTerm())) {
            return kind == Constraint.Kind.NON_ZERO;
        }
        LinearForm reduced = form.dividedBy(content);
        boolean rising = reduced.coefficientAt(0).signum() > 0;
        LinearForm oriented = rising ? reduced : reduced.negate();
        BigInteger bound = oriented.constantTerm().negate();
        Band band = bands.computeIfAbsent(
                oriented.withConstant(BigInteger.ZERO), key -> new Band(key.range(this::rangeOf)));
        if (kind == Constraint.Kind.NON_ZERO) {
            band.excluded.add(bound);
            return true;
        }
        if (rising || kind == Constraint.Kind.ZERO) {
            band.least = band.least.max(bound);
        }
        if (!rising || kind == Constraint.Kind.ZERO) {
            band.greatest = band.greatest.min(bound);
        }
        return true;
    }

    private boolean emit(LinearForm form, Band band, List<Constraint> result) {
        Range allowed = band.trimmed();
        if (allowed.isEmpty()) {
            return false;
        }
        Range possible = form.range(this::rangeOf);
        if (form.size() == 1) {
            narrowed |= !allowed.equals(possible);
            box.put(form.variableAt(0), allowed);
        } else if (allowed.isSingle()) {
            result.add(Constraint.zero(form.plus(allowed.first().negate())));
        } else {
            if (allowed.first().compareTo(possible.first()) > 0) {
                result.add(Constraint.nonNegative(form.plus(allowed.first().negate())));
            }
            if (allowed.last().compareTo(possible.last()) < 0) {
                result.add(Constraint.nonNegative(form.negate().plus(allowed.last())));
            }
        }
        for (BigInteger value : band.excluded) {
            if (allowed.contains(value)) {
                result.add(Constraint.nonZero(form.plus(value.negate())));
            }
        }
        return true;
    }

    private Range rangeOf(int variable) {
        return requireNonNull(box.get(variable), "a variable has no range");
    }
}
