package org.playcount.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.link.ILinkedModeListener;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.jface.text.link.LinkedModeUI;
import org.eclipse.jface.text.link.LinkedPosition;
import org.eclipse.jface.text.link.LinkedPositionGroup;
import org.eclipse.ui.texteditor.link.EditorLinkedModeUI;
import org.playcount.ia.ide.Edit;
import org.playcount.ia.ide.names.Names;
import org.playcount.ia.ide.names.Renaming;
import org.playcount.ui.Playcount;

/** Lets the user type over all occurrences of a name at once, and takes it back if the result means something else. */
final class InlineRename implements ILinkedModeListener {
    private final IaEditor editor;
    private final Snapshot before;
    private final Names.Occurrence renamed;
    private final List<LinkedPosition> positions = new ArrayList<>();

    private InlineRename(IaEditor editor, Snapshot before, Names.Occurrence renamed) {
        this.editor = editor;
        this.before = before;
        this.renamed = renamed;
    }

    static void start(IaEditor editor) throws ExecutionException {
        Snapshot snapshot = editor.snapshot();
        Optional<String> obstacle = Renaming.obstacle(snapshot.checked(), snapshot.names(), editor.caret());
        if (obstacle.isPresent()) {
            editor.tell(obstacle.get());
        } else if (snapshot.names().at(editor.caret()).orElseThrow().symbol().shared()) {
            SharedRename.start(
                    editor, snapshot.names().at(editor.caret()).orElseThrow().symbol());
        } else if (editor.validateEditorInputState()) {
            editor.paused();
            try {
                new InlineRename(
                                editor,
                                snapshot,
                                snapshot.names().at(editor.caret()).orElseThrow())
                        .enter();
            } catch (BadLocationException failure) {
                throw new ExecutionException("The name could not be renamed", failure);
            }
        }
    }

    private void enter() throws BadLocationException {
        LinkedPositionGroup group = new LinkedPositionGroup();
        for (Names.Occurrence occurrence : before.names().likeAt(renamed.range().offset())) {
            positions.add(new LinkedPosition(
                    editor.document(),
                    occurrence.range().offset(),
                    occurrence.range().length(),
                    occurrence.equals(renamed) ? 0 : LinkedPositionGroup.NO_STOP));
            group.addPosition(positions.get(positions.size() - 1));
        }
        LinkedModeModel model = new LinkedModeModel();
        model.addGroup(group);
        model.forceInstall();
        model.addLinkingListener(this);
        LinkedModeUI mode = new EditorLinkedModeUI(model, editor.viewer());
        mode.setExitPosition(editor.viewer(), renamed.range().end(), 0, Integer.MAX_VALUE);
        mode.enter();
    }

    @Override
    public void left(LinkedModeModel model, int flags) {
        if (editor.viewer() == null
                || positions.stream().anyMatch(Position::isDeleted)
                || (flags & EXTERNAL_MODIFICATION) != 0) {
            return;
        }
        String text = editor.document().get();
        String name = text.substring(positions.get(0).offset, positions.get(0).offset + positions.get(0).length);
        List<Edit> back = positions.stream()
                .map(position -> new Edit(
                        position.offset, position.length, renamed.symbol().name()))
                .toList();
        Optional<String> refusal =
                Renaming.of(before.checked(), renamed.range().offset(), name).refusal();
        Playcount.later(() -> {
            if (editor.viewer() != null && editor.document().get().equals(text)) {
                refusal.ifPresent(reason -> {
                    editor.apply(back);
                    editor.tell(reason);
                });
                editor.paused();
            }
        });
    }

    @Override
    public void suspend(LinkedModeModel model) {
        // Nothing is shown that would have to be hidden.
    }

    @Override
    public void resume(LinkedModeModel model, int flags) {
        // See suspend.
    }
}
