package org.playcount.ui.automaton;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.automaton.Move;
import org.playcount.games.automaton.Step;
import org.playcount.games.automaton.Transition;
import org.playcount.games.term.SourceRange;

/** Leads from the text to an automaton's edges, and back. */
final class SourceLinks {
    private SourceLinks() {}

    /** Those that come from the smallest piece of source around the offset. */
    static List<Transition> transitionsAt(Automaton automaton, int offset) {
        Optional<SourceRange> smallest = automaton.transitions().stream()
                .flatMap(transition -> rangesOf(transition))
                .filter(range -> range.isInMain() && range.contains(offset))
                .min(Comparator.comparingInt(SourceRange::length));
        return smallest.map(range -> automaton.transitions().stream()
                        .filter(transition -> rangesOf(transition).anyMatch(range::equals))
                        .toList())
                .orElse(List.of());
    }

    /** The term's own moves, and the marks of loops, belong to so much of the text that they would always match. */
    private static Stream<SourceRange> rangesOf(Transition transition) {
        Move move = transition.move();
        return Stream.concat(
                move == null || move.tag().isEmpty() ? Stream.empty() : Stream.of(move.range()),
                transition.steps().stream()
                        .filter(step -> !(step instanceof Step.Loop))
                        .map(Step::range));
    }

    /** The source of its move; for the term's own move, or none, that of its last decision, or else its first step. */
    static SourceRange placeOf(Transition transition) {
        Move move = transition.move();
        return move != null && !move.tag().isEmpty()
                ? move.range()
                : transition.steps().stream()
                        .filter(step -> step instanceof Step.Branch)
                        .map(Step::range)
                        .reduce((earlier, later) -> later)
                        .or(() -> rangesOf(transition).findFirst())
                        .orElse(transition.range());
    }
}
