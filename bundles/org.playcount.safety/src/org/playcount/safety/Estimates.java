package org.playcount.safety;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import com.microsoft.z3.Expr;
import com.microsoft.z3.IntSort;
import java.util.List;
import java.util.stream.IntStream;
import org.playcount.games.term.Operator;

/** Linear facts on the result of a non-linear operation, for the Horn-clause engine, which takes no others. */
record Estimates(Context z3) {
    private static final int LOW_BITS = 8;

    List<BoolExpr> of(Operator operator, Expr<IntSort> left, Expr<IntSort> right, Expr<IntSort> result) {
        BoolExpr neitherZero = z3.mkAnd(z3.mkNot(isZero(left)), z3.mkNot(isZero(right)));
        BoolExpr signed = z3.mkOr(
                isZero(result),
                z3.mkEq(
                        isNegative(result),
                        operator == Operator.REMAINDER
                                ? isNegative(left)
                                : z3.mkXor(isNegative(left), isNegative(right))));
        BoolExpr noLarger = z3.mkLe(size(result), size(left));
        BoolExpr sized =
                switch (operator) {
                    case TIMES -> z3.mkAnd(z3.mkGe(size(result), size(left)), z3.mkGe(size(result), size(right)));
                    case DIVIDE -> noLarger;
                    default -> z3.mkAnd(noLarger, z3.mkLt(size(result), size(right)));
                };
        return List.of(signed, z3.mkOr(neitherZero, isZero(result)), z3.mkImplies(neitherZero, sized));
    }

    List<BoolExpr> ofPower(Expr<IntSort> base, Expr<IntSort> exponent, Expr<IntSort> result) {
        BoolExpr hasFactors = z3.mkGt(exponent, z3.mkInt(0));
        BoolExpr isOdd = z3.mkNot(isZero(z3.mkMod(exponent, z3.mkInt(2))));
        return List.of(
                z3.mkOr(hasFactors, z3.mkEq(result, z3.mkInt(1))),
                z3.mkImplies(
                        hasFactors,
                        z3.mkAnd(
                                z3.mkEq(isNegative(result), z3.mkAnd(isNegative(base), isOdd)),
                                z3.mkGe(size(result), size(base)),
                                (BoolExpr) z3.mkITE(
                                        z3.mkLe(size(base), z3.mkInt(1)),
                                        z3.mkEq(size(result), size(base)),
                                        z3.mkGt(size(result), exponent)))));
    }

    private BoolExpr isZero(Expr<IntSort> number) {
        return z3.mkEq(number, z3.mkInt(0));
    }

    private BoolExpr isNegative(Expr<IntSort> number) {
        return z3.mkLt(number, z3.mkInt(0));
    }

    private Expr<IntSort> size(Expr<IntSort> number) {
        return z3.mkITE(isNegative(number), z3.mkUnaryMinus(number), number);
    }

    /** Bounds of a bitwise and, by the signs of its operands. */
    List<BoolExpr> ofAnd(Expr<IntSort> left, Expr<IntSort> right, Expr<IntSort> result) {
        Expr<IntSort> zero = z3.mkInt(0);
        return List.of(
                z3.mkImplies(z3.mkGe(left, zero), z3.mkAnd(z3.mkGe(result, zero), z3.mkLe(result, left))),
                z3.mkImplies(z3.mkGe(right, zero), z3.mkAnd(z3.mkGe(result, zero), z3.mkLe(result, right))),
                z3.mkImplies(
                        z3.mkAnd(z3.mkLt(left, zero), z3.mkLt(right, zero)),
                        z3.mkAnd(
                                z3.mkLe(result, left),
                                z3.mkLe(result, right),
                                z3.mkGt(result, z3.mkAdd(left, right)))));
    }

    /** With the bounds, these fix a bitwise and of operands that have no other bits. */
    List<BoolExpr> ofLowBitsOfAnd(Expr<IntSort> left, Expr<IntSort> right, Expr<IntSort> result) {
        return IntStream.range(0, LOW_BITS)
                .mapToObj(bit -> z3.mkEq(isSet(result, bit), z3.mkAnd(isSet(left, bit), isSet(right, bit))))
                .toList();
    }

    private BoolExpr isSet(Expr<IntSort> value, int bit) {
        return z3.mkGe(z3.mkMod(value, z3.mkInt(2 << bit)), z3.mkInt(1 << bit));
    }
}
