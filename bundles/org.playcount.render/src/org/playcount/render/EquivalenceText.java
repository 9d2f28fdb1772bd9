package org.playcount.render;

import java.util.List;
import java.util.Locale;
import org.playcount.analysis.results.Equivalence;
import org.playcount.analysis.results.SeenMoves;

/** A comparison's verdict as plain text. */
public final class EquivalenceText {
    private static final int MOST_PHRASES = 60;

    private EquivalenceText() {}

    public static String of(Equivalence result, String method) {
        StringBuilder text = new StringBuilder("  " + summary(result) + "\n  " + method + "\n");
        if (result.verdict() instanceof Equivalence.Different witness) {
            List<String> phrases = SeenMoves.phrases(witness.moves()).stream()
                    .filter(phrase -> !phrase.isEmpty())
                    .toList();
            text.append("\n  ").append(heading(witness)).append(":\n");
            phrases.stream()
                    .limit(MOST_PHRASES)
                    .forEach(phrase -> text.append("    ").append(phrase).append('\n'));
            if (phrases.size() > MOST_PHRASES) {
                text.append(String.format(
                        Locale.ROOT, "    … and %,d more, which --json lists\n", phrases.size() - MOST_PHRASES));
            }
            text.append("  its probability, given the context's moves:\n")
                    .append(ExtremesText.aligned(
                            "    ", List.of(row("left", witness.left()), row("right", witness.right()))));
        }
        return text.toString();
    }

    private static List<String> row(String name, Equivalence.Side side) {
        return List.of(name, Numbers.probability(side.probability()), Numbers.fraction(side.probability()));
    }

    /** The verdict and its grounds, in a line. */
    public static String summary(Equivalence result) {
        return result.verdict().name() + ": " + grounds(result.verdict());
    }

    public static String grounds(Equivalence.Verdict verdict) {
        if (verdict instanceof Equivalence.Unknown unknown) {
            return unknown.reason()
                    + (unknown.agreed() > 0
                            ? "; they agree on every observation of up to " + unknown.agreed() + " moves"
                            : "");
        }
        return verdict instanceof Equivalence.Equivalent proof
                ? "every observation has the same probability in both; proved by "
                        + (proof.bySolver() ? "Z3" : "linear algebra")
                : "an observation has another probability in each";
    }

    public static String heading(Equivalence.Different witness) {
        return (witness.isShortest() ? "a shortest such observation" : "such an observation, perhaps not a shortest")
                + ", of " + witness.moves().size() + " moves";
    }

    public static String settings(Equivalence result) {
        return result.calls().isPresent() ? "calls " + result.calls().getAsInt() : "no bound on calls";
    }
}
