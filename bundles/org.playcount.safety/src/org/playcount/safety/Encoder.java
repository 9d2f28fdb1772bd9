package org.playcount.safety;

import com.microsoft.z3.ArraySort;
import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import com.microsoft.z3.Expr;
import com.microsoft.z3.IntSort;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.playcount.games.symbolic.Atom;
import org.playcount.games.symbolic.Cells;
import org.playcount.games.symbolic.Choice;
import org.playcount.games.symbolic.Comparison;
import org.playcount.games.symbolic.Formula;
import org.playcount.games.symbolic.Interval;
import org.playcount.games.symbolic.Junction;
import org.playcount.games.symbolic.Lookup;
import org.playcount.games.symbolic.Operation;
import org.playcount.games.symbolic.Sum;
import org.playcount.games.symbolic.Value;
import org.playcount.games.symbolic.Variable;
import org.playcount.games.term.Operator;

/** Translates symbolic expressions into Z3's integers and arrays. Truth values stay 0 and 1. */
final class Encoder {
    private static final int MOST_FACTORS = 64;

    private final Context z3;
    private final boolean exact;
    private final Map<Atom, Expr<IntSort>> atoms = new HashMap<>();
    private final Set<Expr<?>> constants = new LinkedHashSet<>();
    private final List<BoolExpr> facts = new ArrayList<>();
    private boolean approximated;

    /** Unless it is exact, a non-linear term becomes a constant of which only its sign and size are known. */
    Encoder(Context z3, boolean exact) {
        this.z3 = z3;
        this.exact = exact;
    }

    List<Expr<?>> constants() {
        return List.copyOf(constants);
    }

    boolean hasApproximated() {
        return approximated;
    }

    /** What is known of the constants that were made since the last call. */
    BoolExpr takeFacts() {
        BoolExpr all = z3.mkAnd(facts.toArray(BoolExpr[]::new));
        facts.clear();
        return all;
    }

    BoolExpr formula(Formula formula) {
        if (formula instanceof Junction junction) {
            BoolExpr[] operands =
                    junction.operands().stream().map(this::formula).toArray(BoolExpr[]::new);
            return junction.isConjunction() ? z3.mkAnd(operands) : z3.mkOr(operands);
        }
        Comparison comparison = (Comparison) formula;
        Expr<IntSort> form = sum(comparison.form());
        Expr<IntSort> bound = number(comparison.bound());
        return switch (comparison.relation()) {
            case AT_LEAST -> z3.mkGe(form, bound);
            case AT_MOST -> z3.mkLe(form, bound);
            case EQUAL -> z3.mkEq(form, bound);
            case UNEQUAL -> z3.mkNot(z3.mkEq(form, bound));
        };
    }

    Expr<?> value(Value value) {
        return value instanceof Sum sum ? sum(sum) : cells((Cells) value);
    }

    BoolExpr equal(Value left, Value right) {
        return z3.mkEq(value(left), value(right));
    }

    Expr<IntSort> sum(Sum sum) {
        List<Expr<IntSort>> terms = new ArrayList<>();
        for (int i = 0; i < sum.atoms().size(); i++) {
            Expr<IntSort> atom = atom(sum.atoms().get(i));
            terms.add(sum.coefficientAt(i).equals(BigInteger.ONE) ? atom : times(number(sum.coefficientAt(i)), atom));
        }
        if (terms.isEmpty() || sum.constant().signum() != 0) {
            terms.add(number(sum.constant()));
        }
        return terms.stream().reduce(this::plus).orElseThrow();
    }

    Expr<IntSort> atom(Atom atom) {
        Expr<IntSort> known = atoms.get(atom);
        if (known == null) {
            known = translate(atom);
            atoms.put(atom, known);
        }
        return known;
    }

