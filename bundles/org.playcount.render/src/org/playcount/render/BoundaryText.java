package org.playcount.render;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.playcount.analysis.results.Boundaries;
import org.playcount.analysis.results.Series;

/** The boundaries of a sweep, in words. */
public final class BoundaryText {
    public static final String CAVEAT =
            "only the gaps between neighbouring points with opposite verdicts were searched, so the requirement may also flip elsewhere";

    private BoundaryText() {}

    /** As {@code success ≥ 0.9999}. */
    public static String requirement(Series series, Boundaries boundaries) {
        return "success" + (series.assumes() ? " " + ReliabilityText.GIVEN : "")
                + (series.hasExtremes() ? " in the worst context" : "") + " ≥ "
                + boundaries.required().spelt();
    }

    /** One for each boundary, or one that says why there is none. */
    public static List<String> findings(Series series, Boundaries boundaries) {
        if (boundaries.found().isEmpty()) {
            return List.of(
                    boundaries.verdicts().equals(Set.of(Boundaries.Verdict.HOLDS))
                            ? "holds at every point"
                            : boundaries.verdicts().equals(Set.of(Boundaries.Verdict.FAILS))
                                    ? "fails at every point"
                                    : "is not known to flip between any two points");
        }
        return boundaries.found().stream()
                .map(boundary -> (boundary.holdsAtLow() ? "holds" : "fails") + " at " + series.name() + " = "
                        + boundary.low().spelt() + " and " + (boundary.holdsAtLow() ? "fails" : "holds") + " at "
                        + series.name() + " = " + boundary.high().spelt()
                        + boundary.second()
                                .map(value -> ", with " + series.second().orElseThrow() + " = " + value.spelt())
                                .orElse("")
                        + (boundary.isNarrowed() ? "" : "; the search got no closer"))
                .toList();
    }

    public static Stream<String> lines(Series series, Boundaries boundaries) {
        return Stream.concat(
                findings(series, boundaries).stream().map(finding -> requirement(series, boundaries) + " " + finding),
                Stream.of(CAVEAT));
    }

    /** Lines that a reader of CSV can skip as comments. */
    public static String of(Series series, Boundaries boundaries) {
        return lines(series, boundaries).map(line -> "# " + line + "\n").collect(Collectors.joining());
    }
}
