package org.playcount.games.construction;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.playcount.base.SelfCheck;
import org.playcount.base.numbers.Integers;
import org.playcount.base.numbers.Rational;
import org.playcount.games.automaton.DrawDistribution.Bernoulli;
import org.playcount.games.automaton.Move;
import org.playcount.games.automaton.Step;
import org.playcount.games.flow.FlowGraph;
import org.playcount.games.symbolic.Choice;
import org.playcount.games.symbolic.Comparison;
import org.playcount.games.symbolic.Expression;
import org.playcount.games.symbolic.Operation;
import org.playcount.games.symbolic.Sum;
import org.playcount.games.symbolic.Variable;
import org.playcount.games.term.Failure;
import org.playcount.games.term.Operator;
import org.playcount.games.term.Ratio;
import org.playcount.games.term.Sort;
import org.playcount.games.term.SourceRange;
import org.playcount.games.term.Term;

/** Inlines a chance as a numerator and a denominator, so that registers only ever hold integers. */
record RatioInliner(
        Inliner inliner,
        Denotation.Scope scope,
        FlowGraph graph,
        Registers registers,
        Assignments assignments,
        CopyCat copyCat) {
    /**
     * Emits the ratio's evaluation. The fraction is valid at the cursor, until one of its registers is next written.
     */
    Bernoulli evaluate(Ratio ratio) {
        if (ratio instanceof Ratio.Literal literal) {
            return new Bernoulli(
                    Sum.of(literal.value().numerator()), Sum.of(literal.value().denominator()));
        } else if (ratio instanceof Ratio.Whole whole) {
            return new Bernoulli(inliner.evaluate(whole.value(), scope).value(), Sum.ONE);
        } else if (ratio instanceof Ratio.Entry entry) {
            BigInteger common =
                    entry.table().stream().map(Rational::denominator).reduce(BigInteger.ONE, Integers::lcm);
            List<BigInteger> numerators = entry.table().stream()
                    .map(value -> value.times(Rational.of(common)).numerator())
                    .toList();
            return new Bernoulli(
                    inliner.evaluate(new Term.Entry(numerators, Sort.INT, entry.index(), entry.range()), scope)
                            .value(),
                    Sum.of(common));
        } else if (ratio instanceof Ratio.Absolute absolute) {
            Bernoulli value = evaluate(absolute.operand());
            return new Bernoulli(Operation.absolute(value.numerator()), Operation.absolute(value.denominator()));
        } else if (ratio instanceof Ratio.Power power) {
            return combine(
                    power.base(),
                    () -> inliner.evaluate(power.exponent(), scope).value(),
                    power.range(),
                    (base, exponent) -> {
                        copyCat.check(Comparison.atLeast(exponent, Sum.ZERO), Failure.EXPONENT, power.range());
                        return new Bernoulli(
                                Operation.apply(Operator.POWER, base.numerator(), exponent),
                                Operation.apply(Operator.POWER, base.denominator(), exponent));
                    });
        } else if (ratio instanceof Ratio.Binary binary) {
            return combine(
                    binary.left(),
                    () -> evaluate(binary.right()),
                    binary.range(),
                    (left, right) -> operate(binary, left, right));
        } else if (ratio instanceof Ratio.If conditional) {
            return choose(conditional);
        }
        throw SelfCheck.unhandled(ratio);
    }

    /** Emits the fraction's ratio, and then the work in a scope that has the numerator and the denominator. */
    Move.Given bind(Term.Fraction fraction, Function<Denotation.Scope, Move.Given> work) {
        Bernoulli value = evaluate(fraction.ratio());
        Sum numerator = Choice.of(
                Comparison.atLeast(value.denominator(), Sum.ZERO),
                value.numerator(),
                value.numerator().negate());
        List<Variable> copies = new ArrayList<>();
        Denotation.Scope inner = registers.holding(
                Expression.variablesOf(value.operands()),
                () -> scope.with(fraction.numerator(), copy(numerator, copies, fraction.range()))
                        .with(
                                fraction.denominator(),
                                copy(Operation.absolute(value.denominator()), copies, fraction.range())));
        return registers.holding(copies, () -> work.apply(inner));
    }

    /** A constant needs no register. Any other value gets one, which joins the copies. */
    private Denotation copy(Sum value, List<Variable> copies, SourceRange range) {
        if (value.isConstant()) {
            return new Denotation.Known(new Move.Given(value, Sort.INT));
        }
        Variable register = registers.holding(List.copyOf(copies), () -> registers.temporary(Sort.INT));
        assignments.assign(register, value, range);
        copies.add(register);
        return new Denotation.Known(new Move.Given(Sum.of(register), Sort.INT));
    }

    private <T> Bernoulli combine(
            Ratio first, Supplier<T> second, SourceRange range, BiFunction<Bernoulli, T, Bernoulli> operation) {
        Bernoulli left = evaluate(first);
        // The numerator's copy may not land in a register that the denominator reads, nor the other way round.
        Assignments.Kept<Assignments.Kept<T>> kept = registers.holding(
                Expression.variablesOf(left.operands()),
                () -> assignments.keeping(
                        new Move.Given(left.numerator(), Sort.INT),
                        range,
                        () -> assignments.keeping(new Move.Given(left.denominator(), Sort.INT), range, second)));
        return operation.apply(
                new Bernoulli(kept.operand(), kept.later().operand()),
                kept.later().later());
    }

    private Bernoulli operate(Ratio.Binary binary, Bernoulli left, Bernoulli right) {
        Sum common = times(left.denominator(), right.denominator());
        Sum first = times(left.numerator(), right.denominator());
        Sum second = times(right.numerator(), left.denominator());
        return switch (binary.operator()) {
            case TIMES -> new Bernoulli(times(left.numerator(), right.numerator()), common);
            case DIVIDE -> {
                copyCat.check(Comparison.equal(right.numerator(), Sum.ZERO).negate(), Failure.DIVISION, binary.range());
                yield new Bernoulli(first, second);
            }
            // Over a negative denominator the order of the numerators turns round.
            case MIN, MAX ->
                new Bernoulli(
                        Choice.of(
                                Comparison.atLeast(common, Sum.ZERO),
                                Operation.apply(binary.operator(), first, second),
                                Operation.apply(binary.operator(), first.negate(), second.negate())
                                        .negate()),
                        common);
            case PLUS, MINUS -> new Bernoulli(Operation.apply(binary.operator(), first, second), common);
            default -> throw SelfCheck.unhandled(binary.operator());
        };
    }

    private Bernoulli choose(Ratio.If conditional) {
        Inliner.Fork fork = inliner.decide(conditional.guard(), scope, Step.Decision.IF);
        Variable numerator = registers.temporary(Sort.INT);
        Variable denominator = registers.holding(List.of(numerator), () -> registers.temporary(Sort.INT));
        BiFunction<FlowGraph.Node, Ratio, FlowGraph.Node> branch = (start, ratio) -> {
            graph.cursor = start;
            Bernoulli value = registers.holding(List.of(numerator, denominator), () -> evaluate(ratio));
            assignments.assign(numerator, value.numerator(), conditional.range());
            assignments.assign(denominator, value.denominator(), conditional.range());
            return graph.cursor;
        };
        graph.join(
                branch.apply(fork.whenTrue(), conditional.whenTrue()),
                branch.apply(fork.whenFalse(), conditional.whenFalse()));
        return new Bernoulli(Sum.of(numerator), Sum.of(denominator));
    }

    private static Sum times(Sum left, Sum right) {
        return Operation.apply(Operator.TIMES, left, right);
    }
}
