package org.playcount.games.tails;

import java.util.Optional;
import org.playcount.base.Budget;
import org.playcount.base.Threshold;
import org.playcount.base.numbers.Rational;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.automaton.Step;
import org.playcount.games.flow.FlowGraph;

/**
 * A tail bound on a term's result: for every k ≥ 1, the chance that its size exceeds a polynomial in k is at most another
 * polynomial times 2^−k. It follows from a {@link RoundBound} on each loop and the {@link Magnitudes} that those rounds allow.
 */
public final class ResultTail {
    /** The work for a proof. */
    private static final Threshold TAIL_WORK = new Threshold("TAIL_WORK", 2000, 300_000);

    private final Growth size;
    private final Growth loopsRun;

    ResultTail(Growth size, Growth loopsRun) {
        this.size = size;
        this.loopsRun = loopsRun;
    }

    /** For an integer expression. Nothing if no proof is found. */
    public static Optional<ResultTail> of(Automaton automaton, Budget budget) {
        FlowGraph graph = FlowGraph.of(automaton);
        // A call repeats its arguments without a loop's marks.
        if (graph.edges().stream().anyMatch(edge -> edge.step instanceof Step.Call)) {
            return Optional.empty();
        }
        try {
            return budget.attempt(budget.thresholds().of(TAIL_WORK), () -> new Magnitudes(graph, budget).ofResult());
        } catch (NoBound unproved) {
            return Optional.empty();
        }
    }

    /** The most that the results of any runs with the given positive probability can add up to, each times its own probability. */
    public Rational mostFrom(Rational probability) {
        // From this k on, each term size(k + 1) · loopsRun(k) · 2^−k is at most 3/4 of the one before.
        int k = Math.max(1, 4 * (size.degree() + loopsRun.degree()));
        int bits =
                probability.denominator().bitLength() - probability.numerator().bitLength() + 1;
        for (k = Math.max(k, bits); k < bits + 2 + loopsRun.at(k).bitLength(); ) {
            k = bits + 2 + loopsRun.at(k).bitLength();
        }
        // So the results above size(k) add at most size(k + 1) times the probability, and so do those below.
        return probability.times(Rational.of(size.at(k + 1).shiftLeft(1)));
    }
}
