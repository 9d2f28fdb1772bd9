package org.playcount.ia.syntax;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.playcount.ia.model.Application;
import org.playcount.ia.model.Builtin;
import org.playcount.ia.model.Reference;

/** The functions that a file can call without declaring them. A name that it declares wins. */
public enum BuiltinFunction {
    UNIFORM(2, 2, "uniform(1, 6)", "A fresh draw from a range, whose ends both count. An empty range is a failure."),
    MIN(2, Integer.MAX_VALUE, "min(a, b)", "The least of its arguments, each of which is evaluated once."),
    MAX(2, Integer.MAX_VALUE, "max(a, b)", "The greatest of its arguments, each of which is evaluated once."),
    ABS(1, 1, "abs(a)", "The absolute value of its argument, which is evaluated once."),
    BINOMIAL(
            2,
            2,
            "binomial(10, 0.25)",
            "A fresh draw: the heads among that many coins of that chance. A negative number of coins is a failure."),
    EXP(1, 1, "exp(-0.2)", "The exponential of a constant ratio, rounded to 30 digits."),
    LN(1, 1, "ln(2)", "The natural logarithm of a constant ratio, rounded to 30 digits."),
    SQRT(1, 1, "sqrt(0.5)", "The square root of a constant ratio, rounded to 30 digits.");

    private final int fewest;
    private final int most;
    private final String example;
    private final String meaning;

    BuiltinFunction(int fewest, int most, String example, String meaning) {
        this.fewest = fewest;
        this.most = most;
        this.example = example;
        this.meaning = meaning;
    }

    public static Optional<BuiltinFunction> named(String name) {
        return Stream.of(values())
                .filter(function -> function.word().equals(name))
                .findFirst();
    }

    /** The one that the phrase is a call of. */
    public static Optional<BuiltinFunction> calledBy(EObject phrase) {
        return phrase instanceof Application call
                        && call.getFunction() instanceof Reference name
                        && name.getTarget() instanceof Builtin builtin
                ? named(builtin.getName())
                : Optional.empty();
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    public boolean draws() {
        return this == UNIFORM || this == BINOMIAL;
    }

    /** Whether its value is a ratio that stands for a real number. */
    public boolean isReal() {
        return this == EXP || this == LN || this == SQRT;
    }

    public int fewestArguments() {
        return fewest;
    }

    public boolean takes(int arguments) {
        return fewest <= arguments && arguments <= most;
    }

    public String example() {
        return example;
    }

    public String meaning() {
        return meaning;
    }
}
