package org.playcount.analysis.factors;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.playcount.analysis.engine.Declined;
import org.playcount.base.SelfCheck;
import org.playcount.base.numbers.Range;
import org.playcount.games.automaton.DrawDistribution;
import org.playcount.games.automaton.Move;
import org.playcount.games.automaton.Step;
import org.playcount.games.symbolic.Atom;
import org.playcount.games.symbolic.Cells;
import org.playcount.games.symbolic.Choice;
import org.playcount.games.symbolic.Comparison;
import org.playcount.games.symbolic.Expression;
import org.playcount.games.symbolic.Formula;
import org.playcount.games.symbolic.Interval;
import org.playcount.games.symbolic.Junction;
import org.playcount.games.symbolic.Lookup;
import org.playcount.games.symbolic.Operation;
import org.playcount.games.symbolic.Sum;
import org.playcount.games.symbolic.Variable;
import org.playcount.games.term.Operator;
import org.playcount.games.term.Profile;

/** Evaluates expressions to quantities. Expressions are total, so a value that no run has here does no harm. */
record Evaluation(NetworkBuilder builder, Store store, Evidence evidence) {
    Quantity of(Sum sum) {
        return of(sum, new HashMap<>());
    }

    Quantity of(Formula formula) {
        return of(formula, new HashMap<>());
    }

    /** The known atoms are those of this expression that have been evaluated, so that a shared part is evaluated once. */
    private Quantity of(Sum sum, Map<Atom, Quantity> known) {
        Quantity total = Quantity.of(sum.constant());
        for (int i = 0; i < sum.atoms().size(); i++) {
            BigInteger coefficient = sum.coefficientAt(i);
            total = builder.apply(
                    (rest, value) -> rest.add(value.multiply(coefficient)),
                    total,
                    of(sum.atoms().get(i), known));
        }
        return total;
    }

    private Quantity of(Formula formula, Map<Atom, Quantity> known) {
        if (formula instanceof Comparison comparison) {
            Optional<Formula> byOperands = distributed(comparison);
            return byOperands.isPresent()
                    ? of(byOperands.get(), known)
                    : of(comparison.form(), known)
                            .map(value -> Quantity.truth(
                                    comparison.decide(Interval.only(value)).orElseThrow()));
        }
        Junction junction = (Junction) formula;
        Quantity truth = junction.isConjunction() ? Quantity.TRUE : Quantity.FALSE;
        for (Formula operand : junction.operands()) {
            truth = builder.apply(
                    junction.isConjunction() ? BigInteger::min : BigInteger::max, truth, of(operand, known));
        }
        return truth;
    }

    /** A bound on a maximum or a minimum as bounds on its operands, which needs no table of their pairs. */
    private static Optional<Formula> distributed(Comparison test) {
        boolean atLeast = test.relation() == Comparison.Relation.AT_LEAST;
        if (!(test.form().asAtom() instanceof Choice choice)
                || !(choice.isMaximum() || choice.isMinimum())
                || (!atLeast && test.relation() != Comparison.Relation.AT_MOST)) {
            return Optional.empty();
        }
        // A choice that both operands share would be taken apart twice, and so would each within it.
        Set<Expression> inFirst = choice.whenTrue().subexpressions();
        if (choice.whenFalse().subexpressions().stream()
                .anyMatch(part -> part instanceof Choice && inFirst.contains(part))) {
            return Optional.empty();
        }
        List<Formula> parts = Stream.of(choice.whenTrue(), choice.whenFalse())
                .map(operand -> Comparison.of(operand, test.relation(), test.bound()))
                .toList();
        return Optional.of(choice.isMaximum() == atLeast ? Junction.any(parts) : Junction.all(parts));
    }

    private Quantity of(Atom atom, Map<Atom, Quantity> known) {
        Quantity value = known.get(atom);
        if (value == null) {
            value = evidence.applyTo(evaluate(atom, known));
            known.put(atom, value);
        }
        return value;
    }

    private Quantity evaluate(Atom atom, Map<Atom, Quantity> known) {
        if (atom instanceof Operation operation) {
            return builder.apply(
                    (left, right) -> resultOf(operation.operator(), left, right),
                    of(operation.left(), known),
                    of(operation.right(), known));
        } else if (atom instanceof Choice choice) {
            Quantity condition = of(choice.condition(), known);
            return condition.variable() == null
                    ? of(condition.isTrue() ? choice.whenTrue() : choice.whenFalse(), known)
                    : builder.choose(condition, of(choice.whenTrue(), known), of(choice.whenFalse(), known));
        } else if (atom instanceof Lookup lookup) {
            return store.get(lookup.array(), of(lookup.index(), known));
        }
        return store.get((Variable) atom);
    }

    private static BigInteger resultOf(Operator operator, BigInteger left, BigInteger right) {
        Sum result = Operation.apply(operator, Sum.of(left), Sum.of(right));
        if (!result.isConstant()) {
            throw new Declined("a number may be too long");
        }
        return result.constant();
    }

    void assign(Step.Assign assign) {
        if (!(assign.value() instanceof Cells cells)) {
            store.set(assign.register(), of((Sum) assign.value()));
        } else if (cells.base() instanceof Sum fill && cells.writes().isEmpty()) {
            store.declare(assign.register(), of(fill));
        } else {
            SelfCheck.require(
                    cells.base().equals(assign.register()) && cells.writes().size() == 1,
                    "a step writes several cells");
            Cells.Write write = cells.writes().get(0);
            store.set(assign.register(), of(write.index()), of(write.value()));
        }
    }

    void draw(Move.Drawn drawn) {
        DrawDistribution computed = drawn.distribution();
        List<Sum> operands = computed == null ? List.of() : computed.operands();
        if (computed instanceof DrawDistribution.Toss toss) {
            store.set(
                    drawn.register(),
                    builder.toss(toss.lot(), operands.stream().map(this::of).toList()));
            return;
        }
        store.set(drawn.register(), builder.draw(operands.stream().map(this::of).toList(), values -> {
            if (computed == null) {
                return drawn.input().bands();
            }
            return computed.isValidAt(values)
                    ? computed.fix(drawn.input(), values).bands()
                    : Profile.UNIFORM.bandsOver(Range.of(0, 0));
        }));
    }
}
