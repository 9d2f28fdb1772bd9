package org.playcount.ia.validation;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.playcount.ia.model.Phrase;

/** Numbers the moments of a walk through a program, and tells which earlier moments lie on the way to the present one. */
final class Timeline {
    private record Loop(Phrase phrase, int start) {}

    private int now;
    private @Nullable Loop innermost;
    // The first and last moment of each then branch whose else branch is being walked.
    private final NavigableMap<Integer, Integer> alternatives = new TreeMap<>();

    /** A new moment. The program starts at moment 0. */
    int tick() {
        return ++now;
    }

    <T> List<T> branches(Supplier<T> whenTrue, Supplier<T> whenFalse) {
        int start = tick();
        T first = whenTrue.get();
        alternatives.put(start, now);
        T second = whenFalse.get();
        alternatives.remove(start);
        return List.of(first, second);
    }

    void loop(Phrase loop, Runnable round) {
        Loop outer = innermost;
        innermost = new Loop(loop, tick());
        round.run();
        innermost = outer;
    }

    /** Whether one run can pass both that moment and the present one. */
    boolean leadsHere(int moment) {
        Map.Entry<Integer, Integer> branch = alternatives.floorEntry(moment);
        return branch == null || branch.getValue() < moment;
    }

    /** The innermost loop around the present moment, if that loop was entered after the given moment. */
    Optional<Phrase> loopSince(int moment) {
        return Optional.ofNullable(innermost)
                .filter(loop -> loop.start > moment)
                .map(Loop::phrase);
    }
}
