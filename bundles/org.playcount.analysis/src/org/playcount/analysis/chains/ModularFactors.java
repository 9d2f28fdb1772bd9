package org.playcount.analysis.chains;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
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

/** The LU factors of a sparse matrix modulo a prime. Pivots are on the diagonal, the one with the least fill-in first. */
final class ModularFactors {
    /** A pivot's row to the right of it, and the multiples of that row that were taken from others. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and read in the innermost loop.
    private record Elimination(int pivot, long inverse, int[] columns, long[] entries, int[] rows, long[] multiples) {}

    private record Candidate(long fill, int pivot) {}

    private final long prime;
    private final List<Elimination> eliminations = new ArrayList<>();
    private final List<Map<Integer, Long>> rows = new ArrayList<>();
    private final List<Set<Integer>> rowsOfColumn = new ArrayList<>();
    private long size;

    private ModularFactors(long prime) {
        this.prime = prime;
    }

    /** Nothing if a pivot is a multiple of the prime, which must be below 2^31. */
    static Optional<ModularFactors> of(List<Map<Integer, BigInteger>> matrix, long prime, Progress progress) {
        ModularFactors factors = new ModularFactors(prime);
        matrix.forEach(row -> factors.rowsOfColumn.add(new HashSet<>()));
        for (Map<Integer, BigInteger> row : matrix) {
            progress.poll();
            Map<Integer, Long> reduced = new HashMap<>();
            row.forEach((column, entry) -> {
                reduced.put(column, entry.mod(BigInteger.valueOf(prime)).longValue());
                factors.rowsOfColumn.get(column).add(factors.rows.size());
            });
            factors.rows.add(reduced);
        }
        return factors.factorise(progress) ? Optional.of(factors) : Optional.empty();
    }

    private boolean factorise(Progress progress) {
        Queue<Candidate> candidates =
                new PriorityQueue<>(Comparator.comparingLong(Candidate::fill).thenComparingInt(Candidate::pivot));
        IntStream.range(0, rows.size()).mapToObj(this::candidate).forEach(candidates::add);
        BitSet done = new BitSet();
        while (!candidates.isEmpty()) {
            Candidate best = candidates.remove();
            if (done.get(best.pivot) || !best.equals(candidate(best.pivot))) {
                continue;
            }
            if (rows.get(best.pivot).getOrDefault(best.pivot, 0L) == 0) {
                return false;
            }
            done.set(best.pivot);
            progress.spend(1 + best.fill / 16);
            Elimination step = eliminate(best.pivot);
            IntStream.concat(IntStream.of(step.rows), IntStream.of(step.columns))
                    .distinct()
                    .mapToObj(this::candidate)
                    .forEach(candidates::add);
        }
        return true;
    }

    private Candidate candidate(int pivot) {
        return new Candidate(
                (long) rows.get(pivot).size() * rowsOfColumn.get(pivot).size(), pivot);
    }

    private Elimination eliminate(int pivot) {
        Map<Integer, Long> row = rows.set(pivot, Map.of());
        row.keySet().forEach(column -> rowsOfColumn.get(column).remove(pivot));
        long inverse = BigInteger.valueOf(requireNonNull(row.remove(pivot)))
                .modInverse(BigInteger.valueOf(prime))
                .longValue();
        int[] columns = row.keySet().stream().mapToInt(Integer::intValue).toArray();
        long[] entries = row.values().stream().mapToLong(Long::longValue).toArray();
        int[] others = rowsOfColumn.set(pivot, Set.of()).stream()
                .mapToInt(Integer::intValue)
                .toArray();
        long[] multiples = new long[others.length];
        for (int i = 0; i < others.length; i++) {
            Map<Integer, Long> other = rows.get(others[i]);
            multiples[i] = requireNonNull(other.remove(pivot)) * inverse % prime;
            for (int j = 0; j < columns.length; j++) {
                Long old = other.get(columns[j]);
                other.put(columns[j], minus(old == null ? 0 : old, multiples[i], entries[j]));
                if (old == null) {
                    rowsOfColumn.get(columns[j]).add(others[i]);
                }
            }
        }
        size += 1L + columns.length + others.length;
        eliminations.add(new Elimination(pivot, inverse, columns, entries, others, multiples));
        return eliminations.get(eliminations.size() - 1);
    }

    /** How many entries the factors have. */
    long size() {
        return size;
    }

    /** Turns the right-hand side into the solution. */
    void solve(long[] vector) {
        for (Elimination step : eliminations) {
            for (int i = 0; i < step.rows.length; i++) {
                vector[step.rows[i]] = minus(vector[step.rows[i]], step.multiples[i], vector[step.pivot]);
            }
        }
        for (int k = eliminations.size() - 1; k >= 0; k--) {
            Elimination step = eliminations.get(k);
            long rest = vector[step.pivot];
            for (int j = 0; j < step.columns.length; j++) {
                rest = minus(rest, step.entries[j], vector[step.columns[j]]);
            }
            vector[step.pivot] = rest * step.inverse % prime;
        }
    }

    private long minus(long value, long factor, long other) {
        return (value + (prime - factor) * other) % prime;
    }
}
