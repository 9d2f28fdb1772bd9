package org.playcount.ia.syntax;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.playcount.ia.model.Application;
import org.playcount.ia.model.Builtin;
import org.playcount.ia.model.Reference;

/** The functions on integers that a file can call without declaring them. A name that it declares wins. */
public enum BuiltinFunction {
    UNIFORM(2, 2, "uniform(1, 6)", "A fresh draw from a range, whose ends both count. An empty range is a failure."),
    MIN(2, Integer.MAX_VALUE, "min(a, b)", "The least of its arguments, each of which is evaluated once."),
    MAX(2, Integer.MAX_VALUE, "max(a, b)", "The greatest of its arguments, each of which is evaluated once."),
    ABS(1, 1, "abs(a)", "The absolute value of its argument, which is evaluated once.");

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
