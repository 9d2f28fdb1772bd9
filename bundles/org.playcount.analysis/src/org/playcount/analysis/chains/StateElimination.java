package org.playcount.analysis.chains;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.stream.IntStream;
import org.playcount.base.Progress;
import org.playcount.base.numbers.Weight;

/**
 * Takes the cycles out of a component of a chain without changing where its runs leave it. Each node in turn is cut out of
 * the rows that lead to it, so its own row leads only to later nodes and out. Nothing is subtracted, as in the method of
 * Grassmann, Taksar and Heyman, so rounding errors stay small however rarely the component is left.
 */
final class StateElimination<T> {
    /** On positive numbers. */
    interface Arithmetic<T> {
        T of(Weight chance);

        T plus(T first, T second);

        T times(T first, T second);

        T dividedBy(T dividend, T divisor);
    }

    /** The chances add up to 1. It is empty for the last node of a component that cannot be left. */
    record Row<T>(int node, Map<Integer, T> chances) {}

    private record Candidate(long fill, int node) {}

    private static final int OPERATIONS_PER_UNIT = 16;

    private final Arithmetic<T> arithmetic;
    private final Map<Integer, Map<Integer, T>> rows = new HashMap<>();
    private final Map<Integer, Set<Integer>> sources = new HashMap<>();
    private final List<Row<T>> eliminated = new ArrayList<>();
    private long roundings;

    StateElimination(MarkovChain chain, int[] nodes, Arithmetic<T> arithmetic, Progress progress) {
        this.arithmetic = arithmetic;
        IntStream.of(nodes).forEach(node -> sources.put(node, new HashSet<>()));
        for (int node : nodes) {
            int degree = chain.firstEdge(node + 1) - chain.firstEdge(node);
            progress.spend(1 + degree / OPERATIONS_PER_UNIT);
            roundings += degree;
            rows.put(node, new HashMap<>());
            for (int edge = chain.firstEdge(node); edge < chain.firstEdge(node + 1); edge++) {
                add(node, chain.target(edge), arithmetic.of(chain.chance(edge)));
            }
        }
        Queue<Candidate> candidates =
                new PriorityQueue<>(Comparator.comparingLong(Candidate::fill).thenComparingInt(Candidate::node));
        IntStream.of(nodes).mapToObj(this::candidate).forEach(candidates::add);
        while (!candidates.isEmpty()) {
            Candidate best = candidates.remove();
            Candidate now = candidate(best.node);
            if (now.fill > best.fill) {
                candidates.add(now);
            } else {
                progress.spend(1 + now.fill / OPERATIONS_PER_UNIT);
                eliminate(best.node);
            }
        }
    }

    private Candidate candidate(int node) {
        return new Candidate(
                (long) requireNonNull(rows.get(node)).size()
                        * requireNonNull(sources.get(node)).size(),
                node);
    }

    private void eliminate(int node) {
        Map<Integer, T> row = requireNonNull(rows.remove(node));
        row.values().stream()
                .reduce(arithmetic::plus)
                .ifPresent(total -> row.replaceAll((target, chance) -> arithmetic.dividedBy(chance, total)));
        Set<Integer> leading = requireNonNull(sources.remove(node));
        for (int target : row.keySet()) {
            Optional.ofNullable(sources.get(target)).ifPresent(others -> others.remove(node));
        }
        for (int source : leading) {
            T through = requireNonNull(requireNonNull(rows.get(source)).remove(node));
            row.forEach((target, chance) -> add(source, target, arithmetic.times(through, chance)));
        }
        roundings += (leading.size() + 1L) * (row.size() + 2L);
        eliminated.add(new Row<>(node, row));
    }

    /** An edge from a node to itself only delays a run, and is left out. */
    private void add(int source, int target, T chance) {
        if (source != target) {
            requireNonNull(rows.get(source)).merge(target, chance, arithmetic::plus);
            Optional.ofNullable(sources.get(target)).ifPresent(others -> others.add(source));
        }
    }

    /** In the order in which probability has to be passed on. */
    List<Row<T>> rows() {
        return eliminated;
    }

    /** Summed over all changes of rows: the most operations that went into one entry. */
    long roundings() {
        return roundings;
    }
}
