package org.playcount.counting.summation;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.playcount.base.Budget;
import org.playcount.base.numbers.Range;
import org.playcount.counting.Constraint;
import org.playcount.counting.ConstraintSystem;

/** A sum of pieces under construction, kept short by merging. */
public final class Piecewise {
    /** A region without its ranges. */
    private record Outline(Set<Integer> variables, Set<Constraint> constraints) {}

    private final Map<ConstraintSystem, Polynomial> weights = new LinkedHashMap<>();

    /** The piece's region should be presolved, so that equal regions look equal. */
    public void add(Piece piece) {
        weights.merge(piece.region(), piece.weight(), Polynomial::plus);
    }

    /** The pieces. Those that differ only in one variable's range come out disjoint, which bounds their number. */
    public List<Piece> pieces(Budget budget) {
        Map<Outline, List<Piece>> alike = new LinkedHashMap<>();
        weights.forEach((region, weight) -> {
            budget.poll();
            if (!weight.isZero()) {
                alike.computeIfAbsent(
                                new Outline(region.box().keySet(), region.constraints()), key -> new ArrayList<>())
                        .add(new Piece(region, weight));
            }
        });
        List<Piece> result = new ArrayList<>();
        for (List<Piece> group : alike.values()) {
            budget.poll();
            ConstraintSystem sample = group.get(0).region();
            List<Integer> differing = sample.box().keySet().stream()
                    .filter(variable -> group.stream()
                            .anyMatch(piece -> !piece.region().rangeOf(variable).equals(sample.rangeOf(variable))))
                    .toList();
            result.addAll(differing.size() == 1 ? disjoint(group, differing.get(0), budget) : group);
        }
        return result;
    }

    private static List<Piece> disjoint(List<Piece> group, int variable, Budget budget) {
        NavigableMap<BigInteger, Polynomial> jumps = new TreeMap<>();
        for (Piece piece : group) {
            budget.poll();
            Range range = piece.region().rangeOf(variable);
            jumps.merge(range.first(), piece.weight(), Polynomial::plus);
            jumps.merge(range.last().add(BigInteger.ONE), piece.weight().negate(), Polynomial::plus);
        }
        jumps.values().removeIf(Polynomial::isZero);
        List<Piece> result = new ArrayList<>();
        Polynomial weight = Polynomial.ZERO;
        for (Map.Entry<BigInteger, Polynomial> jump : jumps.entrySet()) {
            budget.poll();
            weight = weight.plus(jump.getValue());
            BigInteger next = jumps.higherKey(jump.getKey());
            if (next != null) {
                Range range = new Range(jump.getKey(), next.subtract(BigInteger.ONE));
                new Piece(group.get(0).region().withRange(variable, range), weight)
                        .presolved()
                        .ifPresent(result::add);
            }
        }
        return result;
    }
}
