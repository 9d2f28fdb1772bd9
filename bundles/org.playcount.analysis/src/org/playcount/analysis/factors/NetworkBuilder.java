package org.playcount.analysis.factors;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import org.playcount.analysis.engine.Declined;
import org.playcount.analysis.parametric.Toss;
import org.playcount.analysis.parametric.Ways;
import org.playcount.base.Budget;
import org.playcount.base.Threshold;
import org.playcount.base.numbers.Integers;
import org.playcount.games.term.Lot;
import org.playcount.games.term.Profile;

/**
 * Makes the random variables of a network. A gate is a variable that its parents determine. Gates are hash-consed, and
 * tell apart only those values of their parents that matter, so a repeated computation adds no variable.
 */
final class NetworkBuilder {
    private record Gate(List<RandomVariable> parents, List<Integer> outputs) {}

    /** A result for each combination of the variables' values; the first variable changes fastest. */
    private record Cases<T>(List<RandomVariable> variables, List<T> results) {}

    /** A term is declined if a variable of its network has more values. */
    private static final Threshold RANDOM_VARIABLE_VALUES = new Threshold("RANDOM_VARIABLE_VALUES", 16, 1024);
    /** A term is declined if a conditional probability table has more rows. */
    private static final Threshold CPT_ROWS = new Threshold("CPT_ROWS", 256, 1 << 16);

    private final Map<Gate, RandomVariable> gates = new HashMap<>();
    private final Function<Toss, Ways> waysOf;
    private final Budget budget;
    private int variables;

    NetworkBuilder(Function<Toss, Ways> waysOf, Budget budget) {
        this.waysOf = waysOf;
        this.budget = budget;
    }

    Quantity apply(BinaryOperator<BigInteger> operation, Quantity left, Quantity right) {
        if (left.variable() == null) {
            return right.map(value -> operation.apply(left.values().get(0), value));
        } else if (right.variable() == null) {
            return left.map(value -> operation.apply(value, right.values().get(0)));
        }
        return quantityOf(tabulate(List.of(left, right), values -> operation.apply(values[0], values[1])));
    }

    Quantity and(Quantity left, Quantity right) {
        return apply(BigInteger::min, left, right);
    }

    Quantity choose(Quantity condition, Quantity whenTrue, Quantity whenFalse) {
        if (condition.variable() == null || whenTrue.equals(whenFalse)) {
            return condition.isTrue() ? whenTrue : whenFalse;
        }
        return quantityOf(tabulate(
                List.of(condition, whenTrue, whenFalse), values -> values[values[0].signum() != 0 ? 1 : 2]));
    }

    /** A fresh draw, whose weights may depend on the operands. */
    Quantity draw(List<Quantity> operands, Function<List<BigInteger>, List<Profile.Band>> distribution) {
        Cases<List<Profile.Band>> cases = narrowed(tabulate(operands, values -> distribution.apply(List.of(values))));
        Map<BigInteger, Integer> values = new LinkedHashMap<>();
        List<BigInteger> totals = new ArrayList<>();
        for (List<Profile.Band> bands : cases.results) {
            BigInteger total = BigInteger.ZERO;
            for (Profile.Band band : bands) {
                for (BigInteger value : band.values()) {
                    budget.check();
                    values.putIfAbsent(value, values.size());
                    require(values.size(), RANDOM_VARIABLE_VALUES);
                    total = total.add(band.weight());
                }
            }
            totals.add(total);
        }
        BigInteger common = totals.stream().reduce(BigInteger.ONE, Integers::lcm);
        RandomVariable.Table table = (number, receiver) -> {
            for (Profile.Band band : cases.results.get(number)) {
                BigInteger weight = band.weight().multiply(common.divide(totals.get(number)));
                band.values().forEach(value -> receiver.accept(weight, requireNonNull(values.get(value))));
            }
        };
        return new Quantity(
                values.size() == 1
                        ? null
                        : new RandomVariable(variables++, values.size(), cases.variables, table, common),
                List.copyOf(values.keySet()));
    }

    Quantity toss(Lot lot, List<Quantity> operands) {
        Cases<Toss> cases = narrowed(tabulate(operands, values -> new Toss(lot, List.of(values))));
        List<Integer> ways = cases.results.stream()
                .flatMap(toss -> waysOf.apply(toss).all().stream())
                .distinct()
                .toList();
        return new Quantity(
                ways.size() == 1
                        ? null
                        : new RandomVariable(
                                variables++,
                                ways.size(),
                                cases.variables,
                                new RandomVariable.Tosses(cases.results, waysOf, ways),
                                BigInteger.TWO),
                ways.stream().map(BigInteger::valueOf).toList());
    }

