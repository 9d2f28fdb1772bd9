package org.playcount.ui.runs;

import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.util.Util;
import org.playcount.tasks.Task;
import org.playcount.tasks.TaskResult;
import org.playcount.ui.Playcount;
import org.playcount.ui.Precedence;
import org.playcount.ui.workspace.Source;

/**
 * All that shared code knows of an analysis. Its {@link RunsView} declares it.
 *
 * @param view the view's id
 * @param manual the page that F1 opens in the view
 * @param command as the menus name it
 * @param key the letter that starts the command after Shift+Alt+P
 * @param activity as {@code Computing reliability}
 * @param fields those of the settings row, in order
 */
public record Analysis<T extends TaskResult>(
        String view,
        String manual,
        String command,
        char key,
        String activity,
        SavedSettings saved,
        List<SettingField> fields,
        Function<FieldValues, Task<T>> task) {
    private static final class Declared {
        static final List<Analysis<?>> ALL = Stream.of(
                        Platform.getExtensionRegistry().getConfigurationElementsFor("org.eclipse.ui.views"))
                .filter(view -> view.getName().equals("view")
                        && view.getContributor().getName().equals(Playcount.ID))
                .flatMap(Declared::analysisOf)
                .toList();

        private static Stream<Analysis<?>> analysisOf(IConfigurationElement view) {
            try {
                Class<?> type = Class.forName(view.getAttribute("class"), false, Analysis.class.getClassLoader());
                return RunsView.class.isAssignableFrom(type)
                        ? Stream.of(((RunsView<?>) view.createExecutableExtension("class")).analysis())
                        : Stream.empty();
            } catch (ClassNotFoundException | CoreException failure) {
                throw new IllegalStateException("plugin.xml names a view that cannot be made", failure);
            }
        }
    }

    /** The analysis of each {@link RunsView} in plugin.xml, in that file's order. */
    public static List<Analysis<?>> all() {
        return Declared.ALL;
    }

    /** Analyses the file's present text. A cancel still gives what is known by then. */
    public Run<T> run(Source source, FieldValues settings, Duration timeLimit, IProgressMonitor monitor) {
        Task<T> chosen = task.apply(settings);
        return new Run<>(
                source,
                settings,
                chosen,
                source.report(program -> Precedence.take(
                        () -> chosen.run(program, ConfidenceMonitor.start(source.name(), timeLimit, monitor)))));
    }

    String invitation() {
        return "Right-click an .ia file, a folder or the editor, and choose " + command + " ("
                + (Util.isMac() ? "⌘⌥" : "Shift+Alt+") + "P, then " + key + ").";
    }
}
