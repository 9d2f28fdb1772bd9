package org.playcount.ui.runs;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.codemining.AbstractCodeMiningProvider;
import org.eclipse.jface.text.codemining.ICodeMining;
import org.eclipse.ui.texteditor.ITextEditor;
import org.playcount.tasks.TaskResult;
import org.playcount.ui.Playcount;
import org.playcount.ui.editor.IaEditor;
import org.playcount.ui.workspace.Source;

/** Shows something of each file's latest run in its editor, until the file or one of its libraries is edited. */
public abstract class RunMinings<V> extends AbstractCodeMiningProvider {
    /** What is shown, by file. It holds no run, whose automaton may be large. For the UI thread. */
    public static final class Latest<V> {
        private static final int MOST_FILES = 200;

        private record Entry<V>(String text, V value) {}

        // The oldest comes first.
        private final Map<Source, Entry<V>> entries = new LinkedHashMap<>();

        public Latest() {
            IaEditor.editListeners().add(edited -> drop(source -> source.dependsOn(edited::equals)));
        }

        public <T extends TaskResult> void take(Run<T> run, Function<T, V> shown) {
            entries.remove(run.source());
            run.result()
                    .ifPresent(result -> entries.put(
                            run.source(), new Entry<>(run.report().program().wholeText(), shown.apply(result))));
            if (entries.size() > MOST_FILES) {
                entries.remove(entries.keySet().iterator().next());
            }
            refresh(run.source());
        }

        public void drop(Predicate<Source> outdated) {
            for (Source source : entries.keySet().stream().filter(outdated).toList()) {
                entries.remove(source);
                Playcount.later(() -> refresh(source));
            }
        }

        private static void refresh(Source source) {
            IaEditor.all(source).forEach(editor -> editor.viewer().updateCodeMinings());
        }

        private Optional<V> of(Source source) {
            return Optional.ofNullable(entries.get(source))
                    .filter(entry -> source.hasWholeText(entry.text))
                    .map(Entry::value);
        }
    }

    private final Latest<V> latest;

    protected RunMinings(Latest<V> latest) {
        this.latest = latest;
    }

    /** On the UI thread. A value is there only if it is of the editor's present text. */
    protected abstract List<ICodeMining> minings(IaEditor editor, Optional<V> value);

    @Override
    public final CompletableFuture<List<? extends ICodeMining>> provideCodeMinings(
            ITextViewer viewer, IProgressMonitor monitor) {
        CompletableFuture<List<? extends ICodeMining>> minings = new CompletableFuture<>();
        Playcount.later(() -> minings.complete(
                getAdapter(ITextEditor.class) instanceof IaEditor editor && editor.viewer() != null
                        ? minings(editor, latest.of(editor.source()))
                        : List.of()));
        return minings;
    }
}
