package org.playcount.analysis.parametric;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.playcount.analysis.chains.Field;
import org.playcount.analysis.results.EngineId;
import org.playcount.analysis.results.Outcome;
import org.playcount.base.numbers.Rational;

/** A finite model of a program, in which the ways of tosses have no numbers yet. */
public interface ParametricModel {
    EngineId engine();

    /** Includes each outcome that a run can have. */
    Set<Outcome> outcomes();

    /** The measure in any field. The function gives the chance that a toss goes a way, given that it goes one of the listed ways. */
    <T> T valueOf(Measure measure, Field<T> field, BiFunction<Toss.Way, List<Integer>, T> shares);

    Gradient exactGradient(Measure measure, Function<Toss.Way, Rational> chances);

    /** Guaranteed bounds in floating point, if the model has a quicker way to those. */
    default Optional<Gradient> boundedGradient(Measure measure, Function<Toss.Way, Rational> chances) {
        return Optional.empty();
    }
}
