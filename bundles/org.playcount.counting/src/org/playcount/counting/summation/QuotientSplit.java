package org.playcount.counting.summation;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.playcount.base.Budget;
import org.playcount.base.numbers.Integers;
import org.playcount.base.numbers.Range;
import org.playcount.counting.Constraint;
import org.playcount.counting.LinearForm;

/**
 * Turns each bound {@code ±a·x + f ≥ 0} into {@code ±x + ⌊f/a⌋ ≥ 0}, with a case for each value of that quotient. They are
 * few where f is narrow, as for a remainder, however large a is.
 */
public final class QuotientSplit implements CaseSplit {
    private final Piece piece;
    private final int variable;
    private final List<Constraint> bounds;

    private QuotientSplit(Piece piece, int variable, List<Constraint> bounds) {
        this.piece = piece;
        this.variable = variable;
        this.bounds = bounds;
    }

    /** Nothing if the variable has a coefficient other than ±1 in an equality or a disequality. */
    public static Optional<QuotientSplit> of(Piece piece, Column column) {
        List<Constraint> bounds = column.constraints().stream()
                .filter(constraint -> !Integers.isUnit(constraint.form().coefficientOf(column.variable())))
                .toList();
        return bounds.stream().allMatch(bound -> bound.kind() == Constraint.Kind.NON_NEGATIVE)
                ? Optional.of(new QuotientSplit(piece, column.variable(), bounds))
                : Optional.empty();
    }

    @Override
    public BigInteger cases() {
        return Integers.product(bounds.stream().map(bound -> quotients(bound).size()));
    }

    @Override
    public void apply(Budget budget, Consumer<Piece> results) {
        budget.spend(cases().multiply(BigInteger.TEN));
        split(piece, bounds, budget, results);
    }

    private Range quotients(Constraint bound) {
        BigInteger divisor = bound.form().coefficientOf(variable).abs();
        Range rest = bound.form().without(variable).range(piece.region()::rangeOf);
        return new Range(Integers.floorDiv(rest.first(), divisor), Integers.floorDiv(rest.last(), divisor));
    }

    private void split(Piece part, List<Constraint> left, Budget budget, Consumer<Piece> results) {
        if (left.isEmpty()) {
            part.presolved()
                    .ifPresent(simple -> Column.of(simple, variable).sum(budget).forEach(results));
            return;
        }
        Constraint bound = left.get(0);
        BigInteger coefficient = bound.form().coefficientOf(variable);
        BigInteger divisor = coefficient.abs();
        LinearForm signed = LinearForm.variable(variable).times(BigInteger.valueOf(coefficient.signum()));
        for (BigInteger quotient : quotients(bound)) {
            BigInteger least = quotient.multiply(divisor);
            Range dividends = new Range(least, least.add(divisor).subtract(BigInteger.ONE));
            split(
                    new Piece(part.region().without(bound), part.weight())
                            .and(Constraint.within(bound.form().without(variable), dividends))
                            .and(List.of(Constraint.nonNegative(signed.plus(quotient)))),
                    left.subList(1, left.size()),
                    budget,
                    results);
        }
    }
}
