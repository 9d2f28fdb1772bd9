package org.playcount.games.automaton;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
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
 * A move of the game.
 *
 * @param tag the free identifier that it belongs to, with an argument's number after a comma; empty for the term's own
 * @param index the cell, for a free array
 * @param data what an answer or a write carries
 */
public record Move(
        Player player,
        Kind kind,
        String tag,
        @Nullable Sum index,
        @Nullable Data data,
        SourceRange range) {
    public enum Player {
        /** The term. */
        P,
        /** Its context. */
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
    public record Given(Sum value, Sort sort) implements Data {}

    /**
     * An input symbol {@code ?X}: a fresh draw, which the register holds from then on.
     *
     * @param law takes the place of the input's domain and profile
     */
    public record Drawn(
            Variable register, Input input, @Nullable Law law) implements Data {
        public Drawn(Variable register, Input input) {
            this(register, input, null);
        }

        /** Whether a symbol from {@link Input#draw} has a value that can occur. */
        public Formula admits(Variable symbol) {
            return law == null ? Comparison.outside(symbol, input.profile().gaps()) : law.admits(Sum.of(symbol));
        }
    }

    /** Whether the term turns to a free identifier other than {@code abort}. */
    public boolean usesContext() {
        return player == Player.P && !tag.isEmpty() && !tag.equals(Judgement.ABORT);
    }

    /** The expressions that it reads. */
    public List<Sum> operands() {
        Stream<Sum> carried = data instanceof Given given
                ? Stream.of(given.value)
                : law().stream().flatMap(law -> law.operands().stream());
        return Stream.concat(Stream.ofNullable(index), carried).toList();
    }

    /** For a draw whose distribution depends on the run. */
    public Optional<Law> law() {
        return Optional.ofNullable(data instanceof Drawn drawn ? drawn.law : null);
    }

    public Move substitute(Substitution substitution) {
        return new Move(
                player,
                kind,
                tag,
                index == null ? null : substitution.apply(index),
                data instanceof Given given
                        ? new Given(substitution.apply(given.value), given.sort)
                        : data instanceof Drawn drawn && drawn.law != null
                                ? new Drawn(drawn.register, drawn.input, drawn.law.substitute(substitution))
                                : data,
                range);
    }

    public Move with(Data otherData) {
        return new Move(player, kind, tag, index, otherData, range);
    }

    /** The move without its tag: {@code q}, {@code ?N}, {@code write(X + 1)}. */
    public String letter(Printer printer) {
        String carried = data instanceof Drawn drawn
                ? "?" + printer.print(drawn.register)
                : data instanceof Given given ? printer.print(given.value, given.sort) : "";
        return switch (kind) {
            case RUN, DONE, READ, OK -> kind.name().toLowerCase(Locale.ROOT);
            case QUESTION -> "q";
            case WRITE -> "write(" + carried + ")";
            case ANSWER -> !tag.isEmpty() && carried.contains(" ") ? "(" + carried + ")" : carried;
        };
    }

    /** The tag with its index or law: {@code f,1}, {@code x[I]}, {@code coin(R / N)}. */
    public String superscript(Printer printer) {
        return index == null
                ? tag + law().map(law -> "(" + law.text(printer) + ")").orElse("")
                : tag + "[" + printer.print(index) + "]";
    }

    /** As {@code read^x[I]}. */
    public String text(Printer printer) {
        return tag.isEmpty() ? letter(printer) : letter(printer) + "^" + superscript(printer);
    }
}
