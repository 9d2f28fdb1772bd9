package org.playcount.analysis.tests.properties;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.playcount.base.Threshold;
import org.playcount.base.Thresholds;

/** The ways in which the property tests set the thresholds. */
public enum Tuning {
    LOWEST,
    USUAL,
    RANDOM;

    /** Takes them in turn. */
    static Tuning inTurn(long turn) {
        List<Tuning> all = List.of(values());
        return all.get(Math.floorMod(turn, all.size()));
    }

    public Thresholds thresholds(long seed) {
        Map<Threshold, Long> chosen = new ConcurrentHashMap<>();
        return new Thresholds() {
            @Override
            public long of(Threshold threshold) {
                Long value = chosen.get(threshold);
                return value != null ? value : chosen.computeIfAbsent(threshold, absent -> choose(threshold, seed));
            }

            /** Those that have been read, and are not the usual ones. */
            @Override
            public String toString() {
                return chosen.entrySet().stream()
                        .filter(entry -> entry.getValue() != entry.getKey().usual())
                        .map(entry -> entry.getKey().name() + "=" + entry.getValue())
                        .sorted()
                        .collect(Collectors.joining(" ", "[", "]"));
            }
        };
    }

    private long choose(Threshold threshold, long seed) {
        SplittableRandom random =
                new SplittableRandom(31 * seed + threshold.name().hashCode());
        return switch (this == RANDOM ? inTurn(random.nextInt()) : this) {
            case LOWEST -> threshold.lowest();
            case USUAL -> threshold.usual();
            case RANDOM ->
                threshold.lowest()
                        + (long) StrictMath.pow(
                                (double) (threshold.usual() - threshold.lowest() + 1), random.nextDouble())
                        - 1;
        };
    }

    /** Whether no threshold that has been read has an unusual value. */
    static boolean isUsual(Thresholds tuned) {
        return tuned.toString().equals("[]");
    }

    /** With the named ones at their usual values. */
    static Thresholds usualFor(Thresholds tuned, String... names) {
        Set<String> spared = Set.of(names);
        return threshold -> spared.contains(threshold.name()) ? threshold.usual() : tuned.of(threshold);
    }
}
