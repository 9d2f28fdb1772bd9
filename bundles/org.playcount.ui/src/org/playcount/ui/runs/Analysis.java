package org.playcount.ui.runs;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.widgets.Composite;
import org.playcount.tasks.Task;
import org.playcount.tasks.TaskResult;
import org.playcount.ui.Playcount;
import org.playcount.ui.widgets.SortableTable;
import org.playcount.ui.workspace.Source;

/**
 * All that shared code knows of an analysis. The extension point {@code analyses} lists them.
 *
 * @param id names it in the history and in launch configurations, and so must never change
 * @param title as {@code Reliability}
 * @param manual the page that F1 opens on its results
 * @param activity as {@code Computing reliability}
 * @param fields those of the settings row, in order
 * @param task makes the task of a file's settings, on any thread
 * @param columns adds those after the file's name to the table that has a row for each file
 * @param listener hears of each new run, on the UI thread
 */
public record Analysis<T extends TaskResult>(
        String id,
        String title,
        String manual,
        String activity,
        SavedSettings saved,
        List<SettingField> fields,
        BiFunction<Source, FieldValues, Task<T>> task,
        BiFunction<Composite, PaneSite<T>, ResultPane<T>> pane,
        Consumer<SortableTable<Run<T>>> columns,
        Consumer<Run<T>> listener) {

    private static final class Declared {
        static final List<Analysis<?>> ALL = Stream.of(
                        Platform.getExtensionRegistry().getConfigurationElementsFor(Playcount.ID + ".analyses"))
                .<Analysis<?>>map(Declared::of)
                .toList();

        private static Analysis<?> of(IConfigurationElement element) {
            try {
                return (Analysis<?>) element.createExecutableExtension("class");
            } catch (CoreException failure) {
                throw new IllegalStateException("plugin.xml names an analysis that cannot be made", failure);
            }
        }
    }

    /** In the order of plugin.xml. */
    public static List<Analysis<?>> all() {
        return Declared.ALL;
    }

    public static Optional<Analysis<?>> withId(String id) {
        return all().stream().filter(analysis -> analysis.id.equals(id)).findFirst();
    }
}
