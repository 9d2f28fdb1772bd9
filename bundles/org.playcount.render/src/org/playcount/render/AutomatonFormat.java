package org.playcount.render;

import java.util.Optional;
import org.playcount.base.Budget;
import org.playcount.games.automaton.Automaton;
import org.playcount.render.graph.AutomatonSvg;
import org.playcount.render.graph.AutomatonTikz;
import org.playcount.render.graph.Diagram;
import org.playcount.render.graph.Drawing;
import org.playcount.render.graph.GraphLayout;
import org.playcount.render.graph.LabelStyle;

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

    /** Why the automaton cannot be written in this way, if it cannot. */
    public Optional<String> refusal(Automaton automaton, LabelStyle style) {
        return (this == TIKZ || this == SVG) && style == LabelStyle.FULL
                ? GraphLayout.refusal(automaton)
                : Optional.empty();
    }

    /** Plain text always has full labels. */
    public String write(Automaton automaton, LabelStyle style, Budget budget) {
        return this == TEXT
                ? AutomatonText.of(automaton)
                : write(style.diagramOf(automaton, budget), Drawing.Flow.DOWN, budget);
    }

    /** For any format but plain text. */
    public String write(Diagram diagram, Drawing.Flow flow, Budget budget) {
        return switch (this) {
            case TEXT -> throw new IllegalArgumentException("plain text is no diagram");
            case DOT -> AutomatonDot.of(diagram);
            case TIKZ -> AutomatonTikz.of(GraphLayout.of(diagram, flow, budget), budget.thresholds());
            case SVG -> AutomatonSvg.of(GraphLayout.of(diagram, flow, budget));
        };
    }
}
