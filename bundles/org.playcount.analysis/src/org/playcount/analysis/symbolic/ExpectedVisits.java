package org.playcount.analysis.symbolic;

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
import org.playcount.analysis.chains.ExactSolver;
import org.playcount.analysis.results.Outcome;
import org.playcount.base.Progress;
import org.playcount.base.SelfCheck;
import org.playcount.base.graphs.StrongComponents;
import org.playcount.base.numbers.Checksum;
import org.playcount.base.numbers.Integers;
import org.playcount.base.numbers.Rational;
import org.playcount.base.numbers.Weight;

/** Solves a finite part of a loop's chain: how often each node is visited on average, and what never leaves. */
final class ExpectedVisits {
    private final Map<LoopChain.Node, LoopChain.Round> chain;
    private final Progress progress;
    // What arrives at the nodes that are not solved yet; in the end, at those outside the part.
    private final Map<LoopChain.Node, Weight> arriving;
    private final Frontier leaving = new Frontier();

    ExpectedVisits(
            Map<LoopChain.Node, LoopChain.Round> chain,
            Map<LoopChain.Node, Weight> entering,
            Densities densities,
            Progress progress) {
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
                checksumOf(entering.values())
                        .matches(leaving.checksum(densities).plus(checksumOf(arriving.values()))),
                "solving a loop lost or gained probability");
    }

    private static Checksum checksumOf(Collection<Weight> weights) {
        return weights.stream().map(Checksum::of).reduce(Checksum.ZERO, Checksum::plus);
    }

    /** What leaves the loop or gets an outcome, divergence included. */
    Frontier leaving() {
        return leaving;
    }

    /** What reaches nodes outside the part. */
    Map<LoopChain.Node, Weight> escaped() {
        return arriving;
    }

    Weight escapedTotal() {
        return arriving.values().stream().reduce(Weight.ZERO, Weight::plus);
    }

    private void solve(List<LoopChain.Node> component) {
        Map<LoopChain.Node, Integer> positions = new HashMap<>();
        component.forEach(node -> positions.put(node, positions.size()));
        List<Weight> entering = component.stream()
                .map(node -> requireNonNullElse(arriving.remove(node), Weight.ZERO))
                .toList();
        Function<LoopChain.Node, Rational> staying = node -> round(node).next().entrySet().stream()
                .filter(edge -> positions.containsKey(edge.getKey()))
                .map(Map.Entry::getValue)
                .reduce(Rational.ZERO, Rational::plus);
        if (component.stream().allMatch(node -> staying.apply(node).equals(Rational.ONE))) {
            leaving.ledger().credit(Outcome.DIVERGENT, entering.stream().reduce(Weight.ZERO, Weight::plus));
            return;
        }
        List<Weight> visits = component.size() == 1
                ? List.of(entering.get(0)
                        .times(Rational.ONE.dividedBy(Rational.ONE.minus(staying.apply(component.get(0))))))
                : solveSystem(component, positions, entering);
        for (int i = 0; i < component.size(); i++) {
            Weight times = visits.get(i);
            SelfCheck.require(times.signum() > 0, "a loop's solution is not positive");
            LoopChain.Round round = round(component.get(i));
            progress.spend(times.cost() * (2 + round.next().size()));
            leaving.addAll(round.rest(), times);
            round.next().forEach((next, probability) -> {
                if (!positions.containsKey(next)) {
                    arriving.merge(next, times.times(probability), Weight::plus);
                }
            });
        }
    }

    /** ExpectedVisits v satisfy v = entering + v·P. Measuring a node's in units of its edges' denominator makes all whole. */
    private List<Weight> solveSystem(
            List<LoopChain.Node> component, Map<LoopChain.Node, Integer> positions, List<Weight> entering) {
        List<Map<Integer, BigInteger>> matrix = new ArrayList<>();
        component.forEach(node -> matrix.add(new HashMap<>()));
        List<Rational> units = new ArrayList<>();
        for (LoopChain.Node node : component) {
            int column = units.size();
            Map<LoopChain.Node, Rational> next = round(node).next();
            Rational unit = Rational.of(
                    next.values().stream().map(Rational::denominator).reduce(BigInteger.ONE, Integers::lcm));
            units.add(unit);
            matrix.get(column).merge(column, unit.numerator(), BigInteger::add);
            next.forEach((target, probability) -> Optional.ofNullable(positions.get(target))
                    .ifPresent(row -> matrix.get(row)
                            .merge(column, probability.times(unit).numerator().negate(), BigInteger::add)));
        }
        // The common factor of what enters can be huge, and is kept out of the system.
        BigInteger denominator = entering.stream().map(Weight::denominator).reduce(BigInteger.ONE, Integers::lcm);
        List<BigInteger> whole = entering.stream()
                .map(weight -> weight.numerator().multiply(denominator.divide(weight.denominator())))
                .toList();
        BigInteger factor = whole.stream().reduce(BigInteger.ZERO, Integers::gcd);
        List<Weight> solution = ExactSolver.solve(
                matrix, whole.stream().map(value -> value.divide(factor)).toList(), progress);
        List<Weight> visits = IntStream.range(0, component.size())
                .mapToObj(i -> solution.get(i).times(units.get(i)).times(new Weight(factor, denominator)))
                .toList();
        putBack(visits, component, positions, entering);
        return visits;
    }

    private void putBack(
            List<Weight> visits,
            List<LoopChain.Node> component,
            Map<LoopChain.Node, Integer> positions,
            List<Weight> entering) {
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

    private LoopChain.Round round(LoopChain.Node node) {
        // Each pass over the nodes comes through here, and one pass can take seconds.
        progress.poll();
        return requireNonNull(chain.get(node));
    }
}
