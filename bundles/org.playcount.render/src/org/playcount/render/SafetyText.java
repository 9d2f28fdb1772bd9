package org.playcount.render;

import java.util.List;
import org.playcount.analysis.results.Safety;
import org.playcount.games.automaton.Step;

/** A safety verdict as plain text. */
public final class SafetyText {
    private static final int LOOPS_NAMED = 5;

    private SafetyText() {}

    public static String of(Safety safety) {
        StringBuilder text = new StringBuilder("  " + summary(safety) + "\n  " + settings(safety) + "\n");
        if (safety.verdict() instanceof Safety.Unsafe unsafe) {
            text.append('\n').append(ReliabilityText.details(unsafe.play()));
        } else if (safety.verdict() instanceof Safety.Safe safe
                && !safe.invariants().isEmpty()) {
            text.append('\n');
            safe.invariants()
                    .forEach(invariant -> text.append("     state " + invariant.state() + " ("
                            + invariant.arrival().range().lineInWords() + "): " + invariant.formula() + "\n"));
        }
        return text.toString();
    }

    /** The verdict and its grounds, in a line. */
    public static String summary(Safety safety) {
        return safety.verdict().name() + ": " + grounds(safety.verdict());
    }

    public static String settings(Safety safety) {
        return safety.calls().isPresent() ? "calls " + safety.calls().getAsInt() : "no bound on calls";
    }

    public static String grounds(Safety.Verdict verdict) {
        if (verdict instanceof Safety.Unsafe unsafe) {
            Step.Fail failure = unsafe.play().failure().orElseThrow();
            return "it can fail at the " + ReliabilityText.kindOf(failure) + " in "
                    + failure.range().lineInWords();
        } else if (verdict instanceof Safety.Safe safe) {
            return safe.proof() == Safety.Proof.EXHAUSTION
                    ? "proved for all inputs, by following every play"
                    : safe.invariants().isEmpty()
                            ? "proved for all inputs; no transition that fails can be taken"
                            : "proved for all inputs, by an invariant";
        }
        Safety.Unknown unknown = (Safety.Unknown) verdict;
        return unknown.reason()
                + unsettled(unknown.loops())
                + (unknown.searched() == 0 ? "" : "; no play fails within " + unknown.searched() + " transitions");
    }

    private static String unsettled(List<Safety.Loop> loops) {
        List<String> places = loops.stream()
                .map(loop -> "the " + loop.kind() + " in " + loop.range().lineInWords())
                .distinct()
                .toList();
        return places.isEmpty()
                ? ""
                : "; it could not settle " + String.join(", ", places.subList(0, Math.min(places.size(), LOOPS_NAMED)))
                        + (places.size() > LOOPS_NAMED ? " and " + (places.size() - LOOPS_NAMED) + " more" : "");
    }
}
