package org.playcount.analysis.conditions;

import java.math.BigInteger;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import org.playcount.base.numbers.Integers;
import org.playcount.counting.Constraint;
import org.playcount.counting.ConstraintSystem;
import org.playcount.counting.LinearForm;
import org.playcount.games.symbolic.Comparison;
import org.playcount.games.symbolic.Formula;
import org.playcount.games.symbolic.Sum;
import org.playcount.games.symbolic.Variable;

/** Translates symbols, which are variables with finite ranges, and their comparisons for the model counters. */
public final class Symbols {
    private Symbols() {}

    public static BigInteger size(Variable symbol) {
        return symbol.range().finite().size();
    }

    /** How many assignments the symbols have. */
    public static BigInteger space(Collection<Variable> symbols) {
        return Integers.product(symbols.stream().map(Symbols::size));
    }

    /** A number that none of the symbols has. */
    public static int freshNumber(Collection<Variable> symbols) {
        return symbols.stream().mapToInt(Variable::number).max().orElse(-1) + 1;
    }

    /** For comparisons whose atoms are all variables. */
    public static ConstraintSystem system(List<Formula> comparisons, Collection<Variable> symbols) {
        return new ConstraintSystem(
                symbols.stream()
                        .collect(Collectors.toMap(
                                Variable::number, symbol -> symbol.range().finite())),
                comparisons.stream()
                        .map(Comparison.class::cast)
                        .map(Symbols::constraint)
                        .toList());
    }

    /** For a sum whose atoms are all variables. */
    public static LinearForm linear(Sum sum) {
        LinearForm form = LinearForm.constant(sum.constant());
        for (int i = 0; i < sum.atoms().size(); i++) {
            form = form.plus(LinearForm.variable(((Variable) sum.atoms().get(i)).number())
                    .times(sum.coefficientAt(i)));
        }
        return form;
    }

    /** For a comparison whose atoms are all variables. */
    public static Constraint constraint(Comparison comparison) {
        LinearForm excess = linear(comparison.form()).plus(comparison.bound().negate());
        return switch (comparison.relation()) {
            case AT_LEAST -> Constraint.nonNegative(excess);
            case AT_MOST -> Constraint.nonNegative(excess.negate());
            case EQUAL -> Constraint.zero(excess);
            case UNEQUAL -> Constraint.nonZero(excess);
        };
    }
}
