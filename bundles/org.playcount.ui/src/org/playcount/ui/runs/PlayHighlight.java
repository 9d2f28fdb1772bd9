package org.playcount.ui.runs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.ui.IViewReference;
import org.eclipse.ui.IWorkbenchPage;
import org.playcount.games.automaton.Transition;
import org.playcount.games.term.SourceRange;
import org.playcount.ui.automaton.AutomatonView;
import org.playcount.ui.automaton.Origin;
import org.playcount.ui.editor.IaEditor;
import org.playcount.ui.editor.Marks;

/** Shows a play's path in the Automaton view and its lines in the editor. */
public final class PlayHighlight {
    private final IWorkbenchPage page;
    private Optional<Origin> origin = Optional.empty();
    private final List<IaEditor> marked = new ArrayList<>();

    public PlayHighlight(IWorkbenchPage page) {
        this.page = page;
    }

    public void setOrigin(Optional<Origin> next) {
        clear();
        origin = next;
    }

    public void show(List<Transition> path, List<SourceRange> lines) {
        clear();
        origin.ifPresent(known -> {
            known.program()
                    .files()
                    .forEach(text -> known.editorOf(page, text).ifPresent(editor -> {
                        marked.add(editor);
                        Marks.showPlay(editor, text, lines);
                    }));
            graph().ifPresent(view -> view.showPath(known, path));
        });
    }

    /** Goes to one move of the play that is shown. */
    void step(Transition transition) {
        graph().ifPresent(view -> view.select(transition));
        editor(transition.range())
                .ifPresent(editor -> editor.selectAndReveal(transition.range().offset(), 0));
    }

    public void select(SourceRange range) {
        editor(range).ifPresent(editor -> editor.selectAndReveal(range.offset(), range.length()));
    }

    /** Like {@link #select}, but also brings the editor to the top, if it is open. */
    public void reveal(SourceRange range) {
        editor(range).ifPresent(page::bringToTop);
        select(range);
    }

    /** Like {@link #select}, but opens the file if need be, and leaves the focus in its editor. */
    public void open(SourceRange range) {
        origin.ifPresent(known -> IaEditor.open(page, known.source().fileNamed(range.file())));
        select(range);
    }

    public void clear() {
        marked.forEach(Marks::clearPlay);
        marked.clear();
        graph().ifPresent(AutomatonView::clearPath);
    }

    private Optional<IaEditor> editor(SourceRange range) {
        return origin.flatMap(known -> known.editorOf(page, known.program().fileOf(range)));
    }

    private Optional<AutomatonView> graph() {
        IViewReference reference = page.findViewReference(AutomatonView.ID);
        return reference != null && reference.getView(false) instanceof AutomatonView view
                ? Optional.of(view)
                : Optional.empty();
    }
}
