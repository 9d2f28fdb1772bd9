package org.playcount.analysis.machine;

import java.math.BigInteger;
import java.util.List;
import org.playcount.games.symbolic.Atom;
import org.playcount.games.symbolic.Choice;
import org.playcount.games.symbolic.Comparison;
import org.playcount.games.symbolic.Formula;
import org.playcount.games.symbolic.Junction;
import org.playcount.games.symbolic.Lookup;
import org.playcount.games.symbolic.Operation;
import org.playcount.games.symbolic.Sum;
import org.playcount.games.symbolic.Variable;

/** Writes the instructions that evaluate numbers and conditions. */
record ExpressionCompiler(Code code) {
    /** Goes on at one of the labels. */
    void decide(Formula formula, int whenTrue, int whenFalse) {
        if (formula instanceof Junction junction) {
            List<Formula> operands = junction.operands();
            if (operands.isEmpty()) {
                code.jump(junction.isConjunction() ? whenTrue : whenFalse);
                return;
            }
            for (Formula operand : operands.subList(0, operands.size() - 1)) {
                int next = code.newLabel();
                decide(
                        operand,
                        junction.isConjunction() ? next : whenTrue,
                        junction.isConjunction() ? whenFalse : next);
                code.place(next);
            }
            decide(operands.get(operands.size() - 1), whenTrue, whenFalse);
            return;
        }
        Comparison comparison = (Comparison) formula;
        int form = slotOf(comparison.form());
        int bound = code.slotOf(comparison.bound());
        switch (comparison.relation()) {
            case AT_LEAST -> code.emit(Code.IF_LESS, form, bound, whenFalse, whenTrue);
            case AT_MOST -> code.emit(Code.IF_LESS, bound, form, whenFalse, whenTrue);
            case EQUAL -> code.emit(Code.IF_EQUAL, form, bound, whenTrue, whenFalse);
            case UNEQUAL -> code.emit(Code.IF_EQUAL, form, bound, whenFalse, whenTrue);
        }
    }

    /** A slot that then holds the value. */
    int slotOf(Sum sum) {
        if (sum.isConstant()) {
            return code.slotOf(sum.constant());
        } else if (sum.asAtom() instanceof Variable register) {
            return code.slotOf(register);
        }
        int slot = code.newSlot();
        evaluate(sum, slot);
        return slot;
    }

    /** The target is written last, so the value may read it. */
    void evaluate(Sum sum, int target) {
        Atom only = sum.asAtom();
        if (only != null) {
            evaluate(only, target);
            return;
        } else if (sum.isConstant()) {
            code.emit(Code.COPY, target, slotOf(sum));
            return;
        }
        boolean startsWithAtom =
                sum.constant().signum() == 0 && sum.coefficientAt(0).equals(BigInteger.ONE);
        int total = startsWithAtom ? slotOf(Sum.of(sum.atoms().get(0))) : code.slotOf(sum.constant());
        for (int i = startsWithAtom ? 1 : 0; i < sum.atoms().size(); i++) {
            int term = slotOf(Sum.of(sum.atoms().get(i)));
            BigInteger factor = sum.coefficientAt(i).abs();
            if (!factor.equals(BigInteger.ONE)) {
                int product = code.newSlot();
                code.emit(Code.TIMES, product, term, code.slotOf(factor));
                term = product;
            }
            int next = i == sum.atoms().size() - 1 ? target : code.newSlot();
            code.emit(sum.coefficientAt(i).signum() > 0 ? Code.PLUS : Code.MINUS, next, total, term);
            total = next;
        }
    }

    private void evaluate(Atom atom, int target) {
        if (atom instanceof Operation operation) {
            int instruction =
                    switch (operation.operator()) {
                        case TIMES -> Code.TIMES;
                        case DIVIDE -> Code.QUOTIENT;
                        case POWER -> Code.POWER;
                        default -> Code.REMAINDER;
                    };
            code.emit(instruction, target, slotOf(operation.left()), slotOf(operation.right()));
        } else if (atom instanceof Lookup lookup) {
            code.emit(Code.LOAD, target, code.slotOf(lookup.array()), slotOf(lookup.index()));
        } else if (atom instanceof Choice choice) {
            int whenTrue = code.newLabel();
            int whenFalse = code.newLabel();
            int after = code.newLabel();
            decide(choice.condition(), whenTrue, whenFalse);
            code.place(whenTrue);
            evaluate(choice.whenTrue(), target);
            code.jump(after);
            code.place(whenFalse);
            evaluate(choice.whenFalse(), target);
            code.place(after);
        } else {
            code.emit(Code.COPY, target, code.slotOf((Variable) atom));
        }
    }
}
