package org.playcount.games.automaton;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.playcount.base.Budget;
import org.playcount.base.SelfCheck;
import org.playcount.base.numbers.Range;
import org.playcount.base.numbers.Rational;
import org.playcount.games.symbolic.Comparison;
import org.playcount.games.symbolic.Formula;
import org.playcount.games.symbolic.Junction;
import org.playcount.games.symbolic.Printer;
import org.playcount.games.symbolic.Substitution;
import org.playcount.games.symbolic.Sum;
import org.playcount.games.term.Lot;
import org.playcount.games.term.Profile;

/**
 * The distribution of a built-in draw, with parameters that are expressions over registers: the operands. A check
 * before the draw makes sure that the operands are valid.
 */
public sealed interface DrawDistribution {
    List<Sum> operands();

    DrawDistribution substitute(Substitution substitution);

    /** The condition under which the operands define a distribution. */
    Formula isValid();

    /** Whether these values of the operands define a distribution. */
    boolean isValidAt(List<BigInteger> values);

    /** The condition under which a value has a positive probability, given valid operands. */
    Formula admits(Sum value);

    /** The input with the domain and profile that these valid values of the operands give. */
    Input fix(Input input, List<BigInteger> values);

    /** What stands in brackets after the name of the draw. */
    String text(Printer printer);

    /** Each integer between two ends, inclusive, is equally likely. */
    record Uniform(Sum first, Sum last) implements DrawDistribution {
        @Override
        public List<Sum> operands() {
            return List.of(first, last);
        }

        @Override
        public DrawDistribution substitute(Substitution substitution) {
            return new Uniform(substitution.apply(first), substitution.apply(last));
        }

        @Override
        public Formula isValid() {
            return Comparison.atLeast(last, first);
        }

        @Override
        public boolean isValidAt(List<BigInteger> values) {
            return new Uniform(Sum.of(values.get(0)), Sum.of(values.get(1)))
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

    /** True with probability numerator / denominator. The denominator is not zero, but may be negative. */
    record Bernoulli(Sum numerator, Sum denominator) implements DrawDistribution {
        @Override
        public List<Sum> operands() {
            return List.of(numerator, denominator);
        }

        @Override
        public DrawDistribution substitute(Substitution substitution) {
            return new Bernoulli(substitution.apply(numerator), substitution.apply(denominator));
        }

        @Override
        public Formula isValid() {
            return Junction.any(
                    List.of(isProper(numerator, denominator), isProper(numerator.negate(), denominator.negate())));
        }

        @Override
        public boolean isValidAt(List<BigInteger> values) {
            return new Bernoulli(Sum.of(values.get(0)), Sum.of(values.get(1)))
                    .isValid()
                    .isTrue();
        }

        private static Formula isProper(Sum part, Sum whole) {
            return Junction.all(List.of(Comparison.atLeast(whole, Sum.ONE), new Uniform(Sum.ZERO, whole).admits(part)));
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

    /**
     * The sum of some independent draws. Only a pass makes this, so no play has it.
     *
     * @param count not negative
     * @param weights of the values 0, 1, … of one draw; coprime, and neither the first nor the last is 0
     */
    record Convolution(Sum count, List<BigInteger> weights) implements DrawDistribution {
        @Override
        public List<Sum> operands() {
            return List.of(count);
        }

        @Override
        public DrawDistribution substitute(Substitution substitution) {
            return new Convolution(substitution.apply(count), weights);
        }

        @Override
        public Formula isValid() {
            return Comparison.atLeast(count, Sum.ZERO);
        }

        @Override
        public boolean isValidAt(List<BigInteger> values) {
            return values.get(0).signum() >= 0;
        }

        @Override
        public Formula admits(Sum value) {
            throw SelfCheck.unhandled(this);
        }

        public Sum greatest() {
            return count.times(BigInteger.valueOf(weights.size() - 1L));
        }

        /** The weights are the coefficients of a polynomial's power, which J. C. P. Miller's recurrence gives one by one. */
        @Override
        public Input fix(Input input, List<BigInteger> values) {
            int draws = values.get(0).intValueExact();
            List<BigInteger> power = new ArrayList<>(List.of(weights.get(0).pow(draws)));
            for (int k = 1; k <= draws * (weights.size() - 1); k++) {
                Budget.pollGoverning();
                BigInteger sum = BigInteger.ZERO;
                for (int j = 1; j <= Math.min(k, weights.size() - 1); j++) {
                    sum = sum.add(power.get(k - j)
                            .multiply(weights.get(j).multiply(BigInteger.valueOf(j * (draws + 1L) - k))));
                }
                power.add(sum.divide(weights.get(0).multiply(BigInteger.valueOf(k))));
            }
            List<Profile.Band> bands = IntStream.range(0, power.size())
                    .filter(k -> power.get(k).signum() > 0)
                    .mapToObj(k -> new Profile.Band(Range.of(k, k), power.get(k)))
                    .toList();
            return input.over(Range.of(0, power.size() - 1L), new Profile(bands, false));
        }

        @Override
        public String text(Printer printer) {
            return printer.print(count);
        }
    }

    /** The ways of a lot, whose chances only a parametric model knows. It may also give the number of ways, which stands for a failure. */
    record Toss(Lot lot, List<Sum> operands) implements DrawDistribution {
        @Override
        public DrawDistribution substitute(Substitution substitution) {
            return new Toss(lot, operands.stream().map(substitution::apply).toList());
        }

        @Override
        public Formula isValid() {
            return Formula.of(true);
        }

        @Override
        public boolean isValidAt(List<BigInteger> values) {
            return true;
        }

        @Override
        public Formula admits(Sum value) {
            throw SelfCheck.unhandled(this);
        }

        @Override
        public Input fix(Input input, List<BigInteger> values) {
            throw SelfCheck.unhandled(this);
        }

        @Override
        public String text(Printer printer) {
            return operands.stream().map(printer::print).collect(Collectors.joining(", "));
        }
    }
}
