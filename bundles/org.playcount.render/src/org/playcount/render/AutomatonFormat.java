package org.playcount.render;

import java.util.Optional;
import org.playcount.base.Progress;
import org.playcount.games.automaton.Automaton;
import org.playcount.render.graph.AutomatonSvg;
import org.playcount.render.graph.AutomatonTikz;
import org.playcount.render.graph.GraphLayout;

/** The text formats of an automaton. */
public enum AutomatonFormat {
    TEXT("txt"),
    DOT("dot"),
    TIKZ("tex"),
    SVG("svg");

    private final String extension;

    AutomatonFormat(String extension) {
        this.extension = extension;
    }

    public String extension() {
        return extension;
    }

    /** Why the automaton cannot be written in this format, if it cannot. */
    public Optional<String> refusal(Automaton automaton) {
        return this == TIKZ || this == SVG ? GraphLayout.refusal(automaton) : Optional.empty();
    }

    public String write(Automaton automaton, Progress progress) {
        return switch (this) {
            case TEXT -> AutomatonText.of(automaton);
            case DOT -> AutomatonDot.of(automaton);
            case TIKZ -> AutomatonTikz.of(GraphLayout.of(automaton, progress));
            case SVG -> AutomatonSvg.of(GraphLayout.of(automaton, progress));
        };
    }
}
