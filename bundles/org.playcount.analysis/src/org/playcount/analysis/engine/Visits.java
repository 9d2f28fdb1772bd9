package org.playcount.analysis.engine;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.playcount.analysis.Outcome;
import org.playcount.counting.Checksum;
import org.playcount.counting.Integers;
import org.playcount.counting.Mass;
import org.playcount.counting.Progress;
import org.playcount.counting.Rational;
import org.playcount.counting.SelfCheck;
import org.playcount.counting.linear.ExactSolver;

/** Solves a finite part of a loop's chain: how often each node is visited on average, and what never leaves. */
final class Visits {
    private final Map<Rounds.Node, Rounds.Round> chain;
    private final Progress progress;
    // What arrives at the nodes that are not solved yet; in the end, at those outside the part.
    private final Map<Rounds.Node, Mass> arriving;
    private final Flow leaving = new Flow();

    Visits(Map<Rounds.Node, Rounds.Round> chain, Map<Rounds.Node, Mass> entering, Shapes shapes, Progress progress) {
        this.chain = chain;
        this.progress = progress;
        this.arriving = new LinkedHashMap<>(entering);
        StrongComponents.of(
                        entering.keySet().stream().filter(chain::containsKey).toList(),
                        node -> round(node).next().keySet().stream()
                                .filter(chain::containsKey)
                                .toList())
                .forEach(this::solve);
        SelfCheck.require(
                checksumOf(entering.values()).matches(leaving.checksum(shapes).plus(checksumOf(arriving.values()))),
                "solving a loop lost or gained probability");
    }

    private static Checksum checksumOf(Collection<Mass> masses) {
        return masses.stream().map(Checksum::of).reduce(Checksum.ZERO, Checksum::plus);
    }

    /** What leaves the loop or gets an outcome, divergence included. */
    Flow leaving() {
        return leaving;
    }

    /** What reaches nodes outside the part. */
    Map<Rounds.Node, Mass> escaped() {
        return arriving;
    }

    Mass escapedTotal() {
        return arriving.values().stream().reduce(Mass.ZERO, Mass::plus);
    }

    private void solve(List<Rounds.Node> component) {
        Map<Rounds.Node, Integer> positions = new HashMap<>();
        component.forEach(node -> positions.put(node, positions.size()));
        List<Mass> entering = component.stream()
                .map(node -> requireNonNullElse(arriving.remove(node), Mass.ZERO))
                .toList();
        Function<Rounds.Node, Rational> staying = node -> round(node).next().entrySet().stream()
                .filter(edge -> positions.containsKey(edge.getKey()))
                .map(Map.Entry::getValue)
                .reduce(Rational.ZERO, Rational::plus);
        if (component.stream().allMatch(node -> staying.apply(node).equals(Rational.ONE))) {
            leaving.ledger().credit(Outcome.DIVERGENT, entering.stream().reduce(Mass.ZERO, Mass::plus));
            return;
        }
        List<Mass> visits = component.size() == 1
                ? List.of(entering.get(0)
                        .times(Rational.ONE.dividedBy(Rational.ONE.minus(staying.apply(component.get(0))))))
                : solveSystem(component, positions, entering);
        for (int i = 0; i < component.size(); i++) {
            Mass times = visits.get(i);
            SelfCheck.require(times.signum() > 0, "a loop's solution is not positive");
            Rounds.Round round = round(component.get(i));
            progress.spend(times.cost() * (2 + round.next().size()));
            leaving.addAll(round.rest(), times);
            round.next().forEach((next, probability) -> {
                if (!positions.containsKey(next)) {
                    arriving.merge(next, times.times(probability), Mass::plus);
                }
            });
        }
    }

    /** Visits v satisfy v = entering + v·P. Measuring a node's in units of its edges' denominator makes all whole. */
    private List<Mass> solveSystem(
            List<Rounds.Node> component, Map<Rounds.Node, Integer> positions, List<Mass> entering) {
        List<Map<Integer, BigInteger>> matrix = new ArrayList<>();
        component.forEach(node -> matrix.add(new HashMap<>()));
        List<Rational> units = new ArrayList<>();
        for (Rounds.Node node : component) {
            int column = units.size();
            Map<Rounds.Node, Rational> next = round(node).next();
            Rational unit = Rational.of(
                    next.values().stream().map(Rational::denominator).reduce(BigInteger.ONE, Integers::lcm));
            units.add(unit);
            matrix.get(column).merge(column, unit.numerator(), BigInteger::add);
            next.forEach((target, probability) -> Optional.ofNullable(positions.get(target))
                    .ifPresent(row -> matrix.get(row)
                            .merge(column, probability.times(unit).numerator().negate(), BigInteger::add)));
        }
        // The common factor of what enters can be huge, and is kept out of the system.
        BigInteger denominator = entering.stream().map(Mass::denominator).reduce(BigInteger.ONE, Integers::lcm);
        List<BigInteger> whole = entering.stream()
                .map(mass -> mass.numerator().multiply(denominator.divide(mass.denominator())))
                .toList();
        BigInteger factor = whole.stream().reduce(BigInteger.ZERO, Integers::gcd);
        List<Mass> solution = ExactSolver.solve(
                matrix, whole.stream().map(value -> value.divide(factor)).toList(), progress);
        List<Mass> visits = IntStream.range(0, component.size())
                .mapToObj(i -> solution.get(i).times(units.get(i)).times(new Mass(factor, denominator)))
                .toList();
        putBack(visits, component, positions, entering);
        return visits;
    }

    private void putBack(
            List<Mass> visits, List<Rounds.Node> component, Map<Rounds.Node, Integer> positions, List<Mass> entering) {
        List<Checksum> solved = visits.stream().map(Checksum::of).toList();
        Checksum[] implied = entering.stream().map(Checksum::of).toArray(Checksum[]::new);
        for (int i = 0; i < implied.length; i++) {
            Checksum times = solved.get(i);
            round(component.get(i))
                    .next()
                    .forEach((next, probability) -> Optional.ofNullable(positions.get(next))
                            .ifPresent(row -> implied[row] = implied[row].plus(times.times(Checksum.of(probability)))));
        }
        SelfCheck.require(
                IntStream.range(0, implied.length).allMatch(i -> implied[i].matches(solved.get(i))),
                "a loop's solution does not solve its equations");
    }

    private Rounds.Round round(Rounds.Node node) {
        // Each pass over the nodes comes through here, and one pass can take seconds.
        progress.poll();
        return requireNonNull(chain.get(node));
    }
}
