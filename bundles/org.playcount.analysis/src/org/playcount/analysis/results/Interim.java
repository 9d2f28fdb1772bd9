package org.playcount.analysis.results;

import java.util.function.Function;

/** Hears what work knows so far, so that it can be reported if the work gets stuck. Any thread may offer. */
@FunctionalInterface
public interface Interim<T> {
    static <T> Interim<T> unwanted() {
        return known -> {};
    }

    /** Replaces earlier offers. The function must give a sound result on any thread, while the work goes on. */
    void offer(Function<Interruption, T> known);

    /** Takes the offers of an earlier stage, and converts each by the given function. */
    default <S> Interim<S> through(Function<S, T> stage) {
        return known -> offer(known.andThen(stage));
    }
}
