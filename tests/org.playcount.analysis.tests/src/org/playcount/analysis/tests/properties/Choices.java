package org.playcount.analysis.tests.properties;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;

/** The decisions behind a random program. Fewer and lower ones give a simpler program, so shrinking them shrinks it. */
public final class Choices {
    private final IntUnaryOperator source;
    private final List<Integer> made = new ArrayList<>();

    private Choices(IntUnaryOperator source) {
        this.source = source;
    }

    public static Choices seeded(long seed) {
        return new Choices(new SplittableRandom(seed)::nextInt);
    }

    /** Makes the given decisions as far as they fit, and then always the first. */
    static Choices replaying(List<Integer> decisions) {
        Iterator<Integer> next = decisions.iterator();
        return new Choices(bound -> next.hasNext() ? Math.min(next.next(), bound - 1) : 0);
    }

    int below(int bound) {
        int decision = source.applyAsInt(bound);
        made.add(decision);
        return decision;
    }

    /** True about once in so many times. */
    boolean oneIn(int times) {
        return below(times) == times - 1;
    }

    @SafeVarargs
    final <T> T one(T... options) {
        return options[below(options.length)];
    }

    List<Integer> made() {
        return List.copyOf(made);
    }
}
