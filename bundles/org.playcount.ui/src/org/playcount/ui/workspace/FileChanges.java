package org.playcount.ui.workspace;

import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.CompositeChange;
import org.eclipse.ltk.core.refactoring.TextFileChange;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.edits.ReplaceEdit;
import org.playcount.ia.ide.Edit;

/** Edits of several files as one change for Eclipse's refactorings. A file with unsaved changes stays unsaved. */
public final class FileChanges {
    private FileChanges() {}

    public static Change of(String title, Map<IFile, List<Edit>> edits) {
        CompositeChange all = new CompositeChange(title);
        edits.forEach((file, own) -> {
            TextFileChange change = new TextFileChange(title, file);
            change.setEdit(new MultiTextEdit());
            own.forEach(edit -> change.addEdit(new ReplaceEdit(edit.offset(), edit.length(), edit.text())));
            all.add(change);
        });
        return all;
    }
}
