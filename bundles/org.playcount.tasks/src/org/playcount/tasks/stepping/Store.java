package org.playcount.tasks.stepping;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.playcount.base.SelfCheck;
import org.playcount.games.automaton.Move;
import org.playcount.games.automaton.Step;
import org.playcount.games.symbolic.Cells;
import org.playcount.games.symbolic.Substitution;
import org.playcount.games.symbolic.Sum;
import org.playcount.games.symbolic.Value;
import org.playcount.games.symbolic.Variable;

/** The values of a run's registers. */
final class Store {
    private final Map<Variable, Value> registers;

    Store(Map<Variable, Value> initial) {
        registers = new HashMap<>(initial);
    }

    Store copy() {
        return new Store(registers);
    }

    Substitution evaluation() {
        return Substitution.of(registers);
    }

    BigInteger valueOf(Sum sum) {
        Sum value = evaluation().apply(sum);
        SelfCheck.require(value.isConstant(), "a register is read before it is written");
        return value.constant();
    }

    Cells cellsOf(Variable array) {
        return (Cells) requireNonNull(registers.get(array));
    }

    /** Whether a run with these values can take the step. */
    boolean allows(@Nullable Step step) {
        return !(step instanceof Step.Branch branch)
                || evaluation().apply(branch.condition()).isTrue();
    }

    void perform(@Nullable Step step) {
        if (step instanceof Step.Assign assign) {
            registers.put(assign.register(), evaluation().apply(assign.value()));
        }
    }

    void draw(Move.Drawn drawn, BigInteger value) {
        registers.put(drawn.register(), Sum.of(value));
    }
}
