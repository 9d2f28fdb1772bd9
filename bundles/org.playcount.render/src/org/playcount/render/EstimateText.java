package org.playcount.render;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.playcount.analysis.results.Enclosure;
import org.playcount.analysis.results.Estimate;
import org.playcount.analysis.results.Outcome;

/** An estimate from random runs as plain text. Every part of it says that it is no proof. */
public final class EstimateText {
    private EstimateText() {}

    /** The heading, the totals and the mean, a line each. */
    public static List<String> summary(Estimate estimate) {
        List<String> lines = new ArrayList<>(List.of(heading(estimate)));
        estimate.conditional().ifPresent(given -> {
            lines.add(ReliabilityText.GIVEN + ": " + String.join(", ", totals(given)));
            lines.add(ReliabilityText.OF_ALL_RUNS + ": " + String.join(", ", totals(estimate.ofAllRuns())));
        });
        if (estimate.conditional().isEmpty()) {
            lines.addAll(totals(estimate.ofAllRuns()));
        }
        mean(estimate).ifPresent(lines::add);
        return lines;
    }

    /** The summary, and then each result. */
    static String of(Estimate estimate) {
        Map<String, Enclosure> results = estimate.headline().result();
        int width = results.keySet().stream().mapToInt(String::length).reduce(10, Math::max);
        StringBuilder text = new StringBuilder();
        summary(estimate).forEach(line -> text.append("  ").append(line).append('\n'));
        if (!results.isEmpty()) {
            text.append("\n  estimated result")
                    .append(estimate.conditional().isPresent() ? ", " + ReliabilityText.GIVEN : "")
                    .append(":\n");
            results.forEach((name, interval) -> text.append(
                    String.format(Locale.ROOT, "  %-" + width + "s  %s\n", name, Numbers.probability(interval))));
        }
        return text.toString();
    }

    private static String heading(Estimate estimate) {
        return String.format(
                Locale.ROOT,
                "estimate, not proved, from %,d random runs (%,d unfinished), with 99 %% confidence intervals:",
                estimate.runs(),
                estimate.unfinished());
    }

    /** Success and failure, and any other outcome that a run had. */
    public static List<String> totals(Estimate.Shares shares) {
        return shares.totals().entrySet().stream()
                .filter(total -> total.getKey().compareTo(Outcome.GREY) < 0
                        || total.getValue().low().signum() > 0)
                .map(total -> total.getKey().totalName() + " " + Numbers.probability(total.getValue()))
                .toList();
    }

    public static Optional<String> mean(Estimate estimate) {
        return estimate.mean()
                .map(mean -> "estimated " + ReliabilityText.mean(mean, Numbers.USUAL_DIGITS)
                        + (estimate.meanIsApproximate()
                                ? ", by the normal approximation, since the result has no known bound"
                                : ""));
    }
}
