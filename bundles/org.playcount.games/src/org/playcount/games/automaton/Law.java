package org.playcount.games.automaton;

import java.math.BigInteger;
import java.util.List;
import org.playcount.base.numbers.Range;
import org.playcount.base.numbers.Rational;
import org.playcount.games.symbolic.Comparison;
import org.playcount.games.symbolic.Formula;
import org.playcount.games.symbolic.Junction;
import org.playcount.games.symbolic.Printer;
import org.playcount.games.symbolic.Substitution;
import org.playcount.games.symbolic.Sum;
import org.playcount.games.term.Profile;

/** How a draw is distributed, where that depends on the run. A check before the draw has made sure that it is valid. */
public sealed interface Law {
    List<Sum> operands();

    Law substitute(Substitution substitution);

    /** Whether it is a distribution at all. */
    Formula isValid();

    /** Likewise, if its operands have these values. */
    boolean isValidAt(List<BigInteger> values);

    /** Whether a value has a positive chance, given that the law is valid. */
    Formula admits(Sum value);

    /** The input as it is for a valid law whose operands have these values. */
    Input fix(Input input, List<BigInteger> values);

    /** What stands in brackets after the name of the draw. */
    String text(Printer printer);

    /** Each integer between two ends, inclusive, is equally likely. */
    record Between(Sum first, Sum last) implements Law {
        @Override
        public List<Sum> operands() {
            return List.of(first, last);
        }

        @Override
        public Law substitute(Substitution substitution) {
            return new Between(substitution.apply(first), substitution.apply(last));
        }

        @Override
        public Formula isValid() {
            return Comparison.atLeast(last, first);
        }

        @Override
        public boolean isValidAt(List<BigInteger> values) {
            return new Between(Sum.of(values.get(0)), Sum.of(values.get(1)))
                    .isValid()
                    .isTrue();
        }

        @Override
        public Formula admits(Sum value) {
            return Junction.all(List.of(Comparison.atLeast(value, first), Comparison.atLeast(last, value)));
        }

        @Override
        public Input fix(Input input, List<BigInteger> values) {
            return input.over(new Range(values.get(0), values.get(1)), Profile.UNIFORM);
        }

        @Override
        public String text(Printer printer) {
            return printer.print(first) + ", " + printer.print(last);
        }
    }

    /** The chance of true. The denominator is not zero, but may be negative. */
    record Chance(Sum numerator, Sum denominator) implements Law {
        @Override
        public List<Sum> operands() {
            return List.of(numerator, denominator);
        }

        @Override
        public Law substitute(Substitution substitution) {
            return new Chance(substitution.apply(numerator), substitution.apply(denominator));
        }

        @Override
        public Formula isValid() {
            return Junction.any(
                    List.of(isProper(numerator, denominator), isProper(numerator.negate(), denominator.negate())));
        }

        @Override
        public boolean isValidAt(List<BigInteger> values) {
            return new Chance(Sum.of(values.get(0)), Sum.of(values.get(1)))
                    .isValid()
                    .isTrue();
        }

        private static Formula isProper(Sum part, Sum whole) {
            return Junction.all(List.of(Comparison.atLeast(whole, Sum.ONE), new Between(Sum.ZERO, whole).admits(part)));
        }

        @Override
        public Formula admits(Sum value) {
            return Junction.all(List.of(
                    Junction.any(List.of(
                            value.isTrue().negate(),
                            Comparison.equal(numerator, Sum.ZERO).negate())),
                    Junction.any(List.of(
                            value.isTrue(),
                            Comparison.equal(numerator, denominator).negate()))));
        }

        @Override
        public Input fix(Input input, List<BigInteger> values) {
            return input.over(Range.of(0, 1), Profile.ofChance(Rational.of(values.get(0), values.get(1))));
        }

        @Override
        public String text(Printer printer) {
            return denominator.equals(Sum.ONE)
                    ? printer.print(numerator)
                    : printer.operand(numerator) + " / " + printer.operand(denominator);
        }
    }
}
