package org.playcount.render.sheet;

import java.util.Optional;
import org.playcount.analysis.results.Mean;
import org.playcount.render.Numbers;
import org.playcount.render.ReliabilityText;

/** One line of two runs, side by side. At least one run has the line. */
public record Change(Optional<Row> before, Optional<Row> after) {
    /** How a figure has moved, as far as the two intervals prove that. */
    public enum Kind {
        SAME,
        UP,
        DOWN,
        OTHER,
        /** The intervals overlap, and look alike. */
        ALIKE,
        UNCLEAR,
        NEW,
        GONE
    }

    private static final int DIGITS = 4;

    public Row row() {
        return after.or(() -> before).orElseThrow();
    }

    public Kind kind() {
        if (before.isEmpty() || after.isEmpty()) {
            return before.isEmpty() ? Kind.NEW : Kind.GONE;
        }
        boolean alike = before.get().value().equals(after.get().value());
        Mean difference = difference(before, after).orElse(null);
        if (difference == null) {
            return alike ? Kind.SAME : Kind.OTHER;
        } else if (difference.low().filter(low -> low.signum() > 0).isPresent()) {
            return Kind.UP;
        } else if (difference.high().filter(high -> high.signum() < 0).isPresent()) {
            return Kind.DOWN;
        }
        return difference.exact().isPresent() ? Kind.SAME : alike ? Kind.ALIKE : Kind.UNCLEAR;
    }

    /** Encloses the step from the one figure to the other. */
    private static Optional<Mean> difference(Optional<Row> from, Optional<Row> to) {
        return from.flatMap(Row::figure)
                .flatMap(old -> to.flatMap(Row::figure)
                        .map(now -> new Mean(
                                now.low().flatMap(low -> old.high().map(low::minus)),
                                now.high().flatMap(high -> old.low().map(high::minus)))));
    }

    public boolean isChange() {
        return kind() != Kind.SAME && kind() != Kind.ALIKE;
    }

    /** A difference is a plain number, since one in per cent would read as a relative change. */
    public String verdict() {
        return switch (kind()) {
            case SAME -> "";
            case UP -> "▲ up by " + size(difference(before, after).orElseThrow());
            case DOWN -> "▼ down by " + size(difference(after, before).orElseThrow());
            case OTHER -> "changed";
            case ALIKE -> "looks the same; the intervals overlap";
            case UNCLEAR -> "not known: the intervals overlap";
            case NEW -> "listed only in the later run";
            case GONE -> "listed only in the earlier run";
        };
    }

    private static String size(Mean difference) {
        return difference
                .exact()
                .map(value -> Numbers.decimal(value, DIGITS))
                .orElseGet(() -> ReliabilityText.bounds(difference, DIGITS));
    }

    /** For a chief line that both runs have, as {@code failure is up: 27.1 % → 30 %}. */
    String sentence() {
        String name = row().chief();
        String values = before.orElseThrow().value() + " → " + row().value();
        return switch (kind()) {
            case SAME -> name + " is still " + row().value();
            case ALIKE -> name + " is again " + row().value();
            case UP -> name + " is up: " + values;
            case DOWN -> name + " is down: " + values;
            case UNCLEAR -> name + " may or may not have moved: " + values;
            case OTHER, NEW, GONE -> name + ": " + values;
        };
    }
}
