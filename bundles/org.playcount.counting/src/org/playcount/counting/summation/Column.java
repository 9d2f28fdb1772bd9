package org.playcount.counting.summation;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.playcount.base.Budget;
import org.playcount.base.numbers.Integers;
import org.playcount.base.numbers.Range;
import org.playcount.counting.Constraint;
import org.playcount.counting.ConstraintSystem;
import org.playcount.counting.LinearForm;
import org.playcount.counting.Presolver;

/** One variable of a piece, with the constraints on it, and how to sum over it in closed form. */
public final class Column {
    private final Piece piece;
    private final int variable;
    private final List<Constraint> constraints;

    private Column(Piece piece, int variable, List<Constraint> constraints) {
        this.piece = piece;
        this.variable = variable;
        this.constraints = constraints;
    }

    public static Column of(Piece piece, int variable) {
        return new Column(
                piece,
                variable,
                piece.region().constraints().stream()
                        .filter(constraint -> constraint.form().mentions(variable))
                        .toList());
    }

    /** A column for each variable of the piece, in ascending order. */
    public static List<Column> all(Piece piece) {
        Map<Integer, Column> columns = new LinkedHashMap<>();
        piece.region()
                .box()
                .keySet()
                .forEach(variable -> columns.put(variable, new Column(piece, variable, new ArrayList<>())));
        for (Constraint constraint : piece.region().constraints()) {
            for (int i = 0; i < constraint.form().size(); i++) {
                requireNonNull(columns.get(constraint.form().variableAt(i)))
                        .constraints
                        .add(constraint);
            }
        }
        return List.copyOf(columns.values());
    }

    public int variable() {
        return variable;
    }

    public List<Constraint> constraints() {
        return Collections.unmodifiableList(constraints);
    }

    /** Whether {@link #sum} applies: every coefficient is ±1, or an equality has such a one. */
    public boolean hasClosedForm() {
        return definition().isPresent() || constraints.stream().allMatch(this::hasUnitCoefficient);
    }

    /** For each other variable, a modulus: once its residue is fixed, the coefficients of this one divide out. */
    public Map<Integer, BigInteger> moduli() {
        Map<Integer, BigInteger> moduli = new TreeMap<>();
        for (Constraint constraint : constraints) {
            LinearForm form = constraint.form();
            BigInteger divisor = form.coefficientOf(variable).abs();
            for (int i = 0; i < form.size(); i++) {
                moduli.merge(
                        form.variableAt(i),
                        divisor.divide(Integers.gcd(divisor, form.coefficientAt(i))),
                        Integers::lcm);
            }
        }
        moduli.values().removeIf(BigInteger.ONE::equals);
        return moduli;
    }

    /** An estimate of how many pieces {@link #sum} gives. */
    public long branching() {
        if (definition().isPresent()) {
            return 1;
        }
        long lower = 1;
        long upper = 1;
        long holes = 0;
        for (Constraint constraint : constraints) {
            if (constraint.kind() == Constraint.Kind.NON_ZERO) {
                holes++;
            } else if (constraint.form().coefficientOf(variable).signum() > 0) {
                lower++;
            } else {
                upper++;
            }
        }
        return lower * upper + holes;
    }

    /**
     * Pieces without the variable, with presolved regions, that add up to the sum of the piece over it. They may overlap,
     * and those for excluded values have the opposite sign.
     */
    public List<Piece> sum(Budget budget) {
        Polynomial weight = piece.weight();
        long degree = weight.degreeIn(variable);
        long pieceCost =
                piece.region().constraints().size() + piece.region().box().size() + weight.size() * (degree + 1);
        budget.spend(pieceCost);
        Optional<Constraint> definition = definition();
        if (definition.isPresent()) {
            return piece.eliminate(variable, Piece.solve(definition.get().form(), variable)).presolved().stream()
                    .toList();
        }
        Range range = piece.region().rangeOf(variable);
        List<LinearForm> lower = new ArrayList<>();
        List<LinearForm> upper = new ArrayList<>();
        List<LinearForm> holes = new ArrayList<>();
        for (Constraint constraint : constraints) {
            boolean rising = constraint.form().coefficientOf(variable).signum() > 0;
            (constraint.kind() == Constraint.Kind.NON_ZERO ? holes : rising ? lower : upper)
                    .add(Piece.solve(constraint.form(), variable));
        }
        addUnlessImplied(lower, range.first(), bound -> valuesOf(bound).first().compareTo(range.first()) >= 0);
        addUnlessImplied(upper, range.last(), bound -> valuesOf(bound).last().compareTo(range.last()) <= 0);
        Polynomial antidifference = weight.antidifference(variable);
        if (holes.size() == constraints.size() && areDistinctAndInside(holes, range)) {
            Polynomial sum = between(antidifference, lower.get(0), upper.get(0));
            for (LinearForm hole : holes) {
                sum = sum.minus(weight.substitute(variable, hole));
            }
            return sum.isZero() ? List.of() : List.of(new Piece(rest(), sum));
        }
        budget.spend(((long) lower.size() * upper.size() + holes.size()) * pieceCost);
        List<Piece> result = new ArrayList<>();
        addStretches(lower, upper, antidifference, result, budget);
        subtractHoles(holes, result, budget);
        return result;
    }

