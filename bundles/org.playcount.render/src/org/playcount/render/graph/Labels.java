package org.playcount.render.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.playcount.games.automaton.Move;
import org.playcount.games.automaton.State;
import org.playcount.games.automaton.Transition;
import org.playcount.games.symbolic.Printer;

/** The words on an automaton's states and edges. */
public final class Labels {
    public static final String SILENT = "ε";

    private Labels() {}

    /** Its number, or a sign for a state where a play ends early. */
    public static String text(State state) {
        return switch (state.kind()) {
            case FAILED -> "✕";
            case DIVERGENT -> "⊥";
            case REJECTED -> "∅";
            case INNER, ACCEPTING -> Integer.toString(state.id());
        };
    }

    public static boolean isOpponent(Transition transition) {
        Move move = transition.move();
        return move != null && move.player() == Move.Player.O;
    }

    /** The guard and the updates; empty if there are none. */
    public static String effect(Transition transition) {
        Transition.Label label = transition.label();
        Stream<String> guard = label.guard().isTrue()
                ? Stream.empty()
                : Stream.of(label.guard().toString());
        return Stream.concat(guard, label.updates().stream().map(Transition.Update::text))
                .collect(Collectors.joining(", "));
    }

    public static String move(Transition transition) {
        Move move = transition.label().move();
        return move == null ? SILENT : move.text(Printer.PLAIN);
    }

    /** As {@code [X < N, X := X + 1, q^n⟩}, or the move alone. */
    public static String text(Transition transition) {
        String letter = move(transition);
        String effect = effect(transition);
        return effect.isEmpty() ? letter : "[" + effect + ", " + letter + "⟩";
    }

    /** The text if it has at most so many characters, and otherwise the given number of them and an ellipsis. */
    public static String clip(String text, int longest, int kept) {
        return text.codePointCount(0, text.length()) <= longest
                ? text
                : text.substring(0, text.offsetByCodePoints(0, kept)) + "…";
    }

    /** Breaks after commas and connectives, wherever a line would get longer than is given. */
    public static List<String> wrap(String text, int longest) {
        List<String> lines = new ArrayList<>();
        for (String piece : text.split("(?<=, | ∧ | ∨ )", 0)) {
            int last = lines.size() - 1;
            if (last >= 0 && lines.get(last).length() + piece.length() <= longest) {
                lines.set(last, lines.get(last) + piece);
            } else {
                lines.add(piece);
            }
        }
        return lines;
    }
}
