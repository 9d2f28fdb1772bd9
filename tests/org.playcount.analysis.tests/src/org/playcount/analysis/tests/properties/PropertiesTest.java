package org.playcount.analysis.tests.properties;

import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.junit.AfterClass;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;
import org.playcount.base.Threshold;
import org.playcount.base.Thresholds;

/** A quick share of what releng/soak runs: each kind of program with each tuning of the thresholds. */
@RunWith(Parameterized.class)
public class PropertiesTest {
    private static final Set<String> forced = ConcurrentHashMap.newKeySet();
    private static int passed;

    @Parameterized.Parameter(0)
    public Property property;

    @Parameterized.Parameter(1)
    public Tuning tuning;

    @Parameterized.Parameters(name = "{0}, {1} thresholds")
    public static List<Object[]> combinations() {
        return Stream.of(Property.values())
                .flatMap(property -> Stream.of(Tuning.values()).map(tuning -> new Object[] {property, tuning}))
                .toList();
    }

    @Test
    public void holds() {
        int programs = property == Property.WIDE
                        || property == Property.BOUNDED
                        || property == Property.COUNTING
                        || property == Property.PASSES
                ? 100
                : property == Property.EDGES ? 15 : 30;
        int judged = 0;
        for (int i = 0; i < programs; i++) {
            long seed = (tuning + " " + i).hashCode();
            Trial trial = property.trial(Choices.seeded(seed));
            Thresholds thresholds = tuning.thresholds(seed);
            Thresholds watched = new Thresholds() {
                @Override
                public long of(Threshold threshold) {
                    long value = thresholds.of(threshold);
                    if (value != threshold.usual()) {
                        forced.add(threshold.name());
                    }
                    return value;
                }

                @Override
                public String toString() {
                    return thresholds.toString();
                }
            };
            try {
                judged += trial.check().test(watched) ? 1 : 0;
            } catch (AssertionError | RuntimeException failure) {
                throw new AssertionError(thresholds + "\n" + trial.text(), failure);
            }
        }
        assertTrue("only " + judged + " of " + programs + " programs were easy enough", judged > programs / 3);
        passed++;
    }

    /** A threshold that no property reads guards a path that none has tested. Safety and the graph have tests of their own. */
    @AfterClass
    public static void everyThresholdWasForced() throws IOException {
        Set<String> unread = new TreeSet<>();
        for (String bundle : List.of("base", "counting", "games", "analysis", "tasks")) {
            unread.addAll(ThresholdsTest.declaredIn("bundles/org.playcount." + bundle));
        }
        unread.removeAll(forced);
        assertTrue(
                "never read: " + unread,
                unread.isEmpty() || passed < combinations().size());
    }
}
