package org.playcount.ui.history;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.FrameworkUtil;
import org.playcount.ui.Playcount;
import org.playcount.ui.workspace.Source;

/** The workspace's run history, which follows files that are renamed or moved. Any thread may use it. */
public final class History {
    private static final int RUNS_PER_FILE = 20;
    private static final long MOST_BYTES = 32L << 20;
    private static final HistoryStore STORE = new HistoryStore(folder(), RUNS_PER_FILE, MOST_BYTES);

    // The runs of the path that was asked for last.
    private static String cachedPath = "";
    private static List<PastRun> cached = List.of();

    private interface Edit {
        void make() throws IOException;
    }

    private History() {}

    public static Path folder() {
        return Platform.getStateLocation(FrameworkUtil.getBundle(History.class))
                .toPath()
                .resolve("history");
    }

    /** The newest first. */
    public static synchronized List<PastRun> of(Source source) {
        String path = source.path();
        if (!path.equals(cachedPath)) {
            cached = List.of();
            change(() -> cached = STORE.read(path));
            cachedPath = path;
        }
        return cached;
    }

    public static void add(Source source, PastRun run) {
        change(() -> STORE.add(source.path(), run));
    }

    public static void remove(Source source, PastRun run) {
        change(() -> STORE.remove(source.path(), run));
    }

    public static void clear(Source source) {
        change(() -> STORE.clear(source.path()));
    }

    /** Has the next question read the disk, as after a restart. */
    public static void reload() {
        change(() -> {});
    }

    /** Takes the new paths of files by the old. */
    public static void follow(Map<String, String> moves) {
        change(() -> STORE.move(moves));
    }

    private static synchronized void change(Edit edit) {
        cachedPath = "";
        try {
            edit.make();
        } catch (IOException failure) {
            Playcount.log("The run history could not be read or written", failure);
        }
    }
}
