package org.playcount.analysis.conditions;

import java.math.BigInteger;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.playcount.base.Threshold;
import org.playcount.base.Thresholds;
import org.playcount.base.numbers.Range;
import org.playcount.games.symbolic.Atom;
import org.playcount.games.symbolic.Choice;
import org.playcount.games.symbolic.Comparison;
import org.playcount.games.symbolic.Constraints;
import org.playcount.games.symbolic.Expression;
import org.playcount.games.symbolic.Formula;
import org.playcount.games.symbolic.Interval;
import org.playcount.games.symbolic.Junction;
import org.playcount.games.symbolic.Operation;
import org.playcount.games.symbolic.Sum;
import org.playcount.games.symbolic.Variable;
import org.playcount.games.term.Operator;
import org.playcount.games.term.Sort;

/** Splits conditions into cases that are each a step closer to a conjunction of linear constraints. */
public final class Linearisation {

    /** A nest of non-linear operations on at most so many bits is tried value by value. */
    private static final Threshold BITS_TRIED = new Threshold("BITS_TRIED", 0, 16);

    private static final int NODES_PER_OPERATION = 3;

    private Linearisation() {}

    /**
     * Nothing if all conjuncts are linear comparisons already.
     *
     * @param freshNumber a number that no symbol has
     */
    public static Optional<Stream<Case>> split(Constraints constraints, int freshNumber, Thresholds thresholds) {
        List<Formula> conjuncts = constraints.conjuncts();
        Optional<Atom> largest =
                conjuncts.stream().flatMap(Linearisation::nonLinearAtoms).max(Comparator.comparingInt(Atom::size));
        if (largest.isPresent()) {
            return Optional.of(narrowed(largest.get().variables(), constraints)
                    .orElseGet(() -> split(largest.get(), freshNumber, thresholds)));
        }
        return conjuncts.stream().filter(Junction.class::isInstance).findFirst().map(Linearisation::byFirstComparison);
    }

    /** Cases that get rid of an innermost non-linear part of the atom. */
    public static Stream<Case> split(Atom atom, int freshNumber, Thresholds thresholds) {
        // Each operation adds cases or a dimension, so a deep nest over few values is better tried value by value.
        if (Symbols.space(atom.variables()).bitLength()
                <= Math.min(thresholds.of(BITS_TRIED), atom.size() / NODES_PER_OPERATION)) {
            return byValue(atom.variables());
        }
        Atom innermost = innermost(atom);
        if (innermost instanceof Choice choice) {
            return Stream.of(
                    Case.replacing(choice, choice.whenTrue(), choice.condition()),
                    Case.replacing(
                            choice, choice.whenFalse(), choice.condition().negate()));
        }
        Operation operation = (Operation) innermost;
        if (operation.operator().divides() && operation.right().isConstant()) {
            return byQuotient(operation.left(), operation.right(), freshNumber);
        }
        boolean left = operation.right().isConstant()
                || (operation.operator() == Operator.TIMES
                        && values(operation.left()).compareTo(values(operation.right())) < 0);
        Sum operand = left ? operation.left() : operation.right();
        if (Symbols.space(operand.variables()).equals(values(operand))) {
            return byValue(operand.variables());
        }
        return each(operand.range().finite())
                .map(Sum::of)
                .map(value -> Case.replacing(
                        operation,
                        Operation.apply(
                                operation.operator(),
                                left ? value : operation.left(),
                                left ? operation.right() : value),
                        Comparison.equal(operand, value)));
    }

    /** The outermost atoms that are not variables. */
    public static Stream<Atom> nonLinearAtoms(Expression expression) {
        if (expression instanceof Atom atom) {
            return atom instanceof Variable ? Stream.empty() : Stream.of(atom);
        }
        return expression.parts().stream().flatMap(Linearisation::nonLinearAtoms);
    }

    private static Atom innermost(Atom outer) {
        Atom atom = outer;
        while (true) {
            Optional<Atom> inner =
                    atom.parts().stream().flatMap(Linearisation::nonLinearAtoms).findFirst();
            if (inner.isEmpty()) {
                return atom;
            }
            atom = inner.get();
        }
    }

    /** Moves the bounds on a symbol from the constraints into its range, where operations can use them. */
    private static Optional<Stream<Case>> narrowed(Set<Variable> symbols, Constraints constraints) {
        return symbols.stream()
                .filter(symbol -> !constraints.rangeOf(symbol).equals(symbol.range()))
                .findFirst()
                .map(symbol -> {
                    Variable narrower =
                            new Variable(symbol.number(), symbol.name(), symbol.sort(), constraints.rangeOf(symbol));
                    return Stream.of(
                            new Case(Map.of(symbol, Sum.of(narrower)), List.of(), List.of(symbol), List.of(narrower)));
                });
    }

    private static Stream<Case> byQuotient(Sum dividend, Sum divisor, int freshNumber) {
        Sum quotient = Operation.apply(Operator.DIVIDE, dividend, divisor);
        Sum remainder = Operation.apply(Operator.REMAINDER, dividend, divisor);
        Range dividends = dividend.range().finite();
        BigInteger by = divisor.constant();
        Variable symbol = new Variable(
                freshNumber,
                "Q",
                Sort.INT,
                Interval.of(
                        new Range(dividends.first().divide(by), dividends.last().divide(by))));
        Sum rest = dividend.minus(Sum.of(symbol).times(by));
        Map<Atom, Sum> replacements = new HashMap<>();
        Optional.ofNullable(quotient.asAtom())
                .filter(Operation.class::isInstance)
                .ifPresent(atom -> replacements.put(atom, Sum.of(symbol)));
        Optional.ofNullable(remainder.asAtom())
                .filter(Operation.class::isInstance)
                .ifPresent(atom -> replacements.put(atom, rest));
        Formula nonNegative = Comparison.atLeast(dividend, Sum.ZERO);
        // The remainder takes the dividend's sign.
        return Stream.of(true, false).map(positive -> {
            Sum size = positive ? rest : rest.negate();
            return new Case(
                    replacements,
                    List.of(
                            positive ? nonNegative : nonNegative.negate(),
                            Comparison.atLeast(size, Sum.ZERO),
                            Comparison.atLeast(size, divisor).negate()),
                    List.of(),
                    List.of(symbol));
        });
    }

    private static Stream<Case> byValue(Set<Variable> symbols) {
        Variable smallest = Collections.min(symbols, Comparator.comparing(Symbols::size));
        return each(smallest.range().finite()).map(value -> Case.fixing(smallest, value));
    }

    private static Stream<Case> byFirstComparison(Formula formula) {
        return formula instanceof Junction junction
                ? byFirstComparison(junction.operands().get(0))
                : Stream.of(Case.assuming(formula), Case.assuming(formula.negate()));
    }

    private static BigInteger values(Sum sum) {
        return sum.range().finite().size().min(Symbols.space(sum.variables()));
    }

    private static Stream<BigInteger> each(Range range) {
        return StreamSupport.stream(range.spliterator(), false);
    }
}
