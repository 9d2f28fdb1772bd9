package org.playcount.ui.runs;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.playcount.ui.history.History;
import org.playcount.ui.history.PastRun;
import org.playcount.ui.workspace.Source;

/** The runs that are still in memory, with their automata, and which run of each file was looked at last. For the UI thread. */
final class RecentRuns {
    private static final int MOST_RUNS = 12;
    private static final int MOST_FILES = 100;

    // By their time in the history.
    private final Map<Long, Run<?>> live = new LinkedHashMap<>();
    private final Map<Source, Long> lastSeen = new LinkedHashMap<>();

    void add(Run<?> run) {
        run.past().ifPresent(past -> {
            put(live, past.time(), run, MOST_RUNS);
            see(run.source(), past);
        });
    }

    void see(Source source, PastRun past) {
        put(lastSeen, source, past.time(), MOST_FILES);
    }

    private static <K, V> void put(Map<K, V> map, K key, V value, int most) {
        map.remove(key);
        map.put(key, value);
        if (map.size() > most) {
            map.remove(map.keySet().iterator().next());
        }
    }

    /** Nothing if the run is of an analysis that this version lacks. */
    Optional<Shown<?>> of(Source source, PastRun past) {
        Run<?> run = live.get(past.time());
        return run != null
                ? Optional.of(Shown.of(run))
                : Analysis.withId(past.analysis()).map(analysis -> Shown.of(analysis, source, past));
    }

    /** The run of the file that was looked at last, or else its newest. */
    Optional<Shown<?>> of(Source source) {
        long seen = lastSeen.getOrDefault(source, 0L);
        return History.of(source).stream()
                .sorted(Comparator.comparing(past -> past.time() != seen))
                .flatMap(past -> of(source, past).stream())
                .findFirst();
    }
}
