package org.playcount.games.term;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.playcount.base.numbers.Range;

/** A well-typed term of Idealized Algol, the core of both notations. A variable is read wherever a value is needed. */
public sealed interface Term {
    SourceRange range();

    /** False is 0 and true is 1. */
    record Literal(BigInteger value, Sort sort, SourceRange range) implements Term {}

    record Skip(SourceRange range) implements Term {}

    record Diverge(SourceRange range) implements Term {}

    record Abort(SourceRange range) implements Term {}

    record Coin(Ratio chance, SourceRange range) implements Term {}

    /** A draw from a range whose ends are evaluated first. */
    record Uniform(Term first, Term last, SourceRange range) implements Term {}

    record Draw(Range domain, Profile profile, SourceRange range) implements Term {}

    /**
     * The way that a lot goes. Only a {@link ParametricJudgement} has it, and its operands are locals.
     *
     * @param isTrial whether it stands for the check of the chances, which comes before the draw that a depth can cut off
     */
    record Toss(Lot lot, List<Term> operands, boolean isTrial, SourceRange range) implements Term {
        public Toss asTrial() {
            return new Toss(lot, operands, true, range);
        }
    }

    /** An entry of a constant table. */
    record Entry(List<BigInteger> table, Sort sort, Term index, SourceRange range) implements Term {}

    record Absolute(Term operand, SourceRange range) implements Term {}

    /** Fails unless the condition holds. */
    record Check(Term condition, Failure failure, SourceRange range) implements Term {}

    /** The value of an index into one dimension; fails unless the index is within the length. */
    record Index(Term index, BigInteger length, SourceRange range) implements Term {}

    /** Evaluates a ratio once, and names its numerator and its positive denominator, which need not be coprime. */
    record Fraction(Ratio ratio, Binder numerator, Binder denominator, Term body, SourceRange range) implements Term {}

    record Assume(Term condition, SourceRange range) implements Term {}

    record Name(Binder binder, SourceRange range) implements Term {}

    record Element(Binder array, Term index, SourceRange range) implements Term {}

    record Not(Term operand, SourceRange range) implements Term {}

    record Binary(Operator operator, Term left, Term right, SourceRange range) implements Term {}

    /** At least one step; all but the last are commands. */
    record Sequence(List<Term> steps, SourceRange range) implements Term {}

    record If(Term guard, Term whenTrue, Term whenFalse, SourceRange range) implements Term {}

    record While(Term guard, Term body, SourceRange range) implements Term {}

    record Assign(Term target, Term value, SourceRange range) implements Term {}

    /** A local variable, or an array if it has a length: a literal, or the name of an unknown constant. */
    record New(Binder binder, @Nullable Term length, Term initial, Term body, SourceRange range) implements Term {}

    record Let(Binder binder, Term value, Term body, SourceRange range) implements Term {}

    record Lambda(Binder parameter, Term body, SourceRange range) implements Term {}

    record Apply(Term function, Term argument, SourceRange range) implements Term {}

    record MakeVariable(Term writer, Term reader, SourceRange range) implements Term {}

    /** The result of the whole term. Its parts are evaluated from left to right. */
    record Tuple(List<Term> parts, SourceRange range) implements Term {}
}
