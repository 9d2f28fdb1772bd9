package org.playcount.analysis.plays;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.results.Play;
import org.playcount.analysis.results.PlayCondition;
import org.playcount.games.automaton.Move;
import org.playcount.games.automaton.Step;
import org.playcount.games.symbolic.Formula;
import org.playcount.games.symbolic.Printer;
import org.playcount.games.symbolic.Substitution;
import org.playcount.games.symbolic.Sum;
import org.playcount.games.symbolic.Variable;
import org.playcount.games.term.Sort;
import org.playcount.games.term.SourceRange;

/** The taken arcs of a play, put into words. */
final class Transcript {
    private final List<TakenArc> arcsTaken;
    private final List<Variable> symbols;
    private final Printer printer;

    /** The play's symbols are the given lengths, then its draws. */
    Transcript(List<TakenArc> arcsTaken, List<Variable> lengths) {
        this.arcsTaken = arcsTaken;
        Map<Variable, String> names = SymbolNames.of(arcsTaken, lengths);
        this.symbols = List.copyOf(names.keySet());
        this.printer = new Printer(symbol -> requireNonNull(names.get(symbol)));
    }

    List<Variable> symbols() {
        return symbols;
    }

    /** @param values a constant for each symbol */
    Play play(
            Outcome outcome,
            Optional<Step.Fail> failure,
            Formula condition,
            Map<Variable, Sum> values,
            Optional<Play.Chance> chance) {
        Map<String, String> witness = new LinkedHashMap<>();
        for (Variable symbol : symbols) {
            Sum value = requireNonNull(values.get(symbol));
            witness.put(
                    printer.print(symbol),
                    symbol.sort() == Sort.BOOL
                            ? Boolean.toString(value.equals(Sum.ONE))
                            : value.constant().toString());
        }
        return new Play(
                outcome,
                moves(Substitution.of(values)),
                new PlayCondition(condition, symbols, printer.print(condition)),
                chance,
                failure,
                Collections.unmodifiableMap(witness),
                arcsTaken.stream()
                        .map(taken -> taken.arc().completed())
                        .filter(Objects::nonNull)
                        .toList(),
                arcsTaken.stream().flatMap(Transcript::source).distinct().toList());
    }

    private List<Play.PlayedMove> moves(Substitution witness) {
        List<Play.PlayedMove> moves = new ArrayList<>();
        for (TakenArc taken : arcsTaken) {
            Move move = taken.move();
            if (move != null) {
                // In a play a draw is an ordinary value; the question mark belongs to the automaton.
                String symbolic = move.text(printer);
                if (move.data() instanceof Move.Drawn drawn) {
                    symbolic = symbolic.replaceFirst("\\?", "");
                    move = move.with(new Move.Given(
                            Sum.of(drawn.register()), drawn.input().sort()));
                }
                moves.add(new Play.PlayedMove(
                        move.player(),
                        symbolic,
                        move.substitute(witness).text(printer),
                        requireNonNull(taken.arc().completed())));
            }
        }
        return List.copyOf(moves);
    }

    private static Stream<SourceRange> source(TakenArc taken) {
        Step step = taken.arc().step();
        Move move = taken.move();
        if (step != null) {
            return step instanceof Step.Loop ? Stream.empty() : Stream.of(step.range());
        }
        return move != null && move.usesContext() ? Stream.of(move.range()) : Stream.empty();
    }
}
