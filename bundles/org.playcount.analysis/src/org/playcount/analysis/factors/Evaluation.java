package org.playcount.analysis.factors;

import java.math.BigInteger;
import java.util.List;
import org.playcount.base.Stopped;
import org.playcount.base.numbers.Range;
import org.playcount.games.automaton.Law;
import org.playcount.games.automaton.Move;
import org.playcount.games.automaton.Step;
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
import org.playcount.games.symbolic.Variable;
import org.playcount.games.term.Operator;
import org.playcount.games.term.Profile;

/** Turns expressions into signals. They are total, so a value with which no run gets here does no harm. */
record Evaluation(Circuit circuit, Store store) {
    Signal of(Sum sum) {
        Signal total = Signal.of(sum.constant());
        for (int i = 0; i < sum.atoms().size(); i++) {
            BigInteger coefficient = sum.coefficientAt(i);
            total = circuit.apply(
                    (rest, value) -> rest.add(value.multiply(coefficient)),
                    total,
                    of(sum.atoms().get(i)));
        }
        return total;
    }

    Signal of(Formula formula) {
        if (formula instanceof Comparison comparison) {
            return of(comparison.form())
                    .map(value ->
                            Signal.truth(comparison.decide(Interval.only(value)).orElseThrow()));
        }
        Junction junction = (Junction) formula;
        Signal truth = junction.isConjunction() ? Signal.TRUE : Signal.FALSE;
        for (Formula operand : junction.operands()) {
            truth = circuit.apply(junction.isConjunction() ? BigInteger::min : BigInteger::max, truth, of(operand));
        }
        return truth;
    }

    private Signal of(Atom atom) {
        if (atom instanceof Operation operation) {
            return circuit.apply(
                    (left, right) -> resultOf(operation.operator(), left, right),
                    of(operation.left()),
                    of(operation.right()));
        } else if (atom instanceof Choice choice) {
            Signal condition = of(choice.condition());
            return condition.wire() == null
                    ? of(condition.isTrue() ? choice.whenTrue() : choice.whenFalse())
                    : circuit.choose(condition, of(choice.whenTrue()), of(choice.whenFalse()));
        } else if (atom instanceof Lookup lookup) {
            return store.get(lookup.array(), of(lookup.index()));
        }
        return store.get((Variable) atom);
    }

    private static BigInteger resultOf(Operator operator, BigInteger left, BigInteger right) {
        try {
            return Operation.apply(operator, Sum.of(left), Sum.of(right)).constant();
        } catch (Stopped tooLong) {
            throw new Unfactorable("a number may be too long");
        }
    }

    void assign(Step.Assign assign) {
        if (!(assign.value() instanceof Cells cells)) {
            store.set(assign.register(), of((Sum) assign.value()));
        } else if (cells.base() instanceof Sum fill) {
            store.declare(assign.register(), of(fill));
        } else {
            Cells.Write write = cells.writes().get(0);
            store.set(assign.register(), of(write.index()), of(write.value()));
        }
    }

    void draw(Move.Drawn drawn) {
        Law law = drawn.law();
        store.set(
                drawn.register(),
                law == null
                        ? circuit.draw(List.of(), none -> drawn.input().bands())
                        : circuit.draw(
                                law.operands().stream().map(this::of).toList(),
                                values -> law.isValidAt(values)
                                        ? law.fix(drawn.input(), values).bands()
                                        : List.of(new Profile.Band(Range.of(0, 0), BigInteger.ONE))));
    }
}
