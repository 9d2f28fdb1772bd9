package org.playcount.counting.summation;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import org.playcount.base.Budget;
import org.playcount.base.numbers.Integers;
import org.playcount.base.numbers.Range;
import org.playcount.base.numbers.Rational;
import org.playcount.counting.Constraint;
import org.playcount.counting.ConstraintSystem;
import org.playcount.counting.LinearForm;
import org.playcount.counting.Presolver;

/**
 * A function that is a polynomial on the solutions of a system, and zero elsewhere.
 *
 * <p>A piece is a term of a sum, and means nothing alone: it may be negative, and may overlap or equal other terms. Only
 * a whole sum is a weight, which is nowhere negative. So a sum may be divided by the values of its variables, the same
 * in all terms, but never by terms; and a term may be dropped only if it is zero everywhere, not for its total.
 */
public record Piece(ConstraintSystem region, Polynomial weight) {
    /** The piece with a presolved region, or nothing if it is plainly zero everywhere. */
    public Optional<Piece> presolved() {
        return weight.isZero() ? Optional.empty() : Presolver.presolve(region).map(system -> new Piece(system, weight));
    }

    public Piece and(Collection<Constraint> more) {
        return new Piece(region.and(more), weight);
    }

    /** Sums over a variable that can only be the given form of the other variables. */
    public Piece eliminate(int variable, LinearForm value) {
        Map<Integer, Range> box = new TreeMap<>(region.box());
        box.remove(variable);
        return replace(variable, value, box);
    }

    /**
     * Changes coordinates: the variable's number now stands for {@code form}, in which its coefficient is 1. This maps
     * integer points one to one, so sums stay the same.
     */
    public Piece shear(int variable, LinearForm form) {
        Map<Integer, Range> box = new TreeMap<>(region.box());
        box.put(variable, form.range(region::rangeOf));
        return replace(variable, LinearForm.variable(variable).minus(form.without(variable)), box);
    }

    /** Changes coordinates: the variable's number now stands for its negative. */
    public Piece reflect(int variable) {
        LinearForm negative = LinearForm.variable(variable).negate();
        return replace(
                variable,
                negative,
                region.withRange(variable, negative.range(region::rangeOf)).box());
    }

    /** The renaming must be one to one. */
    public Piece renamed(IntUnaryOperator renaming) {
        return new Piece(region.renamed(renaming), weight.renamed(renaming));
    }

    /** Where the weight has more coefficients than a variable has values, a table of the values is shorter. */
    public List<Piece> tabulated() {
        for (int variable : weight.variables()) {
            Range range = region.rangeOf(variable);
            if (range.size().compareTo(BigInteger.valueOf(weight.degreeIn(variable))) <= 0) {
                List<Piece> rows = new ArrayList<>();
                for (BigInteger value : range) {
                    new Piece(
                                    region.withRange(variable, Range.only(value)),
                                    weight.substitute(variable, LinearForm.constant(value)))
                            .presolved()
                            .ifPresent(row -> rows.addAll(row.tabulated()));
                }
                return rows;
            }
        }
        return List.of(this);
    }

    public Piece times(Rational factor) {
        return new Piece(region, weight.times(factor));
    }

    /** The part where a variable has the given residue; its number now stands for the quotient. */
    public Piece residueClass(int variable, BigInteger modulus, BigInteger residue) {
        Range old = region.rangeOf(variable);
        Map<Integer, Range> box = new TreeMap<>(region.box());
        box.put(
                variable,
                new Range(
                        Integers.ceilDiv(old.first().subtract(residue), modulus),
                        Integers.floorDiv(old.last().subtract(residue), modulus)));
        return replace(variable, LinearForm.variable(variable).times(modulus).plus(residue), box);
    }

    /** Removes an equality of the presolved region, and one variable with it, by Euclid's algorithm on its coefficients. */
    public Piece reduce(Constraint equality) {
        Piece piece = this;
        LinearForm form = equality.form();
        while (true) {
            Budget.pollGoverning();
            int pivot = 0;
            for (int i = 1; i < form.size(); i++) {
                if (form.coefficientAt(i)
                                .abs()
                                .compareTo(form.coefficientAt(pivot).abs())
                        <= 0) {
                    pivot = i;
                }
            }
            int variable = form.variableAt(pivot);
            BigInteger coefficient = form.coefficientAt(pivot);
            if (Integers.isUnit(coefficient)) {
                return piece.eliminate(variable, solve(form, variable));
            }
            LinearForm sheared = LinearForm.ZERO;
            for (int i = 0; i < form.size(); i++) {
                sheared = sheared.plus(LinearForm.variable(form.variableAt(i))
                        .times(Integers.roundDiv(form.coefficientAt(i), coefficient)));
            }
            piece = piece.shear(variable, sheared);
            form = form.substitute(variable, LinearForm.variable(variable).minus(sheared.without(variable)));
        }
    }

    /** The value of a variable with coefficient ±1 at which the form is zero. */
    static LinearForm solve(LinearForm form, int variable) {
        return form.without(variable).times(form.coefficientOf(variable).negate());
    }

    private Piece replace(int variable, LinearForm value, Map<Integer, Range> box) {
        List<Constraint> constraints = new ArrayList<>();
        region.constraints().forEach(constraint -> constraints.add(constraint.substitute(variable, value)));
        constraints.addAll(Constraint.within(value, region.rangeOf(variable)));
        return new Piece(new ConstraintSystem(box, constraints), weight.substitute(variable, value));
    }
}
