package org.playcount.counting.summation;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.playcount.base.Budget;
import org.playcount.base.numbers.Integers;
import org.playcount.base.numbers.Rational;

/** Faulhaber's formulas: {@code 0^k + 1^k + … + (n − 1)^k} as a polynomial in n. Thread-safe. */
final class PowerSums {
    /** The coefficients by ascending power, over one denominator. */
    record Formula(List<BigInteger> numerators, BigInteger denominator) {}

    private static final List<Formula> FORMULAS = new ArrayList<>();

    private PowerSums() {}

    static synchronized Formula of(int exponent) {
        while (FORMULAS.size() <= exponent) {
            Budget.pollGoverning();
            FORMULAS.add(next());
        }
        return FORMULAS.get(exponent);
    }

    // The sum for k is k times the integral of the sum for k − 1, plus the multiple of n that makes it 0 at n = 1.
    private static Formula next() {
        int exponent = FORMULAS.size();
        if (exponent == 0) {
            return new Formula(List.of(BigInteger.ZERO, BigInteger.ONE), BigInteger.ONE);
        }
        Formula previous = FORMULAS.get(exponent - 1);
        List<Rational> coefficients = new ArrayList<>(List.of(Rational.ZERO, Rational.ZERO));
        Rational atOne = Rational.ZERO;
        for (int power = 1; power <= exponent; power++) {
            Rational integrated = Rational.of(previous.numerators().get(power), previous.denominator())
                    .times(Rational.of(exponent, power + 1));
            coefficients.add(integrated);
            atOne = atOne.plus(integrated);
        }
        coefficients.set(1, atOne.negate());
        BigInteger denominator =
                coefficients.stream().map(Rational::denominator).reduce(BigInteger.ONE, Integers::lcm);
        return new Formula(
                coefficients.stream()
                        .map(value -> value.times(Rational.of(denominator)).numerator())
                        .toList(),
                denominator);
    }
}
