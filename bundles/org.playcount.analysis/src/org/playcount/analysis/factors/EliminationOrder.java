package org.playcount.analysis.factors;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.playcount.base.Budget;
import org.playcount.base.Threshold;

/**
 * An elimination order by the min-fill heuristic: next comes the variable whose neighbours need the fewest new edges.
 *
 * @param ranks the position of each variable that is not kept
 * @param rows a bound on the rows of all factors together
 */
record EliminationOrder(Map<RandomVariable, Integer> ranks, double rows) {
    /** No variable is eliminated while it and its neighbours have more bits together. */
    private static final Threshold ELIMINATED_BITS = new Threshold("ELIMINATED_BITS", 6, 28);

    private record Candidate(RandomVariable variable, int fill, double rows) {}

    private static final Comparator<Candidate> BEST_FIRST = Comparator.comparingInt(Candidate::fill)
            .thenComparingDouble(Candidate::rows)
            .thenComparingInt(candidate -> candidate.variable.number());

    /** Nothing if the order would need a factor with too many bits. */
    static Optional<EliminationOrder> of(List<RandomVariable> variables, List<RandomVariable> kept, Budget budget) {
        InteractionGraph graph = new InteractionGraph(new HashMap<>(), budget);
        variables.forEach(variable -> graph.tie(variable.family(), new HashSet<>()));
        NavigableSet<Candidate> queue = new TreeSet<>(BEST_FIRST);
        Map<RandomVariable, Candidate> candidates = new HashMap<>();
        Map<RandomVariable, Integer> ranks = new HashMap<>();
        double rows = 0;
        for (Collection<RandomVariable> changed = variables; ranks.size() + kept.size() < variables.size(); ) {
            for (RandomVariable variable : changed) {
                Optional.ofNullable(candidates.remove(variable)).ifPresent(queue::remove);
                if (!kept.contains(variable)) {
                    graph.candidate(variable).ifPresent(candidate -> {
                        candidates.put(variable, candidate);
                        queue.add(candidate);
                    });
                }
            }
            Candidate best = queue.pollFirst();
            if (best == null) {
                return Optional.empty();
            }
            ranks.put(best.variable, ranks.size());
            rows += best.rows;
            changed = graph.remove(best.variable);
        }
        return Optional.of(new EliminationOrder(ranks, rows));
    }

    /** A variable that is kept comes after all others. */
    int rankOf(RandomVariable variable) {
        return ranks.getOrDefault(variable, Integer.MAX_VALUE);
    }

    /** The bucket of a factor. */
    int firstRankIn(Factor factor) {
        int first = Integer.MAX_VALUE;
        for (RandomVariable variable : factor.variables()) {
            first = Math.min(first, rankOf(variable));
        }
        return first;
    }

    /** Has an edge between each two variables that share a factor. */
    private record InteractionGraph(Map<RandomVariable, Set<RandomVariable>> neighbours, Budget budget) {
        private Set<RandomVariable> around(RandomVariable variable) {
            return neighbours.computeIfAbsent(variable, absent -> new LinkedHashSet<>());
        }

        /** Makes the variables a clique, and collects the common neighbours of each new edge's ends. */
        void tie(Collection<RandomVariable> variables, Set<RandomVariable> beside) {
            for (RandomVariable one : variables) {
                budget.spend(1 + variables.size() / 16);
                for (RandomVariable other : variables) {
                    if (one.number() < other.number() && around(one).add(other)) {
                        around(other).add(one);
                        boolean oneHasFewer = around(one).size() < around(other).size();
                        Set<RandomVariable> more = around(oneHasFewer ? other : one);
                        for (RandomVariable third : around(oneHasFewer ? one : other)) {
                            if (more.contains(third)) {
                                beside.add(third);
                            }
                        }
                    }
                }
            }
        }

        /** Gives the variables whose fill may have changed. */
        Set<RandomVariable> remove(RandomVariable variable) {
            Set<RandomVariable> tied = around(variable);
            tied.forEach(other -> around(other).remove(variable));
            Set<RandomVariable> changed = new LinkedHashSet<>(tied);
            tie(tied, changed);
            return changed;
        }

        Optional<Candidate> candidate(RandomVariable variable) {
            Set<RandomVariable> tied = around(variable);
            long mostBits = budget.thresholds().of(ELIMINATED_BITS);
            double rows = variable.size();
            int bits = variable.bits();
            for (RandomVariable other : tied) {
                rows *= other.size();
                bits += other.bits();
                if (bits > mostBits) {
                    return Optional.empty();
                }
            }
            budget.spend(1 + (long) tied.size() * tied.size() / 64);
            int fill = 0;
            for (RandomVariable one : tied) {
                Set<RandomVariable> known = around(one);
                for (RandomVariable other : tied) {
                    fill += one.number() < other.number() && !known.contains(other) ? 1 : 0;
                }
            }
            return Optional.of(new Candidate(variable, fill, rows));
        }
    }
}
