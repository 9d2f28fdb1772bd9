package org.playcount.render;

import java.util.Locale;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.automaton.Move;
import org.playcount.games.automaton.State;
import org.playcount.games.automaton.Transition;
import org.playcount.render.graph.Labels;

/** An automaton as plain text, a transition to a line. */
public final class AutomatonText {
    private AutomatonText() {}

    public static String of(Automaton automaton) {
        StringBuilder text = new StringBuilder();
        text.append(automaton.states().size())
                .append(" states, ")
                .append(automaton.transitions().size())
                .append(" transitions\ninitial: 0\n");
        for (State state : automaton.states()) {
            if (state.kind() != State.Kind.INNER) {
                text.append(state.kind().name().toLowerCase(Locale.ROOT))
                        .append(": ")
                        .append(state.id())
                        .append('\n');
            }
        }
        int width = Integer.toString(automaton.states().size() - 1).length();
        for (Transition transition : automaton.transitions()) {
            Move move = transition.move();
            text.append(String.format(
                    Locale.ROOT,
                    "  %" + width + "d → %-" + width + "d  %s  %s\n",
                    transition.from(),
                    transition.to(),
                    move == null ? " " : move.player(),
                    Labels.text(transition)));
        }
        return text.toString();
    }
}
