package org.playcount.analysis.factors;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.playcount.analysis.engine.Solution;
import org.playcount.analysis.machine.Ending;
import org.playcount.base.Progress;
import org.playcount.base.SelfCheck;
import org.playcount.base.numbers.Weight;

/**
 * Finds the chance that none of the first so many exits happens, as a product of small factors whose wires are summed out
 * in a good order. The chance of a stretch of exits with the same ending is the difference of two of those.
 */
record VariableElimination(Network network, EliminationOrder order, Progress progress) {
    /** How many rows its factors can have, over all stretches. */
    double rows() {
        return order.rows() * (1 + ends().size());
    }

    /** Credits each stretch as it gets there, so that what it has credited is sound however it ends. */
    void solve(Solution solution) {
        SelfCheck.require(
                eliminate(network.wires(), List.of(), List.of())
                        .total()
                        .minus(Weight.ONE)
                        .isZero(),
                "summing out a network lost or gained probability");
        Weight before = Weight.ONE;
        Factor last = null;
        for (int end : ends()) {
            last = surviving(
                    end, end == network.exits().size() ? network.result().wires() : List.of());
            Weight after = last.total();
            solution.credit(network.exits().get(end - 1).ending(), before.minus(after));
            progress.report(solution.ledger().confidence());
            before = after;
        }
        (last == null ? surviving(0, network.result().wires()) : last)
                .forEachValue(network.result(), (value, weight) -> solution.credit(new Ending.Answer(value), weight));
    }

    private List<Integer> ends() {
        List<Network.Exit> exits = network.exits();
        return IntStream.rangeClosed(1, exits.size())
                .filter(end -> end == exits.size()
                        || !exits.get(end).ending().equals(exits.get(end - 1).ending()))
                .boxed()
                .toList();
    }

    private Factor surviving(int exits, List<Wire> kept) {
        List<Signal> evidence = network.exits().subList(0, exits).stream()
                .map(exit -> exit.happens().not())
                .toList();
        List<Wire> observed = new ArrayList<>(kept);
        evidence.forEach(signal -> observed.addAll(signal.wires()));
        return eliminate(Wire.ancestry(observed), evidence, kept);
    }

    private Factor eliminate(List<Wire> wires, List<Signal> evidence, List<Wire> kept) {
        // Each factor waits for the first of its wires.
        NavigableMap<Integer, List<Factor>> buckets = new TreeMap<>();
        Consumer<Factor> put = factor -> buckets.computeIfAbsent(firstRankIn(factor), absent -> new ArrayList<>())
                .add(factor);
        evidence.forEach(signal -> put.accept(Factor.where(signal)));
        wires.forEach(wire -> put.accept(Factor.of(wire)));
        put.accept(Factor.one());
        while (buckets.size() > 1) {
            Map.Entry<Integer, List<Factor>> bucket = requireNonNull(buckets.pollFirstEntry());
            put.accept(product(bucket.getValue(), wire -> rankOf(wire) != bucket.getKey()));
        }
        return product(requireNonNull(buckets.firstEntry()).getValue(), kept::contains);
    }

    /** The small factors go first, as they are many and have short numbers. */
    private Factor product(List<Factor> factors, Predicate<Wire> kept) {
        factors.sort(Comparator.comparingInt(Factor::size));
        Factor product = factors.size() == 1 ? Factor.one() : factors.remove(0);
        for (int i = 0; i < factors.size(); i++) {
            Factor next = factors.get(i);
            Predicate<Wire> staying = i == factors.size() - 1 ? kept : wire -> true;
            product = next.size() > product.size()
                    ? next.join(product, staying, progress)
                    : product.join(next, staying, progress);
        }
        return product;
    }

    private int firstRankIn(Factor factor) {
        int first = Integer.MAX_VALUE;
        for (Wire wire : factor.wires()) {
            first = Math.min(first, rankOf(wire));
        }
        return first;
    }

    private int rankOf(Wire wire) {
        return order.ranks().getOrDefault(wire, Integer.MAX_VALUE);
    }
}
