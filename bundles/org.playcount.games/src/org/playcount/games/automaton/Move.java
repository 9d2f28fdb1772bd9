package org.playcount.games.automaton;

import java.math.BigInteger;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.playcount.games.symbolic.Comparison;
import org.playcount.games.symbolic.Formula;
import org.playcount.games.symbolic.Printer;
import org.playcount.games.symbolic.Substitution;
import org.playcount.games.symbolic.Sum;
import org.playcount.games.symbolic.Variable;
import org.playcount.games.term.Judgement;
import org.playcount.games.term.Sort;
import org.playcount.games.term.SourceRange;

/**
 * A move of the game: a question or an answer, by the term or by its context.
 *
 * @param tag the free identifier of the move, with an argument's number after a comma; empty for the term's own moves
 * @param index the cell, for a free array
 * @param data the value that an answer or a write carries
 */
public record Move(
        Player player,
        Kind kind,
        String tag,
        @Nullable Sum index,
        @Nullable Data data,
        SourceRange range) {
    /** The tag of a toss that only checks chances. No identifier is spelt so. */
    public static final String TRIAL = "(trial)";

    public enum Player {
        /** The term. */
        P,
        /** The term's context. */
        O;

        public Player other() {
            return this == P ? O : P;
        }
    }

    public enum Kind {
        RUN,
        DONE,
        QUESTION,
        READ,
        ANSWER,
        WRITE,
        OK
    }

    public sealed interface Data {}

    /** A value that the term supplies. */
    public record Given(Sum value, Sort sort) implements Data {
        Given substitute(Substitution substitution) {
            return new Given(substitution.apply(value), sort);
        }
    }

    /** The values of the tuple with which the term ends. */
    public record Tuple(List<Given> parts) implements Data {}

    /**
     * An input symbol {@code ?X}: a fresh draw, which the register holds from then on.
     *
     * @param distribution replaces the input's domain and profile, if present
     * @param target the variable that a built-in draw is made for, if any
     */
    public record Drawn(
            Variable register,
            Input input,
            @Nullable DrawDistribution distribution,
            @Nullable DrawTarget target) implements Data {
        public Drawn(Variable register, Input input) {
            this(register, input, null, null);
        }

        /** Whether a symbol from {@link Input#draw} has a value that can occur. */
        public Formula admits(Variable symbol) {
            return distribution == null
                    ? Comparison.outside(symbol, input.profile().gaps())
                    : distribution.admits(Sum.of(symbol));
        }
    }

    /** Whether this is a move of the term at a free identifier other than {@code abort}. */
    public boolean usesContext() {
        return player == Player.P && !tag.isEmpty() && !tag.equals(Judgement.ABORT) && !tag.equals(TRIAL);
    }

    /** The expressions that the move reads. */
    public List<Sum> operands() {
        Stream<Sum> carried = data instanceof Given given
                ? Stream.of(given.value)
                : data instanceof Tuple tuple
                        ? tuple.parts.stream().map(Given::value)
                        : distribution().stream().flatMap(distribution -> distribution.operands().stream());
        return Stream.concat(Stream.ofNullable(index), carried).toList();
    }

    /** The distribution of the move's draw, if that depends on the run. */
    public Optional<DrawDistribution> distribution() {
        return Optional.ofNullable(data instanceof Drawn drawn ? drawn.distribution : null);
    }

    public Move substitute(Substitution substitution) {
        Data other = data;
        if (data instanceof Given given) {
            other = given.substitute(substitution);
        } else if (data instanceof Tuple tuple) {
            other = new Tuple(tuple.parts.stream()
                    .map(part -> part.substitute(substitution))
                    .toList());
        } else if (data instanceof Drawn drawn && drawn.distribution != null) {
            other = new Drawn(drawn.register, drawn.input, drawn.distribution.substitute(substitution), drawn.target);
        }
        return new Move(player, kind, tag, index == null ? null : substitution.apply(index), other, range);
    }

    public Move with(@Nullable Data otherData) {
        return new Move(player, kind, tag, index, otherData, range);
    }

    /** The move as the context sees it, wherever it is written. The values are those of its operands, or the drawn one. */
    public Move seenWith(List<BigInteger> values) {
        Iterator<Sum> next = values.stream().map(Sum::of).iterator();
        Sum cell = index != null && player == Player.P ? next.next() : null;
        Data carried = data instanceof Given given
                ? new Given(next.next(), given.sort)
                : data instanceof Drawn drawn
                        ? new Given(next.next(), drawn.input.sort())
                        : data instanceof Tuple tuple
                                ? new Tuple(tuple.parts.stream()
                                        .map(part -> new Given(next.next(), part.sort))
                                        .toList())
                                : null;
        return new Move(player, kind, tag, cell, carried, SourceRange.NOWHERE);
    }

    /** Whether this is the answer with which the term ends. */
    public boolean isFinal() {
        return player == Player.P && tag.isEmpty();
    }

    /** The move without its tag: {@code q}, {@code ?N}, {@code write(X + 1)}. */
    public String letter(Printer printer) {
        String carried = data instanceof Drawn drawn
                ? "?" + printer.print(drawn.register)
                : data instanceof Given given
                        ? printer.print(given.value, given.sort)
                        : data instanceof Tuple tuple
                                ? tuple.parts.stream()
                                        .map(part -> printer.print(part.value, part.sort))
                                        .collect(Collectors.joining(", ", "(", ")"))
                                : "";
        return switch (kind) {
            case RUN, DONE, READ, OK -> kind.name().toLowerCase(Locale.ROOT);
            case QUESTION -> "q";
            case WRITE -> "write(" + carried + ")";
            case ANSWER -> !tag.isEmpty() && carried.contains(" ") ? "(" + carried + ")" : carried;
        };
    }

    /** The tag with its index or distribution: {@code f,1}, {@code x[I]}, {@code coin(R / N)}. */
    public String superscript(Printer printer) {
        return index == null
                ? tag
                        + distribution()
                                .map(distribution -> "(" + distribution.text(printer) + ")")
                                .orElse("")
                : tag + "[" + printer.print(index) + "]";
    }

    /** As {@code read^x[I]}. */
    public String text(Printer printer) {
        return tag.isEmpty() ? letter(printer) : letter(printer) + "^" + superscript(printer);
    }
}
