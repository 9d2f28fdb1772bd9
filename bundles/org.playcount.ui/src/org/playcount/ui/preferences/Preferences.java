package org.playcount.ui.preferences;

import java.time.Duration;
import org.eclipse.core.runtime.preferences.AbstractPreferenceInitializer;
import org.eclipse.core.runtime.preferences.DefaultScope;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.ui.preferences.ScopedPreferenceStore;
import org.playcount.counting.ModelCounter;
import org.playcount.counting.builtin.BuiltinCounter;
import org.playcount.counting.latte.LatteCounter;
import org.playcount.tasks.reliability.ReliabilityTask;
import org.playcount.ui.Playcount;

/** The user's settings. They belong to the workspace, never to a project, so a project cannot choose what is run. */
public final class Preferences extends AbstractPreferenceInitializer {
    public static final String COUNTER = "counter";
    public static final String LATTE_PATH = "lattePath";
    public static final String TIME_LIMIT_SECONDS = "timeLimitSeconds";
    public static final String PLAYS = "plays";
    public static final String RECOMPUTE_ON_SAVE = "recomputeOnSave";

    public static final String PLAIN_PROBABILITIES = "plainProbabilities";

    private static final class Shared {
        static final IPreferenceStore STORE = new ScopedPreferenceStore(InstanceScope.INSTANCE, Playcount.ID);
    }

    public static IPreferenceStore store() {
        return Shared.STORE;
    }

    @Override
    public void initializeDefaultPreferences() {
        IEclipsePreferences defaults = DefaultScope.INSTANCE.getNode(Playcount.ID);
        defaults.put(COUNTER, BuiltinCounter.NAME);
        defaults.putInt(TIME_LIMIT_SECONDS, 60);
        defaults.putInt(PLAYS, ReliabilityTask.DEFAULT_PLAYS);
    }

    public static ModelCounter newCounter() {
        return store().getString(COUNTER).equals(LatteCounter.NAME)
                ? new LatteCounter(store().getString(LATTE_PATH))
                : new BuiltinCounter();
    }

    public static Duration timeLimit() {
        return Duration.ofSeconds(Math.max(1, store().getInt(TIME_LIMIT_SECONDS)));
    }

    public static int plays() {
        return Math.max(0, store().getInt(PLAYS));
    }
}
