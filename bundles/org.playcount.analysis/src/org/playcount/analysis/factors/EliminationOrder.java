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
import org.playcount.base.Progress;
import org.playcount.base.Threshold;

/**
 * An order in which to sum a network's wires out. Each time it takes the wire that ties the fewest new pairs of others
 * together ("min-fill"), so the order of the text plays no part but in ties.
 *
 * @param ranks the kept wires have none
 * @param rows how many the factors have in all, at most
 */
record EliminationOrder(Map<Wire, Integer> ranks, double rows) {
    private record Candidate(Wire wire, int fill, double rows) {}

    private static final Comparator<Candidate> BEST_FIRST = Comparator.comparingInt(Candidate::fill)
            .thenComparingDouble(Candidate::rows)
            .thenComparingInt(candidate -> candidate.wire.number);

    /** Nothing if it would need a factor with too many wires. */
    static Optional<EliminationOrder> of(List<Wire> wires, List<Wire> kept, Progress progress) {
        Ties ties = new Ties(progress);
        wires.forEach(wire -> ties.tie(wire.family(), new HashSet<>()));
        NavigableSet<Candidate> queue = new TreeSet<>(BEST_FIRST);
        Map<Wire, Candidate> candidates = new HashMap<>();
        Map<Wire, Integer> ranks = new HashMap<>();
        double rows = 0;
        for (Collection<Wire> changed = wires; ranks.size() + kept.size() < wires.size(); ) {
            for (Wire wire : changed) {
                Optional.ofNullable(candidates.remove(wire)).ifPresent(queue::remove);
                if (!kept.contains(wire)) {
                    ties.candidate(wire).ifPresent(candidate -> {
                        candidates.put(wire, candidate);
                        queue.add(candidate);
                    });
                }
            }
            Candidate best = queue.pollFirst();
            if (best == null) {
                return Optional.empty();
            }
            ranks.put(best.wire, ranks.size());
            rows += best.rows;
            changed = ties.remove(best.wire);
        }
        return Optional.of(new EliminationOrder(ranks, rows));
    }

    /** Which wires share a factor. */
    private static final class Ties {
        private final Map<Wire, Set<Wire>> neighbours = new HashMap<>();
        private final Progress progress;

        Ties(Progress progress) {
            this.progress = progress;
        }

        private Set<Wire> around(Wire wire) {
            return neighbours.computeIfAbsent(wire, absent -> new LinkedHashSet<>());
        }

        /** Ties each to each, and collects the wires that are next to both ends of a new tie. */
        void tie(Collection<Wire> wires, Set<Wire> beside) {
            for (Wire one : wires) {
                progress.spend(1 + wires.size() / 16);
                for (Wire other : wires) {
                    if (one.number < other.number && around(one).add(other)) {
                        around(other).add(one);
                        boolean oneHasFewer = around(one).size() < around(other).size();
                        Set<Wire> more = around(oneHasFewer ? other : one);
                        for (Wire third : around(oneHasFewer ? one : other)) {
                            if (more.contains(third)) {
                                beside.add(third);
                            }
                        }
                    }
                }
            }
        }

        /** Gives the wires whose fill may have changed. */
        Set<Wire> remove(Wire wire) {
            Set<Wire> tied = around(wire);
            tied.forEach(other -> around(other).remove(wire));
            Set<Wire> changed = new LinkedHashSet<>(tied);
            tie(tied, changed);
            return changed;
        }

        Optional<Candidate> candidate(Wire wire) {
            Set<Wire> tied = around(wire);
            long mostBits = progress.thresholds().of(Threshold.ELIMINATED_BITS);
            double rows = wire.size;
            int bits = wire.bits();
            for (Wire other : tied) {
                rows *= other.size;
                bits += other.bits();
                if (bits > mostBits) {
                    return Optional.empty();
                }
            }
            progress.spend(1 + (long) tied.size() * tied.size() / 64);
            int fill = 0;
            for (Wire one : tied) {
                Set<Wire> known = around(one);
                for (Wire other : tied) {
                    fill += one.number < other.number && !known.contains(other) ? 1 : 0;
                }
            }
            return Optional.of(new Candidate(wire, fill, rows));
        }
    }
}
