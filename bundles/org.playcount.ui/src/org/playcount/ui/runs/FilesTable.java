package org.playcount.ui.runs;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPage;
import org.playcount.tasks.TaskResult;
import org.playcount.ui.Playcount;
import org.playcount.ui.editor.IaEditor;
import org.playcount.ui.widgets.SortableTable;
import org.playcount.ui.workspace.Source;

/** The runs of one analysis on several files, a row for each. */
final class FilesTable<T extends TaskResult> {
    private final Analysis<T> analysis;
    private final List<Source> sources;
    private final Map<Source, Run<T>> runs = new LinkedHashMap<>();
    // The files whose next run would set other constants than the run that is listed did.
    private final Set<Source> setOtherwise = new HashSet<>();
    private final SortableTable<Run<T>> table;

    FilesTable(
            Composite parent,
            Analysis<T> analysis,
            List<Source> sources,
            IWorkbenchPage page,
            Consumer<Run<T>> onSelection) {
        this.analysis = analysis;
        this.sources = sources;
        table = new SortableTable<>(parent);
        table.column(
                "File",
                run -> run.source().name()
                        + (run.hasWarnings() ? " ⚠" : "")
                        + (run.isStale() || setOtherwise.contains(run.source()) ? " (stale)" : ""));
        analysis.columns().accept(table);
        table.column("Settings", Run::chosenSettings);
        table.addMenu(Playcount.action("&Copy", "", table::copy));
        table.onSelection(selected -> selected.ifPresent(onSelection));
        table.viewer().addOpenListener(event -> table.selection().forEach(run -> IaEditor.open(page, run.source())));
    }

    SortableTable<Run<T>> table() {
        return table;
    }

    /** Whether the table has a row for such runs, or will have one. */
    boolean covers(Request<?> request) {
        return request.analysis().id().equals(analysis.id()) && sources.contains(request.source());
    }

    List<Run<T>> runs() {
        return List.copyOf(runs.values());
    }

    Optional<Run<T>> runOf(Source source) {
        return Optional.ofNullable(runs.get(source));
    }

    void receive(Run<?> any) {
        any.of(analysis).filter(run -> covers(run.request())).ifPresent(run -> {
            runs.put(run.source(), run);
            compareConstants(run);
            table.setRows(runs());
            table.hideEmptyColumns();
        });
    }

    void select(Source source) {
        runOf(source)
                .filter(run -> table.selection().stream()
                        .noneMatch(selected -> selected.source().equals(source)))
                .ifPresent(table::selectQuietly);
    }

    void followSettings(Source source) {
        runOf(source).ifPresent(run -> {
            compareConstants(run);
            table.refresh();
        });
    }

    void followSources(Predicate<Source> changed) {
        if (runs.keySet().stream().anyMatch(changed)) {
            table.refresh();
        }
    }

    private void compareConstants(Run<T> run) {
        if (run.result().isEmpty() || run.usedSavedConstants()) {
            setOtherwise.remove(run.source());
        } else {
            setOtherwise.add(run.source());
        }
    }
}
