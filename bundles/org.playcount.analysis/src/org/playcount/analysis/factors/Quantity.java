package org.playcount.analysis.factors;

import java.math.BigInteger;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A number that is a function of one random variable, or a constant. Truth is 1.
 *
 * @param values one for each value of the variable; not all the same, if there is a variable
 */
record Quantity(@Nullable RandomVariable variable, List<BigInteger> values) {
    static final Quantity FALSE = of(BigInteger.ZERO);
    static final Quantity TRUE = of(BigInteger.ONE);

    static Quantity of(BigInteger constant) {
        return new Quantity(null, List.of(constant));
    }

    static BigInteger truth(boolean holds) {
        return holds ? BigInteger.ONE : BigInteger.ZERO;
    }

    Quantity map(UnaryOperator<BigInteger> function) {
        BigInteger[] mapped = new BigInteger[values.size()];
        boolean constant = true;
        for (int i = 0; i < mapped.length; i++) {
            mapped[i] = function.apply(values.get(i));
            constant &= mapped[i].equals(mapped[0]);
        }
        return constant ? of(mapped[0]) : new Quantity(variable, List.of(mapped));
    }

    Quantity not() {
        return map(value -> truth(value.signum() == 0));
    }

    Quantity is(BigInteger constant) {
        return map(value -> truth(value.equals(constant)));
    }

    boolean isFalse() {
        return variable == null && values.get(0).signum() == 0;
    }

    boolean isTrue() {
        return variable == null && values.get(0).signum() != 0;
    }

    List<RandomVariable> variables() {
        return variable == null ? List.of() : List.of(variable);
    }
}
