package org.playcount.analysis.results;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.playcount.base.numbers.Rational;
import org.playcount.base.numbers.RationalInterval;
import org.playcount.games.term.SourceRange;

/**
 * The derivatives of one figure. Each list has the greatest absolute elasticity first.
 *
 * @param conditional whether the figure is given not rejected
 * @param grey what a depth cuts off; the figure and its derivatives count only the other runs
 */
public record Sensitivity(
        Subject subject,
        boolean conditional,
        RationalInterval figure,
        List<Influence> parameters,
        List<Influence> coins,
        RationalInterval grey,
        Bounds bounds,
        EngineId engine) {
    /** The figures that can be differentiated. */
    public enum Subject {
        FAILURE,
        SUCCESS,
        DIVERGENCE,
        REJECTED,
        /** Of an integer result, given success. */
        MEAN,
        /** The chance of success with the result true. */
        TRUE;

        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }

        /** Also takes the keys of a reliability report, such as {@code conditional.failure} and {@code result.true}. */
        public static Optional<Subject> of(String key) {
            return Stream.of(values())
                    .filter(subject -> key.equals(subject.id())
                            || (subject.mayBeConditional() && key.equals("conditional." + subject.id()))
                            || (subject == TRUE && key.equals("result.true")))
                    .findFirst();
        }

        public boolean mayBeConditional() {
            return this != REJECTED && this != MEAN;
        }
    }

    /**
     * How the figure depends on a ratio constant or a coin.
     *
     * @param value missing for a coin that has several chances, or is never tossed
     * @param derivative missing where the figure may have a kink or a jump
     * @param elasticity derivative × value ÷ figure; missing also if the figure may be 0
     */
    public record Influence(
            String name,
            SourceRange range,
            Optional<Rational> value,
            Optional<RationalInterval> derivative,
            Optional<RationalInterval> elasticity) {}

    /** The constant with the greatest elasticity that is not 0, or else such a coin. */
    public Optional<Influence> leading() {
        return influences()
                .filter(influence -> influence
                        .elasticity()
                        .filter(slope -> !slope.mayBeZero())
                        .isPresent())
                .findFirst();
    }

    public Stream<Influence> influences() {
        return Stream.concat(parameters.stream(), coins.stream());
    }
}
