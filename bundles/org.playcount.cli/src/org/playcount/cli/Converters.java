package org.playcount.cli;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.playcount.analysis.results.Bounds;
import org.playcount.analysis.results.Goal;
import org.playcount.analysis.results.Sensitivity;
import org.playcount.base.numbers.Rational;
import org.playcount.render.chart.Plotted;
import org.playcount.tasks.sweep.Sweep;
import picocli.CommandLine;

/** Reads option values, with messages that say what is wanted. */
final class Converters {
    private Converters() {}

    static final class Count implements CommandLine.ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            if (!text.matches("\\d{1,9}")) {
                throw new CommandLine.TypeConversionException(
                        "'" + text + "' is not a whole number from 0 to 999999999");
            }
            return Integer.valueOf(text);
        }
    }

    static final class Digits implements CommandLine.ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            if (!Bounds.isDigits(text)) {
                throw new CommandLine.TypeConversionException(
                        "'" + text + "' is not a whole number from 1 to " + Bounds.MOST_DIGITS);
            }
            return Integer.valueOf(text);
        }
    }

    static final class Probability implements CommandLine.ITypeConverter<Rational> {
        @Override
        public Rational convert(String text) {
            return Rational.parseProbability(text)
                    .orElseThrow(() -> new CommandLine.TypeConversionException(
                            "'" + text + "' is not a probability such as 0.999 or 2/3"));
        }
    }

    static final class Bits implements CommandLine.ITypeConverter<Rational> {
        @Override
        public Rational convert(String text) {
            return Rational.parse(text)
                    .orElseThrow(() -> new CommandLine.TypeConversionException(
                            "'" + text + "' is not a number of bits such as 1 or 0.5"));
        }
    }

    static final class Variation implements CommandLine.ITypeConverter<Sweep.Variation> {
        @Override
        public Sweep.Variation convert(String text) {
            String[] sides = text.split("=", 2);
            return Sweep.Variation.parse(sides[0], sides.length == 2 ? sides[1] : "")
                    .orElseThrow(() -> new CommandLine.TypeConversionException(
                            "'" + text + "' is not NAME=VALUES, where VALUES is " + Sweep.Variation.FORMS));
        }
    }

    static final class Figure implements CommandLine.ITypeConverter<Plotted> {
        @Override
        public Plotted convert(String text) {
            return Plotted.parse(text)
                    .orElseThrow(() -> new CommandLine.TypeConversionException("'" + text + "' is not "
                            + Plotted.USUAL.stream().map(Plotted::id).collect(Collectors.joining(", "))
                            + ", or a key such as percentiles.99 or results.sum.mean"));
        }
    }

    static final class GoalKey implements CommandLine.ITypeConverter<Goal> {
        @Override
        public Goal convert(String text) {
            return Goal.withKey(text)
                    .orElseThrow(() -> new CommandLine.TypeConversionException("'" + text + "' is not " + Goal.KEYS));
        }
    }

    static final class Subject implements CommandLine.ITypeConverter<Sensitivity.Subject> {
        @Override
        public Sensitivity.Subject convert(String text) {
            return Sensitivity.Subject.of(text)
                    .orElseThrow(() -> new CommandLine.TypeConversionException("'" + text + "' is not one of "
                            + Stream.of(Sensitivity.Subject.values())
                                    .map(Sensitivity.Subject::id)
                                    .collect(Collectors.joining(", "))));
        }
    }

    static final class Seconds implements CommandLine.ITypeConverter<Duration> {
        @Override
        public Duration convert(String text) {
            if (!text.matches("\\d{1,9}(\\.\\d{1,9})?") || new BigDecimal(text).signum() == 0) {
                throw new CommandLine.TypeConversionException("'" + text + "' is not a positive number of seconds");
            }
            return Duration.parse("PT" + text + "S");
        }
    }
}
