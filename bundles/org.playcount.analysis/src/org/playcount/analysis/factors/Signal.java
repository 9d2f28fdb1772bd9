package org.playcount.analysis.factors;

import java.math.BigInteger;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A number that depends on one wire, or on none. Truth is 1.
 *
 * @param values for each value of the wire; not all the same, if there is a wire
 */
record Signal(@Nullable Wire wire, List<BigInteger> values) {
    static final Signal FALSE = of(BigInteger.ZERO);
    static final Signal TRUE = of(BigInteger.ONE);

    static Signal of(BigInteger constant) {
        return new Signal(null, List.of(constant));
    }

    static BigInteger truth(boolean holds) {
        return holds ? BigInteger.ONE : BigInteger.ZERO;
    }

    Signal map(UnaryOperator<BigInteger> function) {
        BigInteger[] mapped = new BigInteger[values.size()];
        boolean constant = true;
        for (int i = 0; i < mapped.length; i++) {
            mapped[i] = function.apply(values.get(i));
            constant &= mapped[i].equals(mapped[0]);
        }
        return constant ? of(mapped[0]) : new Signal(wire, List.of(mapped));
    }

    Signal not() {
        return map(value -> truth(value.signum() == 0));
    }

    Signal is(BigInteger constant) {
        return map(value -> truth(value.equals(constant)));
    }

    boolean isFalse() {
        return wire == null && values.get(0).signum() == 0;
    }

    boolean isTrue() {
        return wire == null && values.get(0).signum() != 0;
    }

    List<Wire> wires() {
        return wire == null ? List.of() : List.of(wire);
    }
}
