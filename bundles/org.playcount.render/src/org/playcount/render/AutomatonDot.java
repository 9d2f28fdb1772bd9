package org.playcount.render;

import org.playcount.games.automaton.Automaton;
import org.playcount.games.automaton.Move;
import org.playcount.games.automaton.State;
import org.playcount.games.automaton.Transition;
import org.playcount.games.symbolic.Printer;
import org.playcount.render.canvas.Markup;
import org.playcount.render.graph.Labels;

/** An automaton in Graphviz's language, which does its own layout. */
public final class AutomatonDot {
    private AutomatonDot() {}

    public static String of(Automaton automaton) {
        StringBuilder dot = new StringBuilder(
                "digraph automaton {\n  node [shape=circle];\n  start [shape=none, label=\"\"];\n  start -> 0;\n");
        for (State state : automaton.states()) {
            if (state.kind() != State.Kind.INNER) {
                dot.append("  ")
                        .append(state.id())
                        .append(
                                state.isAccepting()
                                        ? " [shape=doublecircle];\n"
                                        : " [label=\"" + Labels.text(state) + "\"];\n");
            }
        }
        for (Transition transition : automaton.transitions()) {
            String style = transition.fails()
                    ? ", color=firebrick, penwidth=2, arrowhead=normaltee"
                    : Labels.isOpponent(transition) ? ", style=dashed" : "";
            dot.append("  ")
                    .append(transition.from())
                    .append(" -> ")
                    .append(transition.to())
                    .append(" [label=<")
                    .append(label(transition))
                    .append('>')
                    .append(style)
                    .append("];\n");
        }
        return dot.append("}\n").toString();
    }

    private static String label(Transition transition) {
        Move move = transition.label().move();
        String tag = move == null || move.tag().isEmpty()
                ? ""
                : "<SUP>" + escape(move.superscript(Printer.PLAIN)) + "</SUP>";
        String letter = (move == null ? Labels.SILENT : escape(move.letter(Printer.PLAIN))) + tag;
        String effect = Labels.effect(transition);
        return effect.isEmpty() ? letter : "[" + escape(effect) + ", " + letter + "⟩";
    }

    // Graphviz's XML parser trips over a lone ] before a tag.
    private static String escape(String text) {
        return Markup.escape(text).replace("]", "&#93;");
    }
}
