package org.playcount.counting.summation;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.playcount.base.Budget;
import org.playcount.base.numbers.Integers;
import org.playcount.base.numbers.Range;
import org.playcount.counting.LinearForm;

/** A way to get rid of one variable, by cases, when none can be summed in closed form. */
public interface CaseSplit {
    BigInteger cases();

    /** Gives pieces with one variable less. */
    void apply(Budget budget, Consumer<Piece> results);

    static CaseSplit cheapest(Piece piece, List<Column> columns) {
        return columns.stream()
                .<CaseSplit>flatMap(column -> Stream.concat(
                        Stream.of(
                                new ByValue(piece, column.variable()),
                                new ByResidue(piece, column.variable(), column.moduli())),
                        QuotientSplit.of(piece, column).stream()))
                .min(Comparator.comparing(CaseSplit::cases))
                .orElseThrow();
    }

    /** A case for each value, for a variable with fewer values than there would be residues. */
    record ByValue(Piece piece, int variable) implements CaseSplit {
        @Override
        public BigInteger cases() {
            return piece.region().rangeOf(variable).size();
        }

        @Override
        public void apply(Budget budget, Consumer<Piece> results) {
            budget.spend(cases().multiply(BigInteger.TEN));
            for (BigInteger value : piece.region().rangeOf(variable)) {
                budget.spend(piece.weight().size());
                piece.eliminate(variable, LinearForm.constant(value))
                        .presolved()
                        .ifPresent(results);
            }
        }
    }

    /** Fixes residues of the other variables, so that each constraint divides by the variable's coefficient. */
    record ByResidue(Piece piece, int variable, Map<Integer, BigInteger> moduli) implements CaseSplit {

        @Override
        public BigInteger cases() {
            return Integers.product(moduli.values().stream());
        }

        @Override
        public void apply(Budget budget, Consumer<Piece> results) {
            budget.spend(cases().multiply(BigInteger.TEN));
            split(piece, List.copyOf(moduli.entrySet()), budget, results);
        }

        private void split(
                Piece part, List<Map.Entry<Integer, BigInteger>> left, Budget budget, Consumer<Piece> results) {
            budget.spend(part.weight().size());
            if (left.isEmpty()) {
                part.presolved()
                        .ifPresent(divided ->
                                Column.of(divided, variable).sum(budget).forEach(results));
                return;
            }
            BigInteger modulus = left.get(0).getValue();
            for (BigInteger residue : new Range(BigInteger.ZERO, modulus.subtract(BigInteger.ONE))) {
                split(
                        part.residueClass(left.get(0).getKey(), modulus, residue),
                        left.subList(1, left.size()),
                        budget,
                        results);
            }
        }
    }
}
