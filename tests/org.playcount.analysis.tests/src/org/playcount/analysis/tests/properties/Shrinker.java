package org.playcount.analysis.tests.properties;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Makes a failing program small, by leaving out and lowering the choices behind it for as long as it still fails. */
final class Shrinker {
    private static final int MOST_ATTEMPTS = 3000;

    private final Function<Choices, Trial> generator;
    private final Predicate<Trial> fails;
    private final Set<String> tried = new HashSet<>();
    private List<Integer> decisions;
    private Trial smallest;

    private Shrinker(Function<Choices, Trial> generator, Choices failing, Predicate<Trial> fails) {
        this.generator = generator;
        this.fails = fails;
        this.smallest = generator.apply(failing);
        this.decisions = failing.made();
    }

    static Trial shrink(Function<Choices, Trial> generator, Choices failing, Predicate<Trial> fails) {
        Shrinker shrinker = new Shrinker(generator, failing, fails);
        for (int before = Integer.MAX_VALUE; shrinker.smallest.text().length() < before; ) {
            before = shrinker.smallest.text().length();
            shrinker.sweep();
        }
        return shrinker.smallest;
    }

    private void sweep() {
        for (int start = 0; start < decisions.size(); start++) {
            for (int length : List.of(decisions.size(), 24, 16, 12, 8, 7, 6, 5, 4, 3, 2, 1)) {
                replace(start, length, List.of());
                replace(start, length, Collections.nCopies(length, 0));
            }
            for (int lower = 1; start < decisions.size() && lower < Math.min(8, decisions.get(start)); lower++) {
                replace(start, 1, List.of(lower));
            }
        }
    }

    private void replace(int start, int length, List<Integer> replacement) {
        Choices changed = Choices.replaying(Stream.of(
                        decisions.stream().limit(start),
                        replacement.stream(),
                        decisions.stream().skip((long) start + length))
                .flatMap(Function.identity())
                .toList());
        Trial trial = generator.apply(changed);
        if (trial.text().length() < smallest.text().length()
                && tried.size() < MOST_ATTEMPTS
                && tried.add(trial.text())
                && fails.test(trial)) {
            smallest = trial;
            decisions = changed.made();
        }
    }
}
