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
import org.playcount.base.Progress;
import org.playcount.base.Threshold;
import org.playcount.base.numbers.Integers;
import org.playcount.games.term.Profile;

/**
 * Makes the wires of a network. A gate is a wire that its parents decide. It tells apart only the values of theirs that
 * matter to it, and is made once, so that what a term computes again and again costs nothing more.
 */
final class Circuit {
    private record Gate(List<Wire> parents, List<Integer> outputs) {}

    /** Something for each combination of the wires' values; the first wire changes fastest. */
    private record Cases<T>(List<Wire> wires, List<T> results) {}

    private final Map<Gate, Wire> gates = new HashMap<>();
    private final Progress progress;
    private int wires;

    Circuit(Progress progress) {
        this.progress = progress;
    }

    Signal apply(BinaryOperator<BigInteger> operation, Signal left, Signal right) {
        if (left.wire() == null) {
            return right.map(value -> operation.apply(left.values().get(0), value));
        } else if (right.wire() == null) {
            return left.map(value -> operation.apply(value, right.values().get(0)));
        }
        return signalOf(tabulate(List.of(left, right), values -> operation.apply(values[0], values[1])));
    }

    Signal and(Signal left, Signal right) {
        return apply(BigInteger::min, left, right);
    }

    Signal choose(Signal condition, Signal whenTrue, Signal whenFalse) {
        if (condition.wire() == null || whenTrue.equals(whenFalse)) {
            return condition.isTrue() ? whenTrue : whenFalse;
        }
        return signalOf(tabulate(
                List.of(condition, whenTrue, whenFalse), values -> values[values[0].signum() != 0 ? 1 : 2]));
    }

    /** A fresh draw, whose weights may depend on the operands. */
    Signal draw(List<Signal> operands, Function<List<BigInteger>, List<Profile.Band>> law) {
        Cases<List<Profile.Band>> cases = narrowed(tabulate(operands, values -> law.apply(List.of(values))));
        Map<BigInteger, Integer> values = new LinkedHashMap<>();
        List<BigInteger> totals = new ArrayList<>();
        for (List<Profile.Band> bands : cases.results) {
            BigInteger total = BigInteger.ZERO;
            for (Profile.Band band : bands) {
                for (BigInteger value : band.values()) {
                    progress.check();
                    values.putIfAbsent(value, values.size());
                    require(values.size(), Threshold.WIRE_VALUES);
                    total = total.add(band.weight());
                }
            }
            totals.add(total);
        }
        BigInteger common = totals.stream().reduce(BigInteger.ONE, Integers::lcm);
        Wire.Table table = (number, receiver) -> {
            for (Profile.Band band : cases.results.get(number)) {
                BigInteger weight = band.weight().multiply(common.divide(totals.get(number)));
                band.values().forEach(value -> receiver.accept(weight, requireNonNull(values.get(value))));
            }
        };
        return new Signal(
                values.size() == 1 ? null : new Wire(wires++, values.size(), cases.wires, table, common),
                List.copyOf(values.keySet()));
    }

    private <T> Cases<T> tabulate(List<Signal> operands, Function<BigInteger[], T> function) {
        List<Wire> read = new ArrayList<>();
        long count = 1;
        for (Signal operand : operands) {
            if (operand.wire() != null && !read.contains(operand.wire())) {
                read.add(operand.wire());
                count *= operand.wire().size;
            }
        }
        read.sort(Wire.BY_NUMBER);
        require(count, Threshold.GATE_CASES);
        progress.spend(1 + count / 4);
        int[] strides = new int[operands.size()];
        Arrays.setAll(
                strides,
                i -> casesOf(
                        read.subList(0, Math.max(0, read.indexOf(operands.get(i).wire())))));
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

    static int casesOf(List<Wire> wires) {
        int count = 1;
        for (Wire wire : wires) {
            count *= wire.size;
        }
        return count;
    }

    /** Drops each wire that makes no difference, and replaces one of which only a class of values does. */
    private <T> Cases<T> narrowed(Cases<T> cases) {
        List<Wire> parents = new ArrayList<>();
        List<T> results = cases.results;
        for (Wire wire : cases.wires) {
            int stride = casesOf(parents);
            List<List<T>> slices = new ArrayList<>();
            for (int value = 0; value < wire.size; value++) {
                List<T> slice = new ArrayList<>();
                for (int first = value * stride; first < results.size(); first += stride * wire.size) {
                    slice.addAll(results.subList(first, first + stride));
                }
                slices.add(slice);
            }
            Map<List<T>, Integer> classes = new LinkedHashMap<>();
            List<Integer> outputs = numbered(slices, classes);
            if (classes.size() > 1) {
                parents.add(classes.size() == wire.size ? wire : gate(List.of(wire), outputs, classes.size()));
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

    private Signal signalOf(Cases<BigInteger> all) {
        // A function of one wire needs no gate.
        Cases<BigInteger> cases = all.wires.size() == 1 ? all : narrowed(all);
        if (cases.wires.size() <= 1) {
            return new Signal(cases.wires.isEmpty() ? null : cases.wires.get(0), cases.results).map(value -> value);
        }
        Map<BigInteger, Integer> values = new LinkedHashMap<>();
        List<Integer> outputs = numbered(cases.results, values);
        return new Signal(gate(cases.wires, outputs, values.size()), List.copyOf(values.keySet()));
    }

    /** By first occurrence, so that a gate and its negation are the same wire. */
    private static <T> List<Integer> numbered(List<T> things, Map<T, Integer> numbers) {
        List<Integer> outputs = new ArrayList<>(things.size());
        things.forEach(thing -> outputs.add(numbers.computeIfAbsent(thing, absent -> numbers.size())));
        return outputs;
    }

    private Wire gate(List<Wire> parents, List<Integer> outputs, int size) {
        require(size, Threshold.WIRE_VALUES);
        return gates.computeIfAbsent(
                new Gate(parents, outputs),
                absent -> new Wire(
                        wires++,
                        size,
                        parents,
                        (number, receiver) -> receiver.accept(BigInteger.ONE, outputs.get(number)),
                        BigInteger.ONE));
    }

    private void require(long count, Threshold most) {
        if (count > progress.thresholds().of(most)) {
            throw new Unfactorable("a variable has too many values");
        }
    }
}
