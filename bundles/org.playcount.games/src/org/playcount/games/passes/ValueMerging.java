package org.playcount.games.passes;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.playcount.base.Progress;
import org.playcount.base.Threshold;
import org.playcount.base.numbers.Range;
import org.playcount.base.numbers.Rational;
import org.playcount.games.automaton.Input;
import org.playcount.games.automaton.Move;
import org.playcount.games.flow.FlowGraph;
import org.playcount.games.term.Profile;

/** Lets one value of a draw stand for all that no comparison tells from it, so that a wide draw becomes a narrow one. */
final class ValueMerging {
    private ValueMerging() {}

    static void run(FlowGraph graph, Progress progress) {
        Comparisons comparisons = Comparisons.throughCopies(graph.edges());
        for (FlowGraph.Edge edge : graph.edges()) {
            Move move = edge.move;
            if (move != null
                    && move.data() instanceof Move.Drawn drawn
                    && drawn.input().domain() != null
                    && !progress.thresholds().admit(drawn.input().values(), Threshold.VALUES_UNMERGED)) {
                progress.check();
                comparisons
                        .boundsOf(drawn.register())
                        .ifPresent(bounds ->
                                edge.move = move.with(new Move.Drawn(drawn.register(), merged(drawn.input(), bounds))));
            }
        }
    }

    private static Input merged(Input input, NavigableSet<BigInteger> bounds) {
        NavigableSet<BigInteger> starts = new TreeSet<>(bounds);
        bounds.forEach(bound -> starts.add(bound.add(BigInteger.ONE)));
        Map<Range, Rational> weights = new HashMap<>();
        for (Profile.Band band : input.bands()) {
            BigInteger end = band.values().last().add(BigInteger.ONE);
            for (BigInteger first = band.values().first(); first.compareTo(end) < 0; ) {
                BigInteger next = requireNonNullElse(starts.higher(first), end).min(end);
                weights.put(Range.only(first), Rational.of(band.weight().multiply(next.subtract(first))));
                first = next;
            }
        }
        Range domain = requireNonNull(input.domain());
        return new Input(
                input.owner(),
                input.symbol(),
                input.sort(),
                domain,
                new Profile(Profile.of(weights, domain).bands(), input.profile().chosen()));
    }
}
