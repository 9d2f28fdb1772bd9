package org.playcount.analysis.chains;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.playcount.base.Progress;
import org.playcount.base.SelfCheck;
import org.playcount.base.numbers.Checksum;
import org.playcount.base.numbers.Integers;
import org.playcount.base.numbers.Rational;
import org.playcount.base.numbers.Weight;

/** The linear system of one strongly connected component of a Markov chain. */
public final class RecurrentSystem {
    private RecurrentSystem() {}

    /**
     * How often each node is visited on average; nothing if the component is never left.
     *
     * @param staying for each node, its chances of going to the component's nodes, by their positions
     */
    public static Optional<List<Weight>> expectedVisits(
            List<Map<Integer, Rational>> staying, List<Weight> entering, Progress progress) {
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
                : solve(staying, entering, progress);
        SelfCheck.require(visits.stream().allMatch(times -> times.signum() > 0), "a loop's solution is not positive");
        return Optional.of(visits);
    }

    /** Visits v satisfy v = entering + v·P. Measuring a node's in units of its edges' denominator makes all whole. */
    private static List<Weight> solve(List<Map<Integer, Rational>> staying, List<Weight> entering, Progress progress) {
        List<Map<Integer, BigInteger>> matrix = new ArrayList<>();
        staying.forEach(row -> matrix.add(new HashMap<>()));
        List<Rational> units = new ArrayList<>();
        for (Map<Integer, Rational> next : staying) {
            progress.poll();
            int column = units.size();
            Rational unit = Rational.of(
                    next.values().stream().map(Rational::denominator).reduce(BigInteger.ONE, Integers::lcm));
            units.add(unit);
            matrix.get(column).merge(column, unit.numerator(), BigInteger::add);
            next.forEach((row, chance) ->
                    matrix.get(row).merge(column, chance.times(unit).numerator().negate(), BigInteger::add));
        }
        // The common factor of what enters can be huge, and is kept out of the system.
        BigInteger denominator = entering.stream().map(Weight::denominator).reduce(BigInteger.ONE, Integers::lcm);
        List<BigInteger> whole = entering.stream()
                .map(weight -> weight.numerator().multiply(denominator.divide(weight.denominator())))
                .toList();
        BigInteger factor = whole.stream().reduce(BigInteger.ZERO, Integers::gcd);
        List<Weight> solution = ExactSolver.solve(
                matrix, whole.stream().map(value -> value.divide(factor)).toList(), progress);
        List<Weight> visits = IntStream.range(0, staying.size())
                .mapToObj(i -> solution.get(i).times(units.get(i)).times(new Weight(factor, denominator)))
                .toList();
        putBack(visits, staying, entering);
        return visits;
    }

    private static void putBack(List<Weight> visits, List<Map<Integer, Rational>> staying, List<Weight> entering) {
        List<Checksum> solved = visits.stream().map(Checksum::of).toList();
        Checksum[] implied = entering.stream().map(Checksum::of).toArray(Checksum[]::new);
        for (int i = 0; i < implied.length; i++) {
            Checksum times = solved.get(i);
            staying.get(i).forEach((row, chance) -> implied[row] = implied[row].plus(times.times(Checksum.of(chance))));
        }
        SelfCheck.require(
                IntStream.range(0, implied.length).allMatch(i -> implied[i].matches(solved.get(i))),
                "a loop's solution does not solve its equations");
    }
}
