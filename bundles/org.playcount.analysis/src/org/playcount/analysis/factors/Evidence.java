package org.playcount.analysis.factors;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.playcount.base.Budget;

/**
 * The values that variables cannot have in the runs at a place, because those have avoided all exits so far, and have taken the
 * branches around it. Code at that place need not tell such values apart, so a counter that tests keep in a range has few values.
 *
 * <p>Unit propagation through gates splits a condition into conditions on single variables. So an exit that tests many independent
 * parts at once ties none of them to another.
 */
final class Evidence {
    // A branch's decision is split into no more conditions than this.
    private static final int CONDITIONS_OF_A_BRANCH = 8;

    private final Map<RandomVariable, BitSet> excluded = new HashMap<>();
    private final @Nullable Evidence outer;
    private final Budget budget;

    Evidence(@Nullable Evidence outer, Budget budget) {
        this.outer = outer;
        this.budget = budget;
    }

    /** For the runs in which the decision is true. */
    Evidence given(Quantity decision) {
        Evidence inner = new Evidence(this, budget);
        inner.exclude(decision.not(), CONDITIONS_OF_A_BRANCH);
        return inner;
    }

    /** Takes it that the condition is false from now on. Gives conditions of which some holds just when it does, unless that was excluded before. */
    List<Quantity> exclude(Quantity happens) {
        return exclude(happens, Integer.MAX_VALUE);
    }

    private List<Quantity> exclude(Quantity happens, int mostConditions) {
        List<Quantity> parts = new ArrayList<>();
        Deque<Quantity> open = new ArrayDeque<>(List.of(happens));
        for (int looked = 0; !open.isEmpty() && looked < mostConditions; looked++) {
            Quantity part = open.pop();
            if (part.isTrue() || isNews(part)) {
                alternatives(part).ifPresentOrElse(open::addAll, () -> parts.add(part));
            }
        }
        parts.sort(Comparator.comparingInt(
                part -> part.variable() == null ? -1 : part.variable().number()));
        return parts;
    }

    private boolean isNews(Quantity happens) {
        boolean news = false;
        for (RandomVariable variable : happens.variables()) {
            BitSet known = excluded.computeIfAbsent(variable, absent -> new BitSet());
            for (int value = 0; value < variable.size(); value++) {
                if (happens.values().get(value).signum() != 0 && !known.get(value)) {
                    known.set(value);
                    news = true;
                }
            }
        }
        return news;
    }

    /** A quantity that is the same in all runs that go on, and has no value of its own in the others. */
    Quantity applyTo(Quantity quantity) {
        BitSet gone = new BitSet();
        for (Evidence level = this; level != null && quantity.variable() != null; level = level.outer) {
            Optional.ofNullable(level.excluded.get(quantity.variable())).ifPresent(gone::or);
        }
        if (gone.isEmpty() || gone.nextClearBit(0) >= quantity.values().size()) {
            return quantity;
        }
        List<BigInteger> values = new ArrayList<>(quantity.values());
        gone.stream().forEach(value -> values.set(value, values.get(gone.nextClearBit(0))));
        return new Quantity(quantity.variable(), values).map(value -> value);
    }

    /** Conditions on a gate's parents, if the cases that avoid the given one are a product of sets of their values. */
    private Optional<List<Quantity>> alternatives(Quantity happens) {
        RandomVariable gate = happens.variable();
        if (gate == null || gate.parents().isEmpty() || !gate.total().equals(BigInteger.ONE)) {
            return Optional.empty();
        }
        List<RandomVariable> parents = gate.parents();
        List<BitSet> harmless = parents.stream().map(parent -> new BitSet()).toList();
        int cases = NetworkBuilder.casesOf(parents);
        int[] avoiding = {0};
        budget.spend(1 + cases / 16);
        for (int number = 0; number < cases; number++) {
            int combination = number;
            gate.table().forCase(number, (weight, value) -> {
                if (happens.values().get(value).signum() == 0) {
                    avoiding[0]++;
                    for (int i = 0, rest = combination;
                            i < parents.size();
                            rest /= parents.get(i++).size()) {
                        harmless.get(i).set(rest % parents.get(i).size());
                    }
                }
            });
        }
        if (harmless.stream().mapToInt(BitSet::cardinality).reduce(1, Math::multiplyExact) != avoiding[0]) {
            return Optional.empty();
        }
        return Optional.of(IntStream.range(0, parents.size())
                .mapToObj(i -> new Quantity(
                                parents.get(i),
                                IntStream.range(0, parents.get(i).size())
                                        .mapToObj(value ->
                                                Quantity.truth(harmless.get(i).get(value)))
                                        .toList())
                        .not())
                .toList());
    }
}
