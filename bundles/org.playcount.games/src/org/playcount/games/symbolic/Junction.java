package org.playcount.games.symbolic;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** A conjunction or a disjunction, with no operand of its own kind. */
public final class Junction extends Formula {
    static final Junction TRUE = new Junction(true, List.of());
    static final Junction FALSE = new Junction(false, List.of());

    private final boolean conjunction;
    private final List<Formula> operands;

    private Junction(boolean conjunction, List<Formula> operands) {
        super(conjunction, operands);
        this.conjunction = conjunction;
        this.operands = operands;
    }

    public static Formula all(List<Formula> operands) {
        return of(true, operands);
    }

    public static Formula any(List<Formula> operands) {
        return of(false, operands);
    }

    private static Formula of(boolean conjunction, List<Formula> operands) {
        Set<Formula> flat = new LinkedHashSet<>();
        for (Formula operand : operands) {
            if (operand.equals(Formula.of(!conjunction))) {
                return operand;
            } else if (operand instanceof Junction inner && inner.conjunction == conjunction) {
                flat.addAll(inner.operands);
            } else {
                flat.add(operand);
            }
        }
        return flat.size() == 1 ? flat.iterator().next() : new Junction(conjunction, List.copyOf(flat));
    }

    public boolean isConjunction() {
        return conjunction;
    }

    public List<Formula> operands() {
        return operands;
    }

    @Override
    public Formula negate() {
        return of(!conjunction, operands.stream().map(Formula::negate).toList());
    }

    @Override
    public Formula map(Function<Comparison, Formula> replacement) {
        return of(
                conjunction,
                operands.stream().map(operand -> operand.map(replacement)).toList());
    }
}
