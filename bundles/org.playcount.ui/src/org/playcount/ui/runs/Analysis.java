package org.playcount.ui.runs;

import java.time.Duration;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.util.Util;
import org.playcount.base.Progress;
import org.playcount.base.numbers.Rational;
import org.playcount.tasks.Analysed;
import org.playcount.tasks.Bracketed;
import org.playcount.tasks.Decided;
import org.playcount.tasks.ExtremesTask;
import org.playcount.tasks.Finding;
import org.playcount.tasks.Report;
import org.playcount.tasks.RunSettings;
import org.playcount.tasks.SafetyTask;
import org.playcount.tasks.Tasks;
import org.playcount.ui.Precedence;
import org.playcount.ui.preferences.Preferences;
import org.playcount.ui.workspace.Source;

/**
 * One of the things that a view can find out about a file.
 *
 * @param command as the menus name it
 * @param key the letter that, with Ctrl and Alt, starts it
 * @param activity as {@code Computing reliability}
 */
public record Analysis<T extends Finding>(
        String command, char key, String activity, SavedSettings saved, Task<T> task) {
    public static final Analysis<Analysed> RELIABILITY = new Analysis<>(
            "Compute reliability",
            'R',
            "Computing reliability",
            SavedSettings.RELIABILITY,
            (text, settings, progress) -> Tasks.reliability(text, settings, Preferences.newCounter(), progress));
    public static final Analysis<Bracketed> EXTREMES = new Analysis<>(
            "Compute best and worst case",
            'W',
            "Computing the best and worst case",
            SavedSettings.EXTREMES,
            (text, settings, progress) -> ExtremesTask.run(text, settings, Rational.ZERO, progress));
    public static final Analysis<Decided> SAFETY =
            new Analysis<>("Check safety", 'Y', "Checking safety", SavedSettings.SAFETY, SafetyTask::run);

    /** Any thread may call it. */
    public interface Task<T> {
        Report<T> run(String text, RunSettings settings, Progress progress);
    }

    /** Analyses the file's present text. A cancel still gives what is known by then. */
    public Run<T> run(Source source, RunSettings settings, Duration timeLimit, IProgressMonitor monitor) {
        return new Run<>(
                source,
                settings,
                source.report(text -> Precedence.take(
                        () -> task.run(text, settings, ConfidenceMonitor.start(source.name(), timeLimit, monitor)))));
    }

    String invitation() {
        return "Right-click an .ia file, a folder or the editor, and choose " + command + " ("
                + (Util.isMac() ? "⌘⌥" : "Ctrl+Alt+") + key + ").";
    }
}
