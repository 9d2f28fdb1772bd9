package org.playcount.ui.runs;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.playcount.ia.ide.names.Settable;
import org.playcount.ia.source.SourceFiles;
import org.playcount.ui.editor.IaEditor;
import org.playcount.ui.editor.Snapshot;
import org.playcount.ui.workspace.Source;

/**
 * The renames of constants in a file's editor since its last save. Settings are stored under the names that the saved file
 * has, so they stay right if the changes are thrown away. Renames are read off the text, so undo needs no care. For the UI thread.
 */
final class UnsavedRenames {
    private static final Map<Source, UnsavedRenames> BY_FILE = new HashMap<>();

    // A permutation, so no two settings ever meet under one name. Names that are not in it stand for themselves.
    private final Map<String, String> savedByPresent = new HashMap<>();
    private List<Settable> lastSeen;

    private UnsavedRenames(List<Settable> saved) {
        lastSeen = saved;
    }

    /** Up to the editor's present text. */
    static UnsavedRenames of(Source source) {
        BY_FILE.keySet().removeIf(known -> changedEditorOf(known).isEmpty());
        Optional<IaEditor> editor = changedEditorOf(source);
        if (editor.isEmpty()) {
            return new UnsavedRenames(List.of());
        }
        UnsavedRenames renames = BY_FILE.computeIfAbsent(source, absent -> new UnsavedRenames(savedSettables(source)));
        editor.get().snapshot().settables().ifPresent(renames::advanceTo);
        return renames;
    }

    static void forget(Source source) {
        BY_FILE.remove(source);
    }

    /** None if the saved file cannot be read or has a syntax error. */
    private static List<Settable> savedSettables(Source source) {
        try {
            return Snapshot.of(source.programOf(source.savedText())).settables().orElse(List.of());
        } catch (SourceFiles.UnreadableException unreadable) {
            return List.of();
        }
    }

    private static Optional<IaEditor> changedEditorOf(Source source) {
        return IaEditor.all(source).stream().filter(IaEditor::isDirty).findFirst();
    }

    String savedName(String present) {
        return savedByPresent.getOrDefault(present, present);
    }

    String presentName(String saved) {
        return savedByPresent.keySet().stream()
                .filter(present -> savedName(present).equals(saved))
                .findFirst()
                .orElse(saved);
    }

    private void advanceTo(List<Settable> present) {
        // On its way to a new name, typing may pass through that of another constant.
        if (present.stream().map(Settable::name).distinct().count() == present.size()) {
            Settable.renames(lastSeen, present).forEach((old, fresh) -> {
                String carried = savedName(old);
                savedByPresent.put(old, savedName(fresh));
                savedByPresent.put(fresh, carried);
            });
            lastSeen = present;
        }
    }
}
