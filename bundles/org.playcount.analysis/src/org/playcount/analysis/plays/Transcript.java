package org.playcount.analysis.plays;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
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
    private static final String SUBSCRIPT_DIGITS = "₀₁₂₃₄₅₆₇₈₉";

    private final List<TakenArc> arcsTaken;
    private final List<Variable> symbols;
    private final Printer printer;

    /** The play's symbols are the given lengths, then its draws. */
    Transcript(List<TakenArc> arcsTaken, List<Variable> lengths) {
        this.arcsTaken = arcsTaken;
        List<Variable> all = new ArrayList<>(lengths);
        for (TakenArc taken : arcsTaken) {
            if (taken.move() != null && taken.move().data() instanceof Move.Drawn drawn) {
                all.add(drawn.register());
            }
        }
        this.symbols = List.copyOf(all);
        this.printer = printerFor(symbols);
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

    /** An input drawn once gives N, and one drawn more often N₁, N₂ and so on. */
    private static Printer printerFor(List<Variable> symbols) {
        Map<Variable, String> names = new HashMap<>();
        symbols.stream().collect(Collectors.groupingBy(Variable::name)).forEach((name, draws) -> {
            for (int i = 0; i < draws.size(); i++) {
                names.put(draws.get(i), draws.size() == 1 ? name : name + subscript(i + 1));
            }
        });
        return new Printer(symbol -> requireNonNull(names.get(symbol)));
    }

    private static String subscript(int number) {
        return (number < 10 ? "" : subscript(number / 10)) + SUBSCRIPT_DIGITS.charAt(number % 10);
    }

    private List<Play.PlayedMove> moves(Substitution witness) {
        List<Play.PlayedMove> moves = new ArrayList<>();
        for (TakenArc taken : arcsTaken) {
            Move move = taken.move();
            if (move != null) {
                // In a play a draw is an ordinary value; the question mark belongs to the automaton.
                String symbolic = move.data() instanceof Move.Drawn
                        ? move.text(printer).replaceFirst("\\?", "")
                        : move.text(printer);
                Move valued = move.data() instanceof Move.Drawn drawn
                        ? move.with(new Move.Given(
                                Sum.of(drawn.register()), drawn.input().sort()))
                        : move;
                moves.add(new Play.PlayedMove(
                        move.player(),
                        symbolic,
                        valued.substitute(witness).text(printer),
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
