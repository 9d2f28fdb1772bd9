package org.playcount.render;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import org.playcount.analysis.results.Play;
import org.playcount.games.automaton.Move;
import org.playcount.games.term.Judgement;
import org.playcount.games.term.Sort;

/** A play's witness in short: its draws with the witness's values and its other moves, with repeated rounds folded. */
public final class FoldedPlay {
    /**
     * One move with those that only lead to it or confirm it, or else a repetition.
     *
     * @param from the position of its first move
     * @param to that after its last
     */
    public record Part(String text, int from, int to, int rounds) {
        public boolean isRepetition() {
            return rounds > 1;
        }
    }

    // In characters.
    private static final int LONGEST_MOVES_OF_A_SHORT_PLAY = 150;
    private static final int LONGEST_ROUND = 64;

    private FoldedPlay() {}

    /** Whether it is too long to be read move by move. */
    public static boolean isLong(Play play) {
        return play.moves().stream()
                        .mapToInt(move -> move.symbolic().length() + " · ".length())
                        .sum()
                > LONGEST_MOVES_OF_A_SHORT_PLAY;
    }

    /** Whether the witness is the only solution of the condition, which then says of each draw that it is true or false. */
    static boolean isOnlyWitness(Play play) {
        String condition = play.condition().text();
        return play.condition().symbols().isEmpty()
                || (play.condition().symbols().stream().allMatch(symbol -> symbol.sort() == Sort.BOOL)
                        && !play.condition().formula().isTrue()
                        && condition.matches("[^()∨=≠<>≤≥]*")
                        && FoldedCondition.conjunctsOf(condition).size()
                                == play.condition().symbols().size());
    }

    /** The value of each symbol, or the play in short if it is long. */
    public static String witness(Play play) {
        return isLong(play) ? text(play) : ReliabilityText.witness(play);
    }

    /** As {@code (¬lost, n = 0) × 64, done}. */
    public static String text(Play play) {
        return text(parts(play));
    }

    public static List<Part> parts(Play play) {
        return folded(unfolded(play));
    }

    static String text(List<Part> parts) {
        return parts.stream().map(Part::text).collect(Collectors.joining(", "));
    }

    static List<Part> unfolded(Play play) {
        List<Part> parts = new ArrayList<>();
        // Unknown lengths come before the draws.
        long draws = play.moves().stream()
                .filter(played -> moveOf(played).data() instanceof Move.Drawn)
                .count();
        Iterator<String> values = play.witness().values().stream()
                .skip(play.witness().size() - draws)
                .iterator();
        int from = 0;
        for (int i = 0; i < play.moves().size(); i++) {
            Play.PlayedMove played = play.moves().get(i);
            Move move = moveOf(played);
            boolean asksForADraw = i + 1 < play.moves().size()
                    && moveOf(play.moves().get(i + 1)).data() instanceof Move.Drawn
                    && move.player() == Move.Player.P
                    && move.data() == null
                    && move.kind() != Move.Kind.DONE;
            boolean confirms = move.kind() == Move.Kind.OK
                    || (move.kind() == Move.Kind.DONE && move.tag().equals(Judgement.ABORT));
            if (confirms && from > 0) {
                Part last = parts.remove(parts.size() - 1);
                parts.add(new Part(last.text, last.from, i + 1, 1));
                from = i + 1;
            } else if (i > 0 && !asksForADraw) {
                parts.add(new Part(textOf(played, values), from, i + 1, 1));
                from = i + 1;
            }
        }
        if (from < play.moves().size()) {
            parts.add(new Part(
                    play.moves().get(from).concrete(), from, play.moves().size(), 1));
        }
        return parts;
    }

    private static Move moveOf(Play.PlayedMove played) {
        return requireNonNull(played.transition().move());
    }

    private static String textOf(Play.PlayedMove played, Iterator<String> values) {
        Move move = moveOf(played);
        if (!(move.data() instanceof Move.Drawn drawn)) {
            return move.tag().equals(Judgement.ABORT)
                    ? Judgement.ABORT
                    : move.tag().isEmpty() && move.kind() == Move.Kind.ANSWER
                            ? "answer " + played.concrete()
                            : played.concrete();
        }
        String value = values.next();
        if (move.kind() != Move.Kind.ANSWER || move.tag().isEmpty()) {
            return played.concrete();
        }
        String source = drawn.target() != null
                ? drawn.target().nameOf(drawn.input(), "")
                : played.concrete().substring(played.concrete().indexOf('^') + 1);
        return switch (value) {
            case "true" -> source;
            case "false" -> "¬" + source;
            default -> source + " = " + value;
        };
    }

    /** Short rounds first, so that inner loops fold before the loops around them. */
    static List<Part> folded(List<Part> parts) {
        List<Part> folded = parts;
        for (int round = 1; round <= Math.min(LONGEST_ROUND, folded.size() / 2); round++) {
            List<Part> shorter = folded(folded, round);
            if (shorter.size() < folded.size()) {
                folded = shorter;
                round = 0;
            }
        }
        return folded;
    }

    private static List<Part> folded(List<Part> parts, int round) {
        List<Part> folded = new ArrayList<>();
        for (int start = 0; start < parts.size(); ) {
            int end = start + round;
            while (end < parts.size() && parts.get(end).text.equals(parts.get(end - round).text)) {
                end++;
            }
            int times = (end - start) / round;
            Part first = parts.get(start);
            if (times == 1) {
                folded.add(first);
                start++;
            } else {
                String once = text(parts.subList(start, start + round));
                start += times * round;
                folded.add(new Part(
                        (once.contains(" ") ? "(" + once + ")" : once) + " × " + times,
                        first.from,
                        parts.get(start - 1).to,
                        times));
            }
        }
        return folded;
    }
}
