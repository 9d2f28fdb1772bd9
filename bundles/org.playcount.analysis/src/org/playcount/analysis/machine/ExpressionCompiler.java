package org.playcount.analysis.machine;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.playcount.base.SelfCheck;
import org.playcount.games.symbolic.Atom;
import org.playcount.games.symbolic.Choice;
import org.playcount.games.symbolic.Comparison;
import org.playcount.games.symbolic.Formula;
import org.playcount.games.symbolic.Junction;
import org.playcount.games.symbolic.Lookup;
import org.playcount.games.symbolic.Operation;
import org.playcount.games.symbolic.Sum;
import org.playcount.games.symbolic.Variable;

/**
 * Writes the instructions that evaluate numbers and conditions. A shared part is evaluated once: it keeps its slot wherever
 * every run has passed its instructions (available expressions). Nothing is evaluated that a run would skip.
 */
final class ExpressionCompiler {
    private final Code code;
    // The atoms whose values are in slots at the present instruction; and the same, newest first.
    private final Map<Atom, Integer> available = new HashMap<>();
    private final Deque<Atom> evaluated = new ArrayDeque<>();

    /** An instance serves until a register is next written. */
    ExpressionCompiler(Code code) {
        this.code = code;
    }

    /** Writes instructions that only some runs pass, and forgets what they evaluate. */
    private void conditionally(Runnable instructions) {
        int before = evaluated.size();
        instructions.run();
        while (evaluated.size() > before) {
            available.remove(evaluated.pop());
        }
    }

    /** Emits a jump to one of the two labels. */
    void decide(Formula formula, int whenTrue, int whenFalse) {
        if (formula instanceof Junction junction) {
            List<Formula> operands = junction.operands();
            if (operands.isEmpty()) {
                code.jump(junction.isConjunction() ? whenTrue : whenFalse);
                return;
            }
            IntConsumer operand = i -> {
                if (i == operands.size() - 1) {
                    decide(operands.get(i), whenTrue, whenFalse);
                } else {
                    int next = code.newLabel();
                    decide(
                            operands.get(i),
                            junction.isConjunction() ? next : whenTrue,
                            junction.isConjunction() ? whenFalse : next);
                    code.place(next);
                }
            };
            operand.accept(0);
            conditionally(() -> IntStream.range(1, operands.size()).forEach(operand));
            return;
        }

        Comparison comparison = (Comparison) formula;
        if (decideOnTwo(comparison, whenTrue, whenFalse)) {
            return;
        }
        int form = slotOf(comparison.form());
        int bound = code.slotOf(comparison.bound());
        switch (comparison.relation()) {
            case AT_LEAST -> code.emit(Code.IF_LESS, form, bound, whenFalse, whenTrue);
            case AT_MOST -> code.emit(Code.IF_LESS, bound, form, whenFalse, whenTrue);
            case EQUAL -> code.emit(Code.IF_EQUAL, form, bound, whenTrue, whenFalse);
            case UNEQUAL -> code.emit(Code.IF_EQUAL, form, bound, whenFalse, whenTrue);
        }
    }

    /** Compares two atoms without their difference, if that is what the comparison comes to. */
    private boolean decideOnTwo(Comparison comparison, int whenTrue, int whenFalse) {
        Sum form = comparison.form();
        int strict = comparison.relation() == Comparison.Relation.AT_LEAST
                ? 1
                : comparison.relation() == Comparison.Relation.AT_MOST ? -1 : 0;
        boolean isStrict = comparison.bound().signum() != 0;
        if (form.atoms().size() != 2
                || !form.coefficientAt(0).equals(BigInteger.ONE)
                || !form.coefficientAt(1).equals(BigInteger.ONE.negate())
                || (isStrict && !comparison.bound().equals(BigInteger.valueOf(strict)))) {
            return false;
        }
        int first = slotOf(Sum.of(form.atoms().get(0)));
        int second = slotOf(Sum.of(form.atoms().get(1)));
        boolean holds = strict == 0 ? comparison.relation() == Comparison.Relation.EQUAL : isStrict;
        boolean turned = (strict > 0) == isStrict;
        code.emit(
                strict == 0 ? Code.IF_EQUAL : Code.IF_LESS,
                turned ? second : first,
                turned ? first : second,
                holds ? whenTrue : whenFalse,
                holds ? whenFalse : whenTrue);
        return true;
    }

    /** Emits what computes the sum, and gives the slot that holds its value. */
    int slotOf(Sum sum) {
        if (sum.isConstant()) {
            return code.slotOf(sum.constant());
        } else if (sum.asAtom() instanceof Variable register) {
            return code.slotOf(register);
        }
        Atom only = sum.asAtom();
        if (only != null && available.containsKey(only)) {
            return available.get(only);
        }
        int slot = code.newSlot();
        evaluate(sum, slot);
        if (only != null) {
            available.put(only, slot);
            evaluated.push(only);
        }
        return slot;
    }

    /** Only the last instruction writes the target, so the sum may read the target. */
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
        if (available.containsKey(atom)) {
            code.emit(Code.COPY, target, available.get(atom));
        } else if (atom instanceof Operation operation) {
            int instruction =
                    switch (operation.operator()) {
                        case TIMES -> Code.TIMES;
                        case DIVIDE -> Code.QUOTIENT;
                        case POWER -> Code.POWER;
                        case BIT_AND -> Code.BIT_AND;
                        case REMAINDER -> Code.REMAINDER;
                        default -> throw new SelfCheck.Failed("no instruction for " + operation.operator());
                    };
            code.emit(instruction, target, slotOf(operation.left()), slotOf(operation.right()));
        } else if (atom instanceof Lookup lookup) {
            code.emit(Code.LOAD, target, code.slotOf(lookup.array()), slotOf(lookup.index()));
        } else if (atom instanceof Choice choice) {
            int whenTrue = code.newLabel();
            int whenFalse = code.newLabel();
            int after = code.newLabel();
            choice.whenTrue().atoms().stream()
                    .filter(choice.whenFalse().atoms()::contains)
                    .forEach(inBoth -> slotOf(Sum.of(inBoth)));
            decide(choice.condition(), whenTrue, whenFalse);
            code.place(whenTrue);
            conditionally(() -> evaluate(choice.whenTrue(), target));
            code.jump(after);
            code.place(whenFalse);
            conditionally(() -> evaluate(choice.whenFalse(), target));
            code.place(after);
        } else {
            code.emit(Code.COPY, target, code.slotOf((Variable) atom));
        }
    }
}
