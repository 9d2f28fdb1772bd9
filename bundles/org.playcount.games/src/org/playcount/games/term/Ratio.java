package org.playcount.games.term;

import java.util.List;
import org.playcount.base.numbers.Rational;

/** An expression whose value is an exact fraction: the chance of a coin. Operands are evaluated once, left to right. */
public sealed interface Ratio {
    record Literal(Rational value) implements Ratio {}

    record Whole(Term value) implements Ratio {}

    /** An entry of a constant table. */
    record Entry(List<Rational> table, Term index, SourceRange range) implements Ratio {}

    /** A sum, difference, product, exact quotient, minimum or maximum. */
    record Binary(Operator operator, Ratio left, Ratio right, SourceRange range) implements Ratio {}

    record Power(Ratio base, Term exponent, SourceRange range) implements Ratio {}

    record Absolute(Ratio operand) implements Ratio {}

    record If(Term guard, Ratio whenTrue, Ratio whenFalse, SourceRange range) implements Ratio {}
}
