package org.playcount.analysis.tests.properties;

import static org.junit.Assert.assertTrue;

import java.util.function.Predicate;
import java.util.stream.LongStream;
import org.junit.Test;

public class ShrinkerTest {
    @Test
    public void leavesLittleButWhatTheFailureNeeds() {
        Predicate<Trial> fails = trial -> trial.text().contains("% (7)");
        long seed = LongStream.iterate(0, next -> next + 1)
                .filter(next -> fails.test(Property.WIDE.trial(Choices.seeded(next))))
                .filter(next -> Property.WIDE.trial(Choices.seeded(next)).text().length() > 700)
                .findFirst()
                .orElseThrow();
        Trial small = Shrinker.shrink(Property.WIDE::trial, Choices.seeded(seed), fails);
        assertTrue(small.text(), fails.test(small) && small.text().length() < 300);
    }
}
