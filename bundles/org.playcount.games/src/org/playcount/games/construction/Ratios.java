package org.playcount.games.construction;

import java.math.BigInteger;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.playcount.base.numbers.Integers;
import org.playcount.base.numbers.Rational;
import org.playcount.games.automaton.Law;
import org.playcount.games.automaton.Move;
import org.playcount.games.automaton.Step;
import org.playcount.games.flow.FlowGraph;
import org.playcount.games.symbolic.Choice;
import org.playcount.games.symbolic.Comparison;
import org.playcount.games.symbolic.Expression;
import org.playcount.games.symbolic.Operation;
import org.playcount.games.symbolic.Sum;
import org.playcount.games.symbolic.Variable;
import org.playcount.games.term.Operator;
import org.playcount.games.term.Ratio;
import org.playcount.games.term.Sort;
import org.playcount.games.term.SourceRange;
import org.playcount.games.term.Term;

/** Inlines a chance as a numerator and a denominator, so that registers only ever hold integers. */
record Ratios(
        Inliner inliner,
        Meaning.Scope scope,
        FlowGraph graph,
        Registers registers,
        Assignments assignments,
        Dialogue dialogue) {
    /** Valid at the cursor, as the inliner's values are. */
    Law.Chance evaluate(Ratio ratio) {
        if (ratio instanceof Ratio.Literal literal) {
            return new Law.Chance(
                    Sum.of(literal.value().numerator()), Sum.of(literal.value().denominator()));
        } else if (ratio instanceof Ratio.Whole whole) {
            return new Law.Chance(inliner.evaluate(whole.value(), scope).value(), Sum.ONE);
        } else if (ratio instanceof Ratio.Entry entry) {
            BigInteger common =
                    entry.table().stream().map(Rational::denominator).reduce(BigInteger.ONE, Integers::lcm);
            List<BigInteger> numerators = entry.table().stream()
                    .map(value -> value.times(Rational.of(common)).numerator())
                    .toList();
            return new Law.Chance(
                    inliner.evaluate(new Term.Entry(numerators, Sort.INT, entry.index(), entry.range()), scope)
                            .value(),
                    Sum.of(common));
        } else if (ratio instanceof Ratio.Absolute absolute) {
            Law.Chance value = evaluate(absolute.operand());
            return new Law.Chance(Operation.absolute(value.numerator()), Operation.absolute(value.denominator()));
        } else if (ratio instanceof Ratio.Power power) {
            return combine(
                    power.base(),
                    () -> inliner.evaluate(power.exponent(), scope).value(),
                    power.range(),
                    (base, exponent) -> {
                        dialogue.check(Comparison.atLeast(exponent, Sum.ZERO), Step.Failure.EXPONENT, power.range());
                        return new Law.Chance(
                                Operation.apply(Operator.POWER, base.numerator(), exponent),
                                Operation.apply(Operator.POWER, base.denominator(), exponent));
                    });
        } else if (ratio instanceof Ratio.Binary binary) {
            return combine(
                    binary.left(),
                    () -> evaluate(binary.right()),
                    binary.range(),
                    (left, right) -> operate(binary, left, right));
        }
        return choose((Ratio.If) ratio);
    }

    private <T> Law.Chance combine(
            Ratio first, Supplier<T> second, SourceRange range, BiFunction<Law.Chance, T, Law.Chance> operation) {
        Law.Chance left = evaluate(first);
        // Neither part's copy may land in a register that the other reads.
        Assignments.Kept<Assignments.Kept<T>> kept = registers.holding(
                Expression.variablesOf(left.operands()),
                () -> assignments.keeping(
                        new Move.Given(left.numerator(), Sort.INT),
                        range,
                        () -> assignments.keeping(new Move.Given(left.denominator(), Sort.INT), range, second)));
        return operation.apply(
                new Law.Chance(kept.operand(), kept.later().operand()),
                kept.later().later());
    }

    private Law.Chance operate(Ratio.Binary binary, Law.Chance left, Law.Chance right) {
        Sum common = times(left.denominator(), right.denominator());
        Sum first = times(left.numerator(), right.denominator());
        Sum second = times(right.numerator(), left.denominator());
        return switch (binary.operator()) {
            case TIMES -> new Law.Chance(times(left.numerator(), right.numerator()), common);
            case DIVIDE -> {
                dialogue.check(
                        Comparison.equal(right.numerator(), Sum.ZERO).negate(), Step.Failure.DIVISION, binary.range());
                yield new Law.Chance(first, second);
            }
            // Over a negative denominator the order of the numerators turns round.
            case MIN, MAX ->
                new Law.Chance(
                        Choice.of(
                                Comparison.atLeast(common, Sum.ZERO),
                                Operation.apply(binary.operator(), first, second),
                                Operation.apply(binary.operator(), first.negate(), second.negate())
                                        .negate()),
                        common);
            default -> new Law.Chance(Operation.apply(binary.operator(), first, second), common);
        };
    }

    private Law.Chance choose(Ratio.If conditional) {
        Inliner.Fork fork = inliner.decide(conditional.guard(), scope, Step.Decision.IF);
        Variable numerator = registers.temporary(Sort.INT);
        Variable denominator = registers.holding(List.of(numerator), () -> registers.temporary(Sort.INT));
        BiFunction<FlowGraph.Node, Ratio, FlowGraph.Node> branch = (start, ratio) -> {
            graph.cursor = start;
            Law.Chance value = registers.holding(List.of(numerator, denominator), () -> evaluate(ratio));
            assignments.assign(numerator, value.numerator(), conditional.range());
            assignments.assign(denominator, value.denominator(), conditional.range());
            return graph.cursor;
        };
        graph.join(
                branch.apply(fork.whenTrue(), conditional.whenTrue()),
                branch.apply(fork.whenFalse(), conditional.whenFalse()));
        return new Law.Chance(Sum.of(numerator), Sum.of(denominator));
    }

    private static Sum times(Sum left, Sum right) {
        return Operation.apply(Operator.TIMES, left, right);
    }
}
