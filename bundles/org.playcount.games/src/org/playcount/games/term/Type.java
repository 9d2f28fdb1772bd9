package org.playcount.games.term;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A type of at most second order: base types as parameters, if any, and a base type as result. */
public record Type(List<BaseType> parameters, BaseType result) {
    public Type {
        parameters = List.copyOf(parameters);
    }

    public static Type of(BaseType base) {
        return new Type(List.of(), base);
    }

    public boolean isFunction() {
        return !parameters.isEmpty();
    }

    /** Whether a term of this type may stand where the other is expected. */
    public boolean fits(Type expected) {
        return result.fits(expected.result)
                && parameters.size() == expected.parameters.size()
                && IntStream.range(0, parameters.size())
                        .allMatch(i -> expected.parameters.get(i).fits(parameters.get(i)));
    }

    public Type withFirstParameter(BaseType parameter) {
        return new Type(Stream.concat(Stream.of(parameter), parameters.stream()).toList(), result);
    }

    /** The type that is left after so many arguments. */
    public Type applied(int arguments) {
        return new Type(parameters.subList(arguments, parameters.size()), result);
    }
}
