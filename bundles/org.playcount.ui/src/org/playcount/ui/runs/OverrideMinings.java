package org.playcount.ui.runs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.codemining.AbstractCodeMiningProvider;
import org.eclipse.jface.text.codemining.ICodeMining;
import org.eclipse.jface.text.codemining.LineHeaderCodeMining;
import org.eclipse.swt.events.MouseEvent;
import org.eclipse.ui.texteditor.ITextEditor;
import org.playcount.games.term.SourceRange;
import org.playcount.ia.ide.names.Names;
import org.playcount.ia.ide.names.Settable;
import org.playcount.ia.syntax.Imports;
import org.playcount.render.Overrides;
import org.playcount.render.ReliabilityText;
import org.playcount.ui.Playcount;
import org.playcount.ui.editor.IaEditor;
import org.playcount.ui.editor.Marks;
import org.playcount.ui.editor.Snapshot;

/** Says above a constant which value runs use in place of the file's. A click clears that value. */
public final class OverrideMinings extends AbstractCodeMiningProvider {
    // Each editor makes one of these as it opens, so no rename is missed.
    static {
        SavedSettings.followEditors();
        SavedSettings.listeners()
                .add(source ->
                        IaEditor.all(source).forEach(editor -> editor.viewer().updateCodeMinings()));
    }

    private record Assignment(String name, String value) {}

    @Override
    public CompletableFuture<List<? extends ICodeMining>> provideCodeMinings(
            ITextViewer viewer, IProgressMonitor monitor) {
        CompletableFuture<List<? extends ICodeMining>> minings = new CompletableFuture<>();
        // The settings are for the UI thread, and not for the middle of an edit.
        Playcount.later(() -> minings.complete(
                getAdapter(ITextEditor.class) instanceof IaEditor editor && editor.viewer() != null
                        ? mark(editor)
                        : List.of()));
        return minings;
    }

    private List<ICodeMining> mark(IaEditor editor) {
        Map<Assignment, List<SavedSettings>> assignments = new LinkedHashMap<>();
        for (SavedSettings kind : SavedSettings.all()) {
            kind.remembered(editor.source())
                    .constants()
                    .forEach((name, value) -> assignments
                            .computeIfAbsent(new Assignment(name, value), absent -> new ArrayList<>())
                            .add(kind));
        }
        List<ICodeMining> minings = new ArrayList<>();
        Map<SourceRange, String> marks = new HashMap<>();
        assignments.forEach((assignment, kinds) -> {
            Snapshot snapshot = editor.snapshot();
            Optional<SourceRange> place = placeOf(assignment.name, snapshot);
            String sentence = Overrides.spell(Map.of(assignment.name, ReliabilityText.shortened(assignment.value)))
                    + (place.isEmpty() && snapshot.settables().isPresent()
                            ? " is ignored: there is no such constant"
                            : " is used for "
                                    + kinds.stream()
                                            .flatMap(kind -> kind.users().stream())
                                            .collect(Collectors.joining(", ")));
            place.ifPresent(range -> marks.merge(range, sentence, (first, second) -> first + "; " + second));
            minings.add(header(
                    editor,
                    place.map(SourceRange::offset).orElse(0),
                    sentence + " (click to clear)",
                    event -> kinds.forEach(kind -> kind.clear(editor.source(), assignment.name))));
        });
        Marks.showOverridden(editor, marks);
        return minings;
    }

    /** After a syntax error, the names of the repaired text keep a mark in its place. */
    private static Optional<SourceRange> placeOf(String constant, Snapshot snapshot) {
        return snapshot.settables()
                .map(all -> all.stream()
                        .filter(settable -> settable.name().equals(constant))
                        .map(Settable::range))
                .orElseGet(() -> snapshot.names().all().stream()
                        .filter(occurrence -> occurrence.symbol().name().equals(constant))
                        .map(Names.Occurrence::range))
                .findFirst()
                .map(place -> Imports.shownAt(snapshot.checked().files(), place));
    }

    private ICodeMining header(IaEditor editor, int offset, String label, Consumer<MouseEvent> action) {
        try {
            IDocument document = editor.document();
            LineHeaderCodeMining mining =
                    new LineHeaderCodeMining(document.getLineOfOffset(offset), document, this, action) {};
            mining.setLabel(label);
            return mining;
        } catch (BadLocationException impossible) {
            throw new IllegalStateException("the snapshot is of the present text", impossible);
        }
    }
}
