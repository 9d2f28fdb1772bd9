package org.playcount.analysis.tests.properties;

import java.util.List;
import java.util.SplittableRandom;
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
        SplittableRandom random = new SplittableRandom(~seed);
        return new Thresholds(threshold -> switch (this == RANDOM ? inTurn(random.nextInt()) : this) {
            case LOWEST -> threshold.lowest();
            case USUAL -> threshold.usual();
            case RANDOM ->
                threshold.lowest()
                        + (long) StrictMath.pow(
                                (double) (threshold.usual() - threshold.lowest() + 1), random.nextDouble())
                        - 1;
        });
    }
}
