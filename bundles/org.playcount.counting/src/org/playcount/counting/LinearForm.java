package org.playcount.counting;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.playcount.base.numbers.Integers;
import org.playcount.base.numbers.Range;

/** An immutable form {@code c + a₁x₁ + … + aₙxₙ} with integer coefficients. Variables are numbers. */
public final class LinearForm {
    public static final LinearForm ZERO = constant(BigInteger.ZERO);

    // Ascending, and none with coefficient zero.
    private final int[] variables;
    private final BigInteger[] coefficients;
    private final BigInteger constant;
    private final int hash;

    private LinearForm(int[] variables, BigInteger[] coefficients, BigInteger constant) {
        this.variables = variables;
        this.coefficients = coefficients;
        this.constant = constant;
        int mixed = constant.hashCode();
        for (int i = 0; i < variables.length; i++) {
            mixed = (mixed * 8191 + variables[i]) * 127 + coefficients[i].hashCode();
        }
        this.hash = mixed;
    }

    public static LinearForm constant(BigInteger value) {
        return new LinearForm(new int[0], new BigInteger[0], value);
    }

    public static LinearForm variable(int variable) {
        return new LinearForm(new int[] {variable}, new BigInteger[] {BigInteger.ONE}, BigInteger.ZERO);
    }

    /** How many variables occur. */
    public int size() {
        return variables.length;
    }

    public int variableAt(int position) {
        return variables[position];
    }

    public BigInteger coefficientAt(int position) {
        return coefficients[position];
    }

    public BigInteger coefficientOf(int variable) {
        int position = Arrays.binarySearch(variables, variable);
        return position < 0 ? BigInteger.ZERO : coefficients[position];
    }

    public List<Integer> variables() {
        return Arrays.stream(variables).boxed().toList();
    }

    public boolean mentions(int variable) {
        return Arrays.binarySearch(variables, variable) >= 0;
    }

    public BigInteger constantTerm() {
        return constant;
    }

    public LinearForm withConstant(BigInteger value) {
        return value.equals(constant) ? this : new LinearForm(variables, coefficients, value);
    }

    public LinearForm plus(BigInteger value) {
        return withConstant(constant.add(value));
    }

    public LinearForm plus(long value) {
        return plus(BigInteger.valueOf(value));
    }

    public LinearForm plus(LinearForm other) {
        int[] merged = new int[size() + other.size()];
        BigInteger[] sums = new BigInteger[merged.length];
        int length = 0;
        for (int i = 0, j = 0; i < size() || j < other.size(); ) {
            int order = i == size() ? 1 : j == other.size() ? -1 : Integer.compare(variables[i], other.variables[j]);
            merged[length] = order <= 0 ? variables[i] : other.variables[j];
            BigInteger mine = order <= 0 ? coefficients[i++] : BigInteger.ZERO;
            sums[length] = order >= 0 ? mine.add(other.coefficients[j++]) : mine;
            if (sums[length].signum() != 0) {
                length++;
            }
        }
        return new LinearForm(Arrays.copyOf(merged, length), Arrays.copyOf(sums, length), constant.add(other.constant));
    }

    public LinearForm minus(LinearForm other) {
        return plus(other.negate());
    }

    public LinearForm negate() {
        return map(BigInteger::negate);
    }

    public LinearForm times(BigInteger factor) {
        return factor.signum() == 0 ? ZERO : map(factor::multiply);
    }

    /** The greatest common divisor of the coefficients. */
    public BigInteger content() {
        BigInteger divisor = BigInteger.ZERO;
        for (int i = 0; i < size() && !divisor.equals(BigInteger.ONE); i++) {
            divisor = Integers.gcd(divisor, coefficients[i]);
        }
        return divisor;
    }

    /** Divides by a divisor of all coefficients, rounding the constant down. */
    public LinearForm dividedBy(BigInteger divisor) {
        return divisor.equals(BigInteger.ONE) ? this : map(value -> Integers.floorDiv(value, divisor));
    }

    public LinearForm without(int variable) {
        return mentions(variable) ? minus(variable(variable).times(coefficientOf(variable))) : this;
    }

    public LinearForm substitute(int variable, LinearForm value) {
        return mentions(variable) ? without(variable).plus(value.times(coefficientOf(variable))) : this;
    }

    /** The renaming must be one to one. */
    public LinearForm renamed(IntUnaryOperator renaming) {
        int[] renamed = Arrays.stream(variables).map(renaming).sorted().toArray();
        BigInteger[] moved = new BigInteger[size()];
        for (int i = 0; i < size(); i++) {
            moved[Arrays.binarySearch(renamed, renaming.applyAsInt(variables[i]))] = coefficients[i];
        }
        return new LinearForm(renamed, moved, constant);
    }

    /** The least and greatest value when each variable runs through its range. */
    public Range range(IntFunction<Range> ranges) {
        BigInteger least = constant;
        BigInteger greatest = constant;
        for (int i = 0; i < size(); i++) {
            Range range = ranges.apply(variables[i]);
            boolean rising = coefficients[i].signum() > 0;
            least = least.add(coefficients[i].multiply(rising ? range.first() : range.last()));
            greatest = greatest.add(coefficients[i].multiply(rising ? range.last() : range.first()));
        }
        return new Range(least, greatest);
    }

    private LinearForm map(UnaryOperator<BigInteger> operation) {
        BigInteger[] mapped = new BigInteger[size()];
        Arrays.setAll(mapped, i -> operation.apply(coefficients[i]));
        return new LinearForm(variables, mapped, operation.apply(constant));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof LinearForm that
                && hash == that.hash
                && constant.equals(that.constant)
                && Arrays.equals(variables, that.variables)
                && Arrays.equals(coefficients, that.coefficients);
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder().append(constant);
        for (int i = 0; i < size(); i++) {
            text.append(" + ").append(coefficients[i]).append("*x").append(variables[i]);
        }
        return text.toString();
    }
}
