package org.playcount.benchmarks;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;
import org.playcount.base.Budget;
import org.playcount.base.numbers.Range;
import org.playcount.counting.Constraint;
import org.playcount.counting.ConstraintSystem;
import org.playcount.counting.LinearForm;
import org.playcount.counting.builtin.BuiltinCounter;

/** Both counters on the single polytope behind a program. Each run has a new counter, so that nothing is cached. */
public class Polytope extends Timed {
    @Param({"sorted", "budget", "knapsack"})
    public String problem;

    private ConstraintSystem system;
    private BigInteger expected;

    @Setup
    public void describe() {
        system = switch (problem) {
            case "sorted" ->
                cube(
                        10,
                        65_536,
                        IntStream.range(1, 10)
                                .mapToObj(i -> LinearForm.variable(i).minus(LinearForm.variable(i - 1)))
                                .toList());
            case "budget" ->
                cube(
                        12,
                        65_536,
                        List.of(slack(
                                393_210, LongStream.range(0, 12).map(i -> 1).toArray())));
            default -> cube(3, 1_000_000, List.of(slack(12_223L * 999_999, 12_223, 36_674, 61_119)));
        };
        expected = builtin();
    }

    @Benchmark
    @Warmup(iterations = 200)
    @Measurement(iterations = 50)
    public BigInteger builtin() {
        return new BuiltinCounter().count(system, Budget.unlimited());
    }

    @Benchmark
    @Warmup(iterations = 0)
    @Measurement(iterations = 3)
    public BigInteger byLatte() {
        BigInteger count = latte().count(system, Budget.unlimited());
        if (!count.equals(expected)) {
            throw new IllegalStateException("LattE counts " + count + ", and the built-in counter " + expected);
        }
        return count;
    }

    private static LinearForm slack(long limit, long... weights) {
        return IntStream.range(0, weights.length)
                .mapToObj(i -> LinearForm.variable(i).times(BigInteger.valueOf(weights[i])))
                .reduce(LinearForm.ZERO.plus(limit), LinearForm::minus);
    }

    private static ConstraintSystem cube(int dimension, long side, List<LinearForm> nonNegative) {
        return new ConstraintSystem(
                IntStream.range(0, dimension).boxed().collect(Collectors.toMap(i -> i, i -> Range.of(0, side - 1))),
                nonNegative.stream().map(Constraint::nonNegative).toList());
    }
}