    private static void addUnlessImplied(List<LinearForm> bounds, BigInteger end, Predicate<LinearForm> implies) {
        if (bounds.stream().noneMatch(implies)) {
            bounds.add(LinearForm.constant(end));
        }
    }

    /** One piece for each choice of the tightest lower and upper bound. Ties go to the earlier bound. */
    private void addStretches(
            List<LinearForm> lower,
            List<LinearForm> upper,
            Polynomial antidifference,
            List<Piece> result,
            Budget budget) {
        ConstraintSystem rest = rest();
        for (int i = 0; i < lower.size(); i++) {
            for (int j = 0; j < upper.size(); j++) {
                budget.spend((long) lower.size() + upper.size());
                List<Constraint> tightest = new ArrayList<>(rest.constraints());
                for (int k = 0; k < lower.size(); k++) {
                    tightest.add(Constraint.nonNegative(
                            lower.get(i).minus(lower.get(k)).plus(k < i ? -1 : 0)));
                }
                for (int k = 0; k < upper.size(); k++) {
                    tightest.add(Constraint.nonNegative(
                            upper.get(k).minus(upper.get(j)).plus(k < j ? -1 : 0)));
                }
                // An empty stretch sums to zero, so it may be let in; that often spares a constraint.
                tightest.add(
                        Constraint.nonNegative(upper.get(j).minus(lower.get(i)).plus(1)));
                Optional<ConstraintSystem> region = Presolver.presolve(rest.box(), tightest);
                if (region.isPresent()) {
                    result.add(new Piece(region.get(), between(antidifference, lower.get(i), upper.get(j))));
                }
            }
        }
    }

    /** Takes out the excluded values; one that equals an earlier one is out already. */
    private void subtractHoles(List<LinearForm> holes, List<Piece> result, Budget budget) {
        List<Constraint> kept = new ArrayList<>(piece.region().constraints());
        kept.removeIf(constraint -> constraint.kind() == Constraint.Kind.NON_ZERO
                && constraint.form().mentions(variable));
        for (LinearForm hole : holes) {
            budget.spend(kept.size());
            new Piece(
                            new ConstraintSystem(piece.region().box(), kept),
                            piece.weight().negate())
                    .eliminate(variable, hole)
                    .presolved()
                    .ifPresent(result::add);
            kept.add(Constraint.nonZero(LinearForm.variable(variable).minus(hole)));
        }
    }

    private boolean areDistinctAndInside(List<LinearForm> holes, Range range) {
        Set<Constraint> known = piece.region().constraints();
        for (int i = 0; i < holes.size(); i++) {
            if (!range.contains(valuesOf(holes.get(i)))) {
                return false;
            }
            for (int j = 0; j < i; j++) {
                LinearForm gap = holes.get(j).minus(holes.get(i));
                if (!known.contains(Constraint.nonZero(gap))
                        && !known.contains(Constraint.nonZero(gap.negate()))
                        && valuesOf(gap).contains(BigInteger.ZERO)) {
                    return false;
                }
            }
        }
        return true;
    }

    private Polynomial between(Polynomial antidifference, LinearForm first, LinearForm last) {
        return antidifference.substitute(variable, last.plus(1)).minus(antidifference.substitute(variable, first));
    }

    private ConstraintSystem rest() {
        Map<Integer, Range> box = new TreeMap<>(piece.region().box());
        box.remove(variable);
        return new ConstraintSystem(
                box,
                piece.region().constraints().stream()
                        .filter(constraint -> !constraint.form().mentions(variable))
                        .toList());
    }

    private Optional<Constraint> definition() {
        return constraints.stream()
                .filter(constraint -> constraint.kind() == Constraint.Kind.ZERO && hasUnitCoefficient(constraint))
                .findFirst();
    }

    private boolean hasUnitCoefficient(Constraint constraint) {
        return Integers.isUnit(constraint.form().coefficientOf(variable));
    }

    private Range valuesOf(LinearForm form) {
        return form.range(piece.region()::rangeOf);
    }
}
