package org.playcount.tasks.stepping;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.playcount.analysis.results.Extremes;
import org.playcount.base.numbers.Range;
import org.playcount.base.numbers.Rational;
import org.playcount.games.automaton.Input;
import org.playcount.games.automaton.Move;
import org.playcount.games.automaton.Step;
import org.playcount.games.flow.FlowGraph;
import org.playcount.games.symbolic.Printer;
import org.playcount.games.term.Profile;
import org.playcount.games.term.Sort;
import org.playcount.games.term.SourceRange;

/**
 * A place at which a run can go on in several ways: a draw, or the turn of the context in a call.
 *
 * @param subject what is chosen, as {@code x[3]}
 * @param options ascending; none if any integer will do
 */
public record ChoicePoint(Kind kind, SourceRange range, String subject, List<Option> options) {
    public enum Kind {
        INTEGER,
        BOOLEAN,
        /** The values only number the options. */
        TURN
    }

    /** A range of values, with the chance of each value. The chance is missing if the context is not random. */
    public record Option(Range values, String text, Optional<Rational> chance) {}

    static ChoicePoint ofDraw(Move move, Move.Drawn drawn, Store store) {
        Input input = drawn.input();
        if (drawn.distribution() != null) {
            List<BigInteger> operands =
                    drawn.distribution().operands().stream().map(store::valueOf).toList();
            input = drawn.distribution().fix(input, operands);
        }
        List<Option> options = new ArrayList<>();
        for (Profile.Band band : input.domain() == null ? List.<Profile.Band>of() : input.bands()) {
            Optional<Rational> chance = Optional.of(Rational.of(band.weight(), input.total()));
            Range values = band.values();
            if (input.sort() == Sort.BOOL) {
                values.forEach(value -> options.add(new Option(Range.only(value), spell(value, Sort.BOOL), chance)));
            } else {
                options.add(
                        new Option(values, values.isSingle() ? values.first().toString() : values.toString(), chance));
            }
        }
        String asked = move.substitute(store.evaluation()).superscript(Printer.PLAIN);
        return new ChoicePoint(
                input.sort() == Sort.BOOL ? Kind.BOOLEAN : Kind.INTEGER,
                move.range(),
                move.kind() == Move.Kind.WRITE ? "value written to " + argumentOf(move) : asked,
                List.copyOf(options));
    }

    /** @param moves the edges of the context's possible moves */
    static ChoicePoint ofTurn(List<FlowGraph.Edge> moves, Function<@Nullable Step, Optional<Rational>> chances) {
        List<Option> options = new ArrayList<>();
        for (FlowGraph.Edge edge : moves) {
            Move move = requireNonNull(edge.move);
            String verb =
                    switch (move.kind()) {
                        case RUN -> "runs ";
                        case WRITE -> "writes ";
                        case READ -> "reads ";
                        default -> "evaluates ";
                    };
            options.add(new Option(
                    Range.only(turnOf(edge.step, move)),
                    edge.step instanceof Step.Return ? "returns" : verb + argumentOf(move),
                    chances.apply(edge.step)));
        }
        Move last = requireNonNull(moves.get(moves.size() - 1).move);
        return new ChoicePoint(
                Kind.TURN, last.range(), last.tag().isEmpty() ? "context" : last.tag(), List.copyOf(options));
    }

    /** The value that stands for a move of the context. A term that is a variable starts with such a move. */
    static BigInteger turnOf(@Nullable Step step, Move move) {
        return step instanceof Step.UseArgument use
                ? BigInteger.valueOf(use.choice())
                : step instanceof Step.Return || move.kind() == Move.Kind.WRITE
                        ? Extremes.Turn.RETURNS
                        : BigInteger.ZERO;
    }

    private static String argumentOf(Move move) {
        return move.tag().isEmpty()
                ? "the term"
                : "argument " + move.tag().substring(move.tag().indexOf(',') + 1);
    }

    static String spell(BigInteger value, Sort sort) {
        return sort == Sort.BOOL ? Boolean.toString(value.signum() != 0) : value.toString();
    }

    public String spell(BigInteger value) {
        return kind == Kind.INTEGER ? value.toString() : optionOf(value).orElseThrow().text;
    }

    public boolean admits(BigInteger value) {
        return options.isEmpty() || optionOf(value).isPresent();
    }

    public Optional<Rational> chanceOf(BigInteger value) {
        return optionOf(value).flatMap(Option::chance);
    }

    public Optional<Option> optionOf(BigInteger value) {
        return options.stream().filter(option -> option.values.contains(value)).findFirst();
    }

    /** The value that a user has typed, if that value can occur. */
    public Optional<BigInteger> parse(String text) {
        String word = text.strip().replace("_", "");
        if (kind == Kind.INTEGER) {
            return Optional.of(word)
                    .filter(digits -> digits.matches("-?\\d{1,10000}"))
                    .map(BigInteger::new)
                    .filter(this::admits);
        }
        String spelt = word.equals("tt") ? "true" : word.equals("ff") ? "false" : word;
        return options.stream()
                .filter(option -> option.text.equals(spelt))
                .map(option -> option.values.first())
                .findFirst();
    }

    /** Draws a value by the chances. A context that is not random answers 0, and returns from calls. */
    BigInteger sample(Random random) {
        if (options.isEmpty()) {
            return BigInteger.ZERO;
        }
        double left = random.nextDouble();
        Iterator<Option> rest = options.iterator();
        Option option;
        do {
            option = rest.next();
            left -= option.chance
                    .orElse(Rational.ZERO)
                    .times(Rational.of(option.values.size()))
                    .approximate();
        } while (left >= 0 && rest.hasNext());
        BigInteger size = option.values.size();
        return option.values.first().add(new BigInteger(size.bitLength() + Long.SIZE, random).mod(size));
    }
}
