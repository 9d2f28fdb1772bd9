package org.playcount.analysis.results;

import java.util.List;
import java.util.Optional;
import org.playcount.base.numbers.Range;
import org.playcount.base.numbers.Rational;
import org.playcount.games.term.Sort;

/**
 * What an expression answers. The probabilities add up to its success, and grey runs can add to each.
 *
 * @param rows ascending, none with probability zero: a row for each value, or buckets if there are too many values
 * @param expectation the mean over the runs that are known to succeed, which grey runs can move; missing for a boolean,
 *     and if there are none
 */
public record Distribution(Sort sort, List<Row> rows, Optional<Rational> expectation) {

    public record Row(Range values, Rational probability) {}

    /** As {@code 3}, {@code true} or {@code 0..999}. */
    public static String nameOf(Range values, Sort sort) {
        return sort == Sort.BOOL
                ? Boolean.toString(values.first().signum() != 0)
                : values.isSingle() ? values.first().toString() : values.toString();
    }

    public String nameOf(Row row) {
        return nameOf(row.values, sort);
    }
}
