package org.playcount.analysis.tests.properties;

import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;
import org.playcount.base.Thresholds;

/** A quick share of what releng/soak runs: each kind of program with each tuning of the thresholds. */
@RunWith(Parameterized.class)
public class PropertiesTest {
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
        int programs = property == Property.WIDE || property == Property.BOUNDED || property == Property.COUNTING
                ? 100
                : property == Property.EDGES ? 15 : 30;
        int judged = 0;
        for (int i = 0; i < programs; i++) {
            long seed = (tuning + " " + i).hashCode();
            Trial trial = property.trial(Choices.seeded(seed));
            Thresholds thresholds = tuning.thresholds(seed);
            try {
                judged += trial.check().test(thresholds) ? 1 : 0;
            } catch (AssertionError | RuntimeException failure) {
                throw new AssertionError(thresholds + "\n" + trial.text(), failure);
            }
        }
        assertTrue("only " + judged + " of " + programs + " programs were easy enough", judged > programs / 3);
    }
}
