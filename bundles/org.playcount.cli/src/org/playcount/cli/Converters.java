package org.playcount.cli;

import java.math.BigDecimal;
import java.time.Duration;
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