    private Expr<IntSort> translate(Atom atom) {
        if (atom instanceof Variable variable) {
            return constant(z3.mkIntConst(z3.mkSymbol("n" + variable.number())), atom.range());
        } else if (atom instanceof Choice choice) {
            return z3.mkITE(formula(choice.condition()), sum(choice.whenTrue()), sum(choice.whenFalse()));
        } else if (atom instanceof Lookup lookup) {
            return z3.mkSelect(array(lookup.array()), sum(lookup.index()));
        }
        Operation operation = (Operation) atom;
        Expr<IntSort> left = sum(operation.left());
        Expr<IntSort> right = sum(operation.right());
        if (operation.operator() == Operator.POWER) {
            return power(operation, left, right);
        } else if (operation.operator() == Operator.BIT_AND) {
            return and(operation, left, right);
        } else if (!exact && !operation.right().isConstant()) {
            approximated = true;
            Expr<IntSort> result = constant(z3.mkFreshConst("r", z3.getIntSort()), atom.range());
            facts.addAll(new Estimates(z3).of(operation.operator(), left, right, result));
            return result;
        } else if (operation.operator() == Operator.TIMES) {
            return times(left, right);
        }
        // SMT-LIB rounds so that the remainder is never negative, which is the language's way only for such dividends.
        UnaryOperator<Expr<IntSort>> divided = dividend ->
                operation.operator() == Operator.DIVIDE ? z3.mkDiv(dividend, right) : z3.mkMod(dividend, right);
        Expr<IntSort> zero = number(BigInteger.ZERO);
        Expr<IntSort> truncated = operation.left().range().isAtLeast(BigInteger.ZERO)
                ? divided.apply(left)
                : z3.mkITE(
                        z3.mkGe(left, zero),
                        divided.apply(left),
                        z3.mkUnaryMinus(divided.apply(z3.mkUnaryMinus(left))));
        return operation.right().isConstant() ? truncated : z3.mkITE(z3.mkEq(right, zero), zero, truncated);
    }

    /** Z3 has no powers of integers. Small exponents are spelt out, and of other powers only the sign and size are known. */
    private Expr<IntSort> power(Operation power, Expr<IntSort> base, Expr<IntSort> exponent) {
        boolean isLinear = power.left().isConstant();
        approximated = true;
        Expr<IntSort> result = constant(z3.mkFreshConst("r", z3.getIntSort()), power.range());
        facts.addAll(new Estimates(z3).ofPower(base, exponent, result));
        Expr<IntSort> product = number(BigInteger.ONE);
        for (int factors = 0; factors <= MOST_FACTORS && (exact || isLinear); factors++) {
            BigInteger count = BigInteger.valueOf(factors);
            if (power.right().range().contains(count)) {
                facts.add(z3.mkImplies(z3.mkEq(exponent, number(count)), z3.mkEq(result, product)));
            }
            product = times(product, base);
        }
        return result;
    }

    /** Z3 has no bit operations on integers. Bounds are known of the result, and an exact encoding spells its low bits out. */
    private Expr<IntSort> and(Operation and, Expr<IntSort> left, Expr<IntSort> right) {
        approximated = true;
        Expr<IntSort> result = constant(z3.mkFreshConst("r", z3.getIntSort()), and.range());
        facts.addAll(new Estimates(z3).ofAnd(left, right, result));
        if (exact) {
            facts.addAll(new Estimates(z3).ofLowBitsOfAnd(left, right, result));
        }
        return result;
    }

    private Expr<IntSort> constant(Expr<IntSort> constant, Interval range) {
        constants.add(constant);
        Optional.ofNullable(range.least()).ifPresent(least -> facts.add(z3.mkGe(constant, number(least))));
        Optional.ofNullable(range.greatest()).ifPresent(greatest -> facts.add(z3.mkLe(constant, number(greatest))));
        return constant;
    }

    private Expr<ArraySort<IntSort, IntSort>> cells(Cells cells) {
        Expr<ArraySort<IntSort, IntSort>> array = cells.base() instanceof Variable register
                ? array(register)
                : z3.mkConstArray(z3.getIntSort(), sum((Sum) cells.base()));
        for (Cells.Write write : cells.writes()) {
            array = z3.mkStore(array, sum(write.index()), sum(write.value()));
        }
        return array;
    }

    private Expr<ArraySort<IntSort, IntSort>> array(Variable register) {
        Expr<ArraySort<IntSort, IntSort>> array =
                z3.mkArrayConst("a" + register.number(), z3.getIntSort(), z3.getIntSort());
        constants.add(array);
        return array;
    }

    @SuppressWarnings("unchecked") // Z3 takes the operands as generic varargs.
    private Expr<IntSort> plus(Expr<IntSort> left, Expr<IntSort> right) {
        return z3.mkAdd(left, right);
    }

    @SuppressWarnings("unchecked")
    private Expr<IntSort> times(Expr<IntSort> left, Expr<IntSort> right) {
        return z3.mkMul(left, right);
    }

    private Expr<IntSort> number(BigInteger value) {
        return z3.mkInt(value.toString());
    }
}
