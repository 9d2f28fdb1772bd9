package org.playcount.render.graph;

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

    /** As {@code [X < N, X := X + 1, q^n⟩}, or the move alone. */
    public static String text(Transition transition) {
        Move move = transition.label().move();
        String letter = move == null ? SILENT : move.text(Printer.PLAIN);
        String effect = effect(transition);
        return effect.isEmpty() ? letter : "[" + effect + ", " + letter + "⟩";
    }
}
