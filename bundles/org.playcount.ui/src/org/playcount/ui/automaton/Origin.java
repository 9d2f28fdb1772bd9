package org.playcount.ui.automaton;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.ui.IWorkbenchPage;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.automaton.Transition;
import org.playcount.ia.source.Program;
import org.playcount.ia.source.SourceText;
import org.playcount.render.graph.Labels;
import org.playcount.ui.editor.IaEditor;
import org.playcount.ui.workspace.Source;

/** The automaton that plays run through, and the text and the constants set that it was made of. */
public record Origin(Source source, Program program, Automaton automaton, Map<String, String> overrides) {
    /** Whether both are of one text, with the same constants set and the same graph. */
    boolean isDrawnAs(Origin other) {
        return source.equals(other.source)
                && program.equals(other.program)
                && overrides.equals(other.overrides)
                && hasGraphOf(other.automaton);
    }

    private boolean hasGraphOf(Automaton other) {
        List<Transition> own = automaton.transitions();
        return own.size() == other.transitions().size()
                && other.transitions().stream().allMatch(transition -> areAlike(transition, own.get(transition.id())));
    }

    private static boolean areAlike(Transition one, Transition other) {
        return one.from() == other.from()
                && one.to() == other.to()
                && one.label().guard().equals(other.label().guard())
                && one.label().updates().equals(other.label().updates())
                && Labels.move(one).equals(Labels.move(other));
    }

    /** The open editor of one of the program's files, if it shows that very text. */
    public Optional<IaEditor> editorOf(IWorkbenchPage page, SourceText file) {
        return IaEditor.showing(page, source.fileNamed(file.file()), file.text());
    }
}
