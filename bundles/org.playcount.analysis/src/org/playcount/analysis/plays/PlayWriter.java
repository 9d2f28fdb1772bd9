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
import org.playcount.analysis.Outcome;
import org.playcount.analysis.Play;
import org.playcount.analysis.PlayCondition;
import org.playcount.analysis.conditions.ConditionCounter;
import org.playcount.analysis.conditions.Simplification;
import org.playcount.analysis.conditions.Weights;
import org.playcount.analysis.conditions.Witnesses;
import org.playcount.counting.Rational;
import org.playcount.games.automaton.Move;
import org.playcount.games.automaton.Step;
import org.playcount.games.symbolic.Formula;
import org.playcount.games.symbolic.Junction;
import org.playcount.games.symbolic.Printer;
import org.playcount.games.symbolic.Substitution;
import org.playcount.games.symbolic.Sum;
import org.playcount.games.symbolic.Variable;
import org.playcount.games.term.Sort;
import org.playcount.games.term.SourceRange;

/** Describes a finished prefix as a play. */
final class PlayWriter {
    private static final String SUBSCRIPT_DIGITS = "₀₁₂₃₄₅₆₇₈₉";

    private final ConditionCounter counter;

    PlayWriter(ConditionCounter counter) {
        this.counter = counter;
    }

    Play describe(Prefix prefix, Outcome outcome, Rational probability) {
        List<Prefix.Passage> passages = prefix.passages.toList();
        List<Variable> symbols = new ArrayList<>();
        for (Prefix.Passage passage : passages) {
            if (passage.move() != null && passage.move().data() instanceof Move.Drawn drawn) {
                symbols.add(drawn.register());
            }
        }
        Printer printer = printerFor(symbols);
        Weights weights = prefix.condition.weights();
        List<Formula> conjuncts = Simplification.of(
                Stream.concat(
                                prefix.condition.conjuncts().stream(),
                                symbols.stream().map(weights::supportOf))
                        .toList(),
                counter);
        Formula condition = Junction.all(conjuncts);
        Map<Variable, Sum> values = Witnesses.first(conjuncts, symbols, counter);
        Map<String, String> witness = new LinkedHashMap<>();
        values.forEach((symbol, value) -> witness.put(
                printer.print(symbol),
                symbol.sort() == Sort.BOOL
                        ? Boolean.toString(value.equals(Sum.ONE))
                        : value.constant().toString()));
        return new Play(
                outcome,
                moves(passages, printer, Substitution.of(values)),
                new PlayCondition(condition, List.copyOf(symbols), printer.print(condition)),
                weights.areUniform() ? Optional.of(new Play.Counts(prefix.count(), prefix.space)) : Optional.empty(),
                probability,
                Optional.ofNullable(prefix.failure),
                Collections.unmodifiableMap(witness),
                passages.stream()
                        .map(passage -> passage.arc().completed())
                        .filter(Objects::nonNull)
                        .toList(),
                passages.stream().flatMap(PlayWriter::source).distinct().toList());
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

    private static List<Play.PlayedMove> moves(List<Prefix.Passage> passages, Printer printer, Substitution witness) {
        List<Play.PlayedMove> moves = new ArrayList<>();
        for (Prefix.Passage passage : passages) {
            Move move = passage.move();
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
                        requireNonNull(passage.arc().completed())));
            }
        }
        return List.copyOf(moves);
    }

    private static Stream<SourceRange> source(Prefix.Passage passage) {
        Step step = passage.arc().step();
        Move move = passage.move();
        if (step != null) {
            return step instanceof Step.Loop ? Stream.empty() : Stream.of(step.range());
        }
        return move != null && move.usesContext() ? Stream.of(move.range()) : Stream.empty();
    }
}
