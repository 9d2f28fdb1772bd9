package org.playcount.games.symbolic;

import java.math.BigInteger;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.playcount.base.SelfCheck;
import org.playcount.base.numbers.Integers;
import org.playcount.games.term.Operator;
import org.playcount.games.term.Sort;

/** Prints expressions in mathematical notation, with the given names for variables. */
public record Printer(Function<Variable, String> names) {
    public static final Printer PLAIN = new Printer(Variable::name);

    // No one reads more than this, and a shared expression could fill the memory when written out.
    private static final int LARGEST_PRINTED = 5_000;
    private static final String ELIDED = "…";

    public String print(Expression expression) {
        if (expression instanceof Junction junction) {
            return junction(junction);
        } else if (expression instanceof Comparison comparison) {
            return comparison(comparison);
        } else if (expression instanceof Sum sum) {
            return sum(sum);
        } else if (expression instanceof Cells cells) {
            return cells(cells, Sort.INT);
        }
        return atom((Atom) expression);
    }

    /** Writes truth values as {@code tt}, {@code ff} or a formula. */
    public String print(Value value, Sort sort) {
        return value instanceof Cells cells
                ? cells(cells, sort)
                : print(sort == Sort.BOOL ? ((Sum) value).isTrue() : value);
    }

    private String junction(Junction junction) {
        if (junction.operands().isEmpty()) {
            return junction.isConjunction() ? "tt" : "ff";
        }
        return junction.operands().stream()
                .map(operand -> operand instanceof Junction ? "(" + print(operand) + ")" : print(operand))
                .collect(Collectors.joining(junction.isConjunction() ? " ∧ " : " ∨ "));
    }

    private String comparison(Comparison comparison) {
        Sum form = comparison.form();
        Atom only = form.asAtom();
        if (only != null && isTruthValue(only)) {
            return (comparison.bound().signum() == 0 ? "¬" : "") + atom(only);
        }
        Sum left = Sum.ZERO;
        for (int i = 0; i < form.atoms().size(); i++) {
            left = left.plus(
                    Sum.of(form.atoms().get(i)).times(form.coefficientAt(i).max(BigInteger.ZERO)));
        }
        Sum right = left.minus(form);
        int bound = Integers.isUnit(comparison.bound()) && !right.isConstant()
                ? comparison.bound().signum()
                : 0;
        String sign =
                switch (comparison.relation()) {
                    case AT_LEAST -> bound == 1 ? ">" : "≥";
                    case AT_MOST -> bound == -1 ? "<" : "≤";
                    case EQUAL -> "=";
                    case UNEQUAL -> "≠";
                };
        boolean strict = sign.equals(">") || sign.equals("<");
        return sum(left) + " " + sign + " " + sum(strict ? right : right.withConstant(comparison.bound()));
    }

    private String choice(Choice choice) {
        Sum first = choice.whenTrue();
        Sum second = choice.whenFalse();
        if (first.equals(Sum.ONE) && second.equals(Sum.ZERO)) {
            return "⟦" + print(choice.condition()) + "⟧";
        } else if (second.equals(first.negate()) && choice.condition().equals(Comparison.atLeast(first, Sum.ZERO))) {
            return "abs(" + sum(first) + ")";
        } else if (choice.isMaximum()) {
            return "max(" + sum(first) + ", " + sum(second) + ")";
        } else if (choice.isMinimum()) {
            return "min(" + sum(first) + ", " + sum(second) + ")";
        }
        return "(if " + print(choice.condition()) + " then " + sum(first) + " else " + sum(second) + ")";
    }

    private static boolean isTruthValue(Atom atom) {
        Variable variable =
                atom instanceof Lookup lookup ? lookup.array() : atom instanceof Variable itself ? itself : null;
        return variable != null && variable.sort() == Sort.BOOL;
    }

    private String sum(Sum sum) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < sum.atoms().size(); i++) {
            Atom atom = sum.atoms().get(i);
            BigInteger factor = sum.coefficientAt(i).abs();
            appendSigned(
                    text,
                    sum.coefficientAt(i),
                    factor.equals(BigInteger.ONE) ? atom(atom) : factor + "·" + operand(Sum.of(atom)));
        }
        if (sum.isConstant() || sum.constant().signum() != 0) {
            appendSigned(text, sum.constant(), sum.constant().abs().toString());
        }
        return text.toString();
    }

    private static void appendSigned(StringBuilder text, BigInteger sign, String term) {
        boolean negative = sign.signum() < 0;
        text.append(text.isEmpty() ? (negative ? "−" : "") : (negative ? " − " : " + "))
                .append(term);
    }

    private String atom(Atom atom) {
        if (atom.size() > LARGEST_PRINTED) {
            return ELIDED;
        } else if (atom instanceof Operation operation) {
            String sign =
                    switch (operation.operator()) {
                        case TIMES -> "·";
                        case DIVIDE -> " / ";
                        case POWER -> " ^ ";
                        case BIT_AND -> " & ";
                        case REMAINDER -> " % ";
                        default -> throw SelfCheck.unhandled(operation.operator());
                    };
            String text = operand(operation.left()) + sign + operand(operation.right());
            // Unlike the other signs, & binds less tightly than the sum around it.
            return operation.operator() == Operator.BIT_AND ? "(" + text + ")" : text;
        } else if (atom instanceof Choice choice) {
            return choice(choice);
        } else if (atom instanceof Lookup lookup) {
            return names.apply(lookup.array()) + "[" + sum(lookup.index()) + "]";
        }
        return names.apply((Variable) atom);
    }

    /** The sum in brackets, unless it is a single number or name. */
    public String operand(Sum sum) {
        Atom atom = sum.asAtom();
        boolean bare = sum.isConstant() ? sum.constant().signum() >= 0 : atom != null && !(atom instanceof Operation);
        return bare ? sum(sum) : "(" + sum(sum) + ")";
    }

    private String cells(Cells cells, Sort sort) {
        String base = cells.base() instanceof Sum fill ? "[" + print(fill, sort) + ", …]" : print(cells.base());
        return base
                + cells.writes().stream()
                        .map(write -> "[" + sum(write.index()) + " ↦ " + print(write.value(), sort) + "]")
                        .collect(Collectors.joining());
    }
}
