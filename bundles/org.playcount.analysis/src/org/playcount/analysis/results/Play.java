package org.playcount.analysis.results;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.playcount.base.numbers.Rational;
import org.playcount.games.automaton.Move;
import org.playcount.games.automaton.Step;
import org.playcount.games.automaton.Transition;
import org.playcount.games.term.SourceRange;

/**
 * A feasible play.
 *
 * @param chance missing for a play of the safety check, whose inputs may be unbounded
 * @param failure the first failure of an unsafe play
 * @param witness a value for each symbol that satisfies the condition, in the order of drawing
 * @param path the transitions that the play completes
 * @param source the decisions, assignments and Player moves that the play passes, each once
 */
public record Play(
        Outcome outcome,
        List<PlayedMove> moves,
        PlayCondition condition,
        Optional<Chance> chance,
        Optional<Step.Fail> failure,
        Map<String, String> witness,
        List<Transition> path,
        List<SourceRange> source) {
    /** The counts are missing where a profile or a biased coin makes them meaningless. */
    public record Chance(Rational probability, Optional<Counts> counts) {}

    /** The probability, not reduced: the condition's solutions, and all the cases that there are. */
    public record Counts(BigInteger count, BigInteger space) {}

    /** A move with the play's symbols in it, and with the witness's values in their place. */
    public record PlayedMove(Move.Player player, String symbolic, String concrete, Transition transition) {}

    /** Throws for a play of the safety check, which has no chance. */
    public Rational probability() {
        return chance.orElseThrow().probability;
    }

    /** The witness's values in the order of drawing, with truth as 1. */
    public List<BigInteger> witnessValues() {
        return witness.values().stream()
                .map(text -> new BigInteger(text.replace("true", "1").replace("false", "0")))
                .toList();
    }

    public Optional<Counts> counts() {
        return chance.flatMap(Chance::counts);
    }

    public List<String> moveTexts() {
        return moves.stream().map(PlayedMove::symbolic).toList();
    }
}
