package org.playcount.analysis.chains;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.playcount.base.Budget;
import org.playcount.base.SelfCheck;
import org.playcount.base.numbers.Checksum;
import org.playcount.base.numbers.Integers;
import org.playcount.base.numbers.Rational;
import org.playcount.base.numbers.Weight;

/** Solves the linear equations of one strongly connected component exactly, forwards or backwards. */
public final class ComponentSystem {
    private ComponentSystem() {}

    /**
     * How often each node is visited on average; nothing if the component is never left.
     *
     * @param staying for each node, its chances of going to the component's nodes, by their positions
     */
    public static Optional<List<Weight>> expectedVisits(
            List<Map<Integer, Rational>> staying, List<Weight> entering, Budget budget) {
        if (staying.stream()
                .allMatch(row -> row.values().stream()
                        .reduce(Rational.ZERO, Rational::plus)
                        .equals(Rational.ONE))) {
            return Optional.empty();
        }
        List<Weight> visits = staying.size() == 1
                ? List.of(entering.get(0)
                        .times(Rational.ONE.dividedBy(
                                Rational.ONE.minus(staying.get(0).getOrDefault(0, Rational.ZERO)))))
                : checked(liftVisits(staying, entering, budget), transposed(staying), entering);
        SelfCheck.require(visits.stream().allMatch(times -> times.signum() > 0), "a loop's solution is not positive");
        return Optional.of(visits);
    }

    /** Solves x = A·x + b: what each node is worth, if b is what its edges out of the component are worth. */
    static List<Weight> values(List<Map<Integer, Rational>> staying, List<Weight> leaving, Budget budget) {
        if (staying.size() <= budget.thresholds().of(ExactAbsorption.STATES_ELIMINATED)) {
            return checked(eliminate(staying, leaving, budget), staying, leaving);
        }
        List<Rational> units = denominatorsOf(staying);
        return DixonSolver.solve(wholeMatrix(staying, units, budget), times(leaving, units), budget);
    }

    private static List<Weight> liftVisits(List<Map<Integer, Rational>> staying, List<Weight> entering, Budget budget) {
        List<Rational> units = denominatorsOf(staying);
        return times(DixonSolver.solve(transposed(wholeMatrix(staying, units, budget)), entering, budget), units);
    }

    private static List<Weight> eliminate(List<Map<Integer, Rational>> staying, List<Weight> leaving, Budget budget) {
        return KeptArithmetic.ofFractions()
                .solve(staying, leaving.stream().map(Weight::reduced).toList(), budget)
                .stream()
                .map(Weight::of)
                .toList();
    }

    private static List<Rational> denominatorsOf(List<Map<Integer, Rational>> rows) {
        return rows.stream()
                .map(row -> row.values().stream().map(Rational::denominator).reduce(BigInteger.ONE, Integers::lcm))
                .map(Rational::of)
                .toList();
    }

    /** The matrix 1 − A, with each row multiplied by its common denominator. */
    private static List<Map<Integer, BigInteger>> wholeMatrix(
            List<Map<Integer, Rational>> staying, List<Rational> units, Budget budget) {
        List<Map<Integer, BigInteger>> matrix = new ArrayList<>();
        for (Rational unit : units) {
            budget.poll();
            Map<Integer, BigInteger> row = new HashMap<>(Map.of(matrix.size(), unit.numerator()));
            staying.get(matrix.size())
                    .forEach((column, chance) ->
                            row.merge(column, chance.times(unit).numerator().negate(), BigInteger::add));
            matrix.add(row);
        }
        return matrix;
    }

    static <T> List<Map<Integer, T>> transposed(List<Map<Integer, T>> rows) {
        List<Map<Integer, T>> columns = new ArrayList<>();
        rows.forEach(row -> columns.add(new HashMap<>()));
        for (int i = 0; i < rows.size(); i++) {
            int row = i;
            rows.get(row).forEach((column, entry) -> columns.get(column).put(row, entry));
        }
        return columns;
    }

    private static List<Weight> times(List<Weight> vector, List<Rational> factors) {
        return IntStream.range(0, vector.size())
                .mapToObj(i -> vector.get(i).times(factors.get(i)))
                .toList();
    }

    /** Gives x, after checking modulo a prime that x = A·x + b. */
    private static List<Weight> checked(List<Weight> x, List<Map<Integer, Rational>> a, List<Weight> b) {
        List<Checksum> solved = x.stream().map(Checksum::of).toList();
        for (int row = 0; row < x.size(); row++) {
            Checksum implied = a.get(row).entrySet().stream()
                    .map(entry -> Checksum.of(entry.getValue()).times(solved.get(entry.getKey())))
                    .reduce(Checksum.of(b.get(row)), Checksum::plus);
            SelfCheck.require(implied.matches(solved.get(row)), "a loop's solution does not solve its equations");
        }
        return x;
    }
}