    private <T> Cases<T> tabulate(List<Quantity> operands, Function<BigInteger[], T> function) {
        List<RandomVariable> read = new ArrayList<>();
        long count = 1;
        for (Quantity operand : operands) {
            if (operand.variable() != null && !read.contains(operand.variable())) {
                read.add(operand.variable());
                count *= operand.variable().size();
            }
        }
        read.sort(RandomVariable.BY_NUMBER);
        require(count, CPT_ROWS);
        budget.spend(1 + count / 4);
        int[] strides = new int[operands.size()];
        Arrays.setAll(
                strides,
                i -> casesOf(
                        read.subList(0, Math.max(0, read.indexOf(operands.get(i).variable())))));
        List<T> results = new ArrayList<>();
        BigInteger[] values = new BigInteger[strides.length];
        for (int number = 0; number < count; number++) {
            for (int i = 0; i < values.length; i++) {
                List<BigInteger> possible = operands.get(i).values();
                values[i] = possible.get(number / strides[i] % possible.size());
            }
            results.add(function.apply(values));
        }
        return new Cases<>(read, results);
    }

    static int casesOf(List<RandomVariable> variables) {
        int count = 1;
        for (RandomVariable variable : variables) {
            count *= variable.size();
        }
        return count;
    }

    /** Drops each variable that makes no difference, and merges the values of a variable that give equal results. */
    private <T> Cases<T> narrowed(Cases<T> cases) {
        List<RandomVariable> parents = new ArrayList<>();
        List<T> results = cases.results;
        for (RandomVariable variable : cases.variables) {
            int stride = casesOf(parents);
            List<List<T>> slices = new ArrayList<>();
            for (int value = 0; value < variable.size(); value++) {
                List<T> slice = new ArrayList<>();
                for (int first = value * stride; first < results.size(); first += stride * variable.size()) {
                    slice.addAll(results.subList(first, first + stride));
                }
                slices.add(slice);
            }
            Map<List<T>, Integer> classes = new LinkedHashMap<>();
            List<Integer> outputs = numbered(slices, classes);
            if (classes.size() > 1) {
                parents.add(
                        classes.size() == variable.size()
                                ? variable
                                : gate(List.of(variable), outputs, classes.size()));
            }
            results = new ArrayList<>();
            for (int first = 0; first < slices.get(0).size(); first += stride) {
                for (List<T> slice : classes.keySet()) {
                    results.addAll(slice.subList(first, first + stride));
                }
            }
        }
        return new Cases<>(parents, results);
    }

    private Quantity quantityOf(Cases<BigInteger> all) {
        // A function of one variable needs no gate.
        Cases<BigInteger> cases = all.variables.size() == 1 ? all : narrowed(all);
        if (cases.variables.size() <= 1) {
            return new Quantity(cases.variables.isEmpty() ? null : cases.variables.get(0), cases.results)
                    .map(value -> value);
        }
        Map<BigInteger, Integer> values = new LinkedHashMap<>();
        List<Integer> outputs = numbered(cases.results, values);
        return new Quantity(gate(cases.variables, outputs, values.size()), List.copyOf(values.keySet()));
    }

    /** Numbers things by first occurrence, so that a gate and its negation are the same variable. */
    private static <T> List<Integer> numbered(List<T> things, Map<T, Integer> numbers) {
        List<Integer> outputs = new ArrayList<>(things.size());
        things.forEach(thing -> outputs.add(numbers.computeIfAbsent(thing, absent -> numbers.size())));
        return outputs;
    }

    private RandomVariable gate(List<RandomVariable> parents, List<Integer> outputs, int size) {
        require(size, RANDOM_VARIABLE_VALUES);
        return gates.computeIfAbsent(
                new Gate(parents, outputs),
                absent -> new RandomVariable(
                        variables++,
                        size,
                        parents,
                        (number, receiver) -> receiver.accept(BigInteger.ONE, outputs.get(number)),
                        BigInteger.ONE));
    }

    private void require(long count, Threshold most) {
        if (count > budget.thresholds().of(most)) {
            throw new Declined("a variable has too many values");
        }
    }
}
