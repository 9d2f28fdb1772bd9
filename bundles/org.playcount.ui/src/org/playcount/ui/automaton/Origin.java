package org.playcount.ui.automaton;

import java.util.List;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.automaton.Transition;
import org.playcount.ia.source.SourceText;
import org.playcount.render.graph.Labels;
import org.playcount.ui.workspace.Source;

/** The automaton that plays run through, and the text that it was made of. */
public record Origin(Source source, SourceText text, Automaton automaton) {
    /** Whether both are of one text, with constants that make no difference to the graph. */
    boolean isDrawnAs(Origin other) {
        return source.equals(other.source) && text.text().equals(other.text.text()) && hasGraphOf(other.automaton);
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
}
