package org.playcount.render;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.playcount.games.automaton.Move;
import org.playcount.games.automaton.State;
import org.playcount.games.automaton.Transition;
import org.playcount.games.symbolic.Printer;
import org.playcount.render.canvas.Markup;
import org.playcount.render.graph.Caption;
import org.playcount.render.graph.Diagram;
import org.playcount.render.graph.Fold;
import org.playcount.render.graph.GraphLayout;
import org.playcount.render.graph.LabelStyle;
import org.playcount.render.graph.Labels;
import org.playcount.render.graph.Part;

/** A diagram in Graphviz's language, which does its own layout. */
public final class AutomatonDot {
    // Graphviz reads no label beyond 16,384 bytes, and lays out none that is wider than 65,535 points.
    private static final int MOST_BYTES = 10_000;
    private static final int LONGEST_MOVE = 400;
    private static final int LONGEST_LINE = 200;
    private static final Pattern LINE = Pattern.compile(".{1," + LONGEST_LINE + "}");
    private static final String BREAK = "<BR/>";

    private AutomatonDot() {}

    public static String of(Diagram diagram) {
        StringBuilder dot = new StringBuilder(
                "digraph automaton {\n  node [shape=circle];\n  start [shape=none, label=\"\"];\n  start -> 0;\n");
        if (diagram.nodes().size() > GraphLayout.MOST_STATES) {
            // Otherwise dot spends many minutes on straightening the edges.
            dot.append("  nslimit=0.1;\n  mclimit=0.1;\n");
        }
        diagram.nodes()
                .forEach(node -> attributes(node)
                        .ifPresent(text -> dot.append("  ")
                                .append(id(node))
                                .append(" [")
                                .append(text)
                                .append("];\n")));
        for (Diagram.Edge edge : diagram.edges()) {
            String style = edge.fails()
                    ? ", color=firebrick, penwidth=2, arrowhead=normaltee"
                    : edge.isOpponent() ? ", style=dashed" : "";
            dot.append("  ")
                    .append(id(edge.from()))
                    .append(" -> ")
                    .append(id(edge.to()))
                    .append(" [label=<")
                    .append(
                            diagram.style() == LabelStyle.FULL
                                    ? label(edge.transitions().get(0))
                                    : label(edge.label(), ", "))
                    .append('>')
                    .append(style)
                    .append("];\n");
        }
        return dot.append("}\n").toString();
    }

    private static int id(Part node) {
        return node.states().get(0);
    }

    private static Optional<String> attributes(Part node) {
        if (node instanceof Fold fold) {
            return Optional.of("shape=box, style=rounded, label=<" + label(fold.caption(), BREAK) + ">");
        }
        State state = ((Part.Lone) node).state();
        return state.kind() == State.Kind.INNER
                ? Optional.empty()
                : Optional.of(state.isAccepting() ? "shape=doublecircle" : "label=\"" + node.name() + "\"");
    }

    /** Graphviz lets a raised tag run into the line above it, so an edge's lines stand side by side. */
    private static String label(Caption caption, String separator) {
        return caption.lines().stream()
                .map(line -> tagged(line.text(), line.superscript()) + escape(line.rest()))
                .collect(Collectors.joining(separator));
    }

    private static String label(Transition transition) {
        Move move = transition.label().move();
        String letter =
                move == null ? Labels.SILENT : tagged(move.letter(Printer.PLAIN), move.superscript(Printer.PLAIN));
        String effect = Labels.effect(transition);
        return effect.isEmpty() ? letter : "[" + inLines(effect) + ", " + letter + "⟩";
    }

    private static String tagged(String letter, String tag) {
        return clipped(letter) + (tag.isEmpty() ? "" : "<SUP>" + clipped(tag) + "</SUP>");
    }

    private static String clipped(String text) {
        return escape(Labels.clip(text, LONGEST_MOVE, LONGEST_MOVE));
    }

    private static String inLines(String effect) {
        StringJoiner lines = new StringJoiner(BREAK);
        int bytes = 0;
        for (String wrapped : Labels.wrap(effect, LONGEST_LINE)) {
            // One sum can be longer than any line.
            for (String line :
                    LINE.matcher(wrapped).results().map(MatchResult::group).toList()) {
                bytes += (escape(line) + BREAK).getBytes(UTF_8).length;
                if (bytes > MOST_BYTES) {
                    return lines.add("…").toString();
                }
                lines.add(escape(line));
            }
        }
        return lines.toString();
    }

    // Graphviz's XML parser trips over a lone ] before a tag.
    private static String escape(String text) {
        return Markup.escape(text).replace("]", "&#93;");
    }
}
