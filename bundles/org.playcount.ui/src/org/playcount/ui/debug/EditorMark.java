package org.playcount.ui.debug;

import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.ui.IWorkbenchPage;
import org.playcount.games.term.SourceRange;
import org.playcount.ia.source.SourceText;
import org.playcount.ui.editor.IaEditor;
import org.playcount.ui.editor.Marks;

/** Shows a run's place in the editors of its files. For the UI thread. */
final class EditorMark {
    private record Shown(long stopPoint, PlayFrame frame) {}

    private final PlayTarget target;
    private Optional<Shown> shown = Optional.empty();

    EditorMark(PlayTarget target) {
        this.target = target;
    }

    /** Unless forced, it takes the cursor to a place only once, since the user may have moved it since. */
    void show(PlayFrame frame, IWorkbenchPage page, boolean force) {
        Optional<Shown> next = Optional.of(
                new Shown(target.thread().sight().runState().stopPoint().number(), frame));
        if (!target.isSuspended() || (next.equals(shown) && !force)) {
            return;
        }
        shown = next;
        frame.place()
                .ifPresent(range -> IaEditor.bringUp(page, target.source().fileNamed(range.file()))
                        .ifPresent(editor -> editor.selectAndReveal(range.offset(), 0)));
        PlayFrame top = PlayFrame.allOf(target).get(0);
        // Bringing an editor up can run other UI work, such as the clearing at the end of the play.
        if (!target.isTerminated()) {
            mark(top.place(), frame.place().filter(range -> frame.depth() < top.depth()));
        }
    }

    void clear() {
        mark(Optional.empty(), Optional.empty());
    }

    private void mark(Optional<SourceRange> current, Optional<SourceRange> caller) {
        target.found().program().files().map(SourceText::file).forEach(file -> {
            Predicate<SourceRange> isHere = range -> range.file().equals(file);
            IaEditor.all(target.source().fileNamed(file))
                    .forEach(editor -> Marks.showRun(editor, current.filter(isHere), caller.filter(isHere)));
        });
    }
}
