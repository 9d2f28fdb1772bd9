package org.playcount.analysis.results;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;
import org.playcount.base.numbers.Range;
import org.playcount.games.automaton.Move;
import org.playcount.games.symbolic.Printer;
import org.playcount.games.term.Judgement;

/** Words for the moves of an observation, whose values are concrete. */
public final class SeenMoves {
    private SeenMoves() {}

    /** The value that a move carries; empty if it has none. */
    public static String valueOf(Move move) {
        return move.data() instanceof Move.Tuple tuple
                ? tuple.parts().stream().map(SeenMoves::valueOf).collect(Collectors.joining(", ", "(", ")"))
                : move.data() instanceof Move.Given given ? valueOf(given) : "";
    }

    private static String valueOf(Move.Given given) {
        return Distribution.nameOf(Range.only(given.value().constant()), given.sort());
    }

    /** For a question by which an undefined function uses an argument, as {@code run argument 1}. */
    public static String useOf(Move question) {
        return switch (question.kind()) {
                    case RUN -> "run";
                    case WRITE -> "write";
                    case READ -> "read";
                    default -> "evaluate";
                }
                + " argument " + question.tag().substring(question.tag().lastIndexOf(',') + 1);
    }

    /** For each move a phrase such as {@code guess = 3} or {@code ok := true}; empty for a move that only hands over the turn. */
    public static List<String> phrases(List<Move> moves) {
        List<String> phrases = new ArrayList<>();
        // The term's open questions, which the context's answers name.
        Deque<String> asked = new ArrayDeque<>();
        for (int i = 0; i < moves.size(); i++) {
            Move move = moves.get(i);
            String value = valueOf(move);
            String name = move.superscript(Printer.PLAIN).replaceFirst("^\\d+", "argument $0");
            boolean isCall = i + 1 < moves.size() && moves.get(i + 1).tag().contains(",");
            if (move.tag().isEmpty()) {
                phrases.add(!move.isFinal() ? "" : value.isEmpty() ? "ends" : "ends with " + value);
            } else if (move.tag().equals(Judgement.ABORT)) {
                phrases.add("fails");
            } else if (move.tag().contains(",")) {
                phrases.add(
                        move.player() == Move.Player.O
                                ? name.replaceFirst(",\\d+$", ": ")
                                        + useOf(move)
                                        + (value.isEmpty() ? "" : " with " + value)
                                : value.isEmpty() ? "" : "it gives " + value);
            } else if (move.player() == Move.Player.P) {
                asked.push(name);
                phrases.add(
                        move.kind() == Move.Kind.WRITE
                                ? name + " := " + value
                                : isCall ? "calls " + name : move.kind() == Move.Kind.RUN ? name : "");
            } else {
                String question = asked.pop();
                phrases.add(
                        !value.isEmpty()
                                ? question + " = " + value
                                : moves.get(i - 1).tag().contains(",") ? question + " returns" : "");
            }
        }
        return phrases;
    }

    /** As {@code guess = 3, ok := true}. */
    public static String inWords(List<Move> moves) {
        String words =
                phrases(moves).stream().filter(phrase -> !phrase.isEmpty()).collect(Collectors.joining(", "));
        return words.isEmpty() ? "nothing" : words;
    }
}
