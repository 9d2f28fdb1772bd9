package org.playcount.analysis.results;

import java.math.BigInteger;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.playcount.base.numbers.Rational;
import org.playcount.games.automaton.Automaton;

/**
 * How far runs are followed.
 *
 * @param depth each time a loop is entered it may go round depth + 1 times; if empty, as often as the answer needs
 * @param calls how many times an undefined function may use its arguments in one call
 * @param digits if present, figures need not be exact once they are known to so many significant digits
 * @param negligible loops with endlessly many states are followed until grey is below this
 */
public record Bounds(OptionalInt depth, int calls, OptionalInt digits, Rational negligible) {
    public static final int MOST_DIGITS = 1000;
    public static final int DEFAULT_CALLS = 2;
    /** A call has about n^calls sequences, a number that has to be written down. */
    public static final int MOST_CALLS = 10_000;

    /** In place of a bound on calls, for an analysis that gives them no chances. */
    public static final int ANY_CALLS = Integer.MAX_VALUE;

    public Bounds(OptionalInt depth, int calls) {
        this(depth, calls, OptionalInt.empty(), Totals.NEGLIGIBLE);
    }

    /** The options of a run override the bound on the turnstile. */
    public static Bounds of(Automaton automaton, OptionalInt depth, OptionalInt calls) {
        OptionalInt written =
                automaton.bound().stream().map(bound -> Math.max(0, bound - 1)).findFirst();
        return new Bounds(depth.isPresent() ? depth : written, calls.orElse(written.orElse(DEFAULT_CALLS)));
    }

    /** Whether the text is a number of digits that can be asked for. */
    public static boolean isDigits(String text) {
        return text.matches("0*[1-9]\\d{0,3}") && Integer.parseInt(text) <= MOST_DIGITS;
    }

    public Bounds withDigits(OptionalInt wanted) {
        return new Bounds(depth, calls, wanted, negligible);
    }

    public Bounds withNegligible(Rational grey) {
        return new Bounds(depth, calls, digits, grey);
    }

    /** Whether so much more could not change the wanted digits of a total that is not 0. */
    public boolean hasDigits(Totals totals, Rational open) {
        return Stream.of(Outcome.values())
                .filter(outcome -> outcome != Outcome.GREY && totals.of(outcome).signum() > 0)
                .allMatch(outcome -> isFine(open, totals.of(outcome)));
    }

    public boolean hasDigits(Mean mean) {
        return mean.low()
                .flatMap(low ->
                        mean.high().filter(high -> isFine(high.minus(low), high.signum() > 0 ? low : high.negate())))
                .isPresent();
    }

    /** Whether the error could not change the wanted digits of a figure of that size. */
    public boolean isFine(Rational error, Rational size) {
        return error.times(Rational.of(BigInteger.TEN.pow(digits.orElseThrow())))
                        .compareTo(size)
                <= 0;
    }

    /** As {@code depth 2, calls 2}. */
    public String describe() {
        return describeDepth() + ", " + describeCalls()
                + (digits.isPresent() ? ", " + digits.getAsInt() + " digits" : "");
    }

    public String describeDepth() {
        return depth.isPresent() ? "depth " + depth.getAsInt() : "no depth bound";
    }

    public String describeCalls() {
        return "calls " + calls;
    }
}
