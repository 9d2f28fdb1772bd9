package org.playcount.ui.automaton;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IPropertyListener;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchPartReference;
import org.jspecify.annotations.Nullable;
import org.playcount.ui.Playcount;
import org.playcount.ui.editor.IaEditor;
import org.playcount.ui.workspace.Source;

/** Follows the editor of a page that was last active, and tells when its saved text or its cursor may have changed. */
final class EditorFollower implements IPartListener2 {
    private final IWorkbenchPage page;
    private final Consumer<Optional<IaEditor>> onText;
    private final ISelectionChangedListener caretListener;
    private final IPropertyListener saveListener;
    private final Consumer<Source> editListener = this::edited;
    private Optional<IaEditor> editor = Optional.empty();

    EditorFollower(IWorkbenchPage page, Consumer<Optional<IaEditor>> onText, Runnable onCaretMove) {
        this.page = page;
        this.onText = onText;
        caretListener = event -> onCaretMove.run();
        saveListener = (part, property) -> {
            if (part instanceof IaEditor saved
                    && (property == IEditorPart.PROP_INPUT
                            || (property == IEditorPart.PROP_DIRTY && !saved.isDirty()))) {
                onText.accept(editor);
            }
        };
    }

    void start() {
        page.addPartListener(this);
        IaEditor.editListeners().add(editListener);
        follow(
                page.getActiveEditor() instanceof IaEditor active && active.viewer() != null
                        ? Optional.of(active)
                        : Optional.empty());
    }

    void stop() {
        detach();
        IaEditor.editListeners().remove(editListener);
        page.removePartListener(this);
    }

    Optional<IaEditor> editor() {
        return editor;
    }

    boolean isFollowing(@Nullable IWorkbenchPart part) {
        return editor.filter(followed -> followed.equals(part)).isPresent();
    }

    @Override
    public void partBroughtToTop(IWorkbenchPartReference part) {
        partActivated(part);
    }

    @Override
    public void partActivated(IWorkbenchPartReference part) {
        if (part.getPart(false) instanceof IaEditor activated && !isFollowing(activated)) {
            follow(Optional.of(activated));
        }
    }

    @Override
    public void partClosed(IWorkbenchPartReference part) {
        if (isFollowing(part.getPart(false))) {
            follow(Optional.empty());
        }
    }

    private void follow(Optional<IaEditor> next) {
        detach();
        editor = next;
        next.ifPresent(active -> {
            active.addPropertyListener(saveListener);
            active.onCaretMove(caretListener);
        });
        onText.accept(next);
    }

    private void detach() {
        editor.ifPresent(old -> {
            old.removePropertyListener(saveListener);
            old.offCaretMove(caretListener);
        });
        editor = Optional.empty();
    }

    /** A file that is changed on disk is loaded into its editor without making that dirty. */
    private void edited(Source source) {
        Playcount.later(() -> {
            if (editor.filter(active -> active.source().equals(source) && !active.isDirty())
                    .isPresent()) {
                onText.accept(editor);
            }
        });
    }
}
