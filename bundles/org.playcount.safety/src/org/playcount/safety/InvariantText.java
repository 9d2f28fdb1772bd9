package org.playcount.safety;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Expr;
import com.microsoft.z3.IntNum;
import com.microsoft.z3.Quantifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.playcount.analysis.results.Safety;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.automaton.Transition;
import org.playcount.games.symbolic.Choice;
import org.playcount.games.symbolic.Comparison;
import org.playcount.games.symbolic.Constraints;
import org.playcount.games.symbolic.Formula;
import org.playcount.games.symbolic.Interval;
import org.playcount.games.symbolic.Junction;
import org.playcount.games.symbolic.Operation;
import org.playcount.games.symbolic.Sum;
import org.playcount.games.symbolic.Variable;
import org.playcount.games.term.Operator;
import org.playcount.games.term.Sort;

/** Writes Z3's formulas as the automaton's labels are written. What the language has no sign for keeps its SMT-LIB name. */
final class InvariantText {
    private final Map<Expr<?>, Variable> variables;
    private final Map<String, Variable> phrases = new HashMap<>();
    private final List<String> bound = new ArrayList<>();

    InvariantText(Map<Expr<?>, Variable> variables) {
        this.variables = variables;
    }

    List<Safety.Invariant> translate(Map<Integer, BoolExpr> invariants, Automaton automaton) {
        Map<Integer, Formula> translated = new TreeMap<>();
        invariants.forEach((state, invariant) -> translated.put(state, formula(invariant)));
        return describe(translated, automaton);
    }

    static List<Safety.Invariant> describe(Map<Integer, Formula> invariants, Automaton automaton) {
        Map<Integer, Transition> arrivals = new HashMap<>();
        automaton.transitions().forEach(transition -> arrivals.putIfAbsent(transition.to(), transition));
        List<Safety.Invariant> described = new ArrayList<>();
        invariants.forEach((state, invariant) -> {
            Formula formula = Constraints.NONE
                    .and(invariant)
                    .map(constraints -> Junction.all(constraints.conjuncts()))
                    .orElse(Formula.of(false));
            Transition arrival = arrivals.get(state);
            if (!formula.isTrue() && arrival != null) {
                described.add(new Safety.Invariant(state, formula.toString(), arrival));
            }
        });
        return described;
    }

    private Formula formula(Expr<?> formula) {
        if (formula instanceof Quantifier quantifier) {
            return quantified(quantifier);
        } else if (!formula.isApp()) {
            return phrase(formula.toString(), Sort.BOOL).isTrue();
        }
        Expr<?>[] parts = formula.getArgs();
        return switch (formula.getFuncDecl().getDeclKind()) {
            case Z3_OP_TRUE, Z3_OP_AND ->
                Junction.all(Stream.of(parts).map(this::formula).toList());
            case Z3_OP_FALSE, Z3_OP_OR ->
                Junction.any(Stream.of(parts).map(this::formula).toList());
            case Z3_OP_NOT -> formula(parts[0]).negate();
            case Z3_OP_IMPLIES -> Junction.any(List.of(formula(parts[0]).negate(), formula(parts[1])));
            case Z3_OP_EQ -> Comparison.equal(sum(parts[0]), sum(parts[1]));
            case Z3_OP_GE -> Comparison.atLeast(sum(parts[0]), sum(parts[1]));
            case Z3_OP_LE -> Comparison.atLeast(sum(parts[1]), sum(parts[0]));
            case Z3_OP_GT -> Comparison.atLeast(sum(parts[1]), sum(parts[0])).negate();
            case Z3_OP_LT -> Comparison.atLeast(sum(parts[0]), sum(parts[1])).negate();
            default -> phrase(application(formula), Sort.BOOL).isTrue();
        };
    }

    private Formula quantified(Quantifier quantifier) {
        List<String> names = IntStream.range(0, quantifier.getNumBound())
                .mapToObj(i -> "j" + (bound.size() + i + 1))
                .toList();
        bound.addAll(names);
        String body = formula(quantifier.getBody()).toString();
        bound.removeAll(names);
        return phrase(
                        "(" + (quantifier.isUniversal() ? "∀" : "∃") + String.join(", ", names) + ". " + body + ")",
                        Sort.BOOL)
                .isTrue();
    }

    private Sum sum(Expr<?> term) {
        Variable variable = variables.get(term);
        if (variable != null) {
            return Sum.of(variable);
        } else if (term instanceof IntNum number) {
            return Sum.of(number.getBigInteger());
        } else if (term.isVar()) {
            return phrase(bound.get(bound.size() - 1 - term.getIndex()), Sort.INT);
        } else if (term.isBool()) {
            return formula(term).asSum();
        } else if (!term.isApp()) {
            return phrase(term.toString(), Sort.INT);
        }
        Expr<?>[] parts = term.getArgs();
        return switch (term.getFuncDecl().getDeclKind()) {
            case Z3_OP_ADD -> fold(Operator.PLUS, parts);
            case Z3_OP_SUB -> fold(Operator.MINUS, parts);
            case Z3_OP_MUL -> fold(Operator.TIMES, parts);
            case Z3_OP_UMINUS -> sum(parts[0]).negate();
            case Z3_OP_ITE -> Choice.of(formula(parts[0]), sum(parts[1]), sum(parts[2]));
            case Z3_OP_SELECT -> phrase(sum(parts[0]) + "[" + sum(parts[1]) + "]", Sort.INT);
            default -> phrase(application(term), Sort.INT);
        };
    }

    private Sum fold(Operator operator, Expr<?>[] parts) {
        return Stream.of(parts)
                .map(this::sum)
                .reduce((left, right) -> Operation.apply(operator, left, right))
                .orElseThrow();
    }

    private String application(Expr<?> term) {
        return term.getFuncDecl().getName()
                + Stream.of(term.getArgs())
                        .map(part -> sum(part).toString())
                        .collect(Collectors.joining(", ", "(", ")"));
    }

    /** A stand-in that prints as the given text. */
    private Sum phrase(String text, Sort sort) {
        return Sum.of(phrases.computeIfAbsent(
                text,
                absent -> new Variable(
                        Rules.FIRST_FRESH + phrases.size(),
                        text,
                        sort,
                        sort == Sort.BOOL ? Interval.TRUTH : Interval.ALL)));
    }
}
