package org.playcount.ui.automaton;

import java.util.Set;
import org.playcount.analysis.results.Mean;
import org.playcount.render.graph.Diagram;
import org.playcount.render.graph.Part;
import org.playcount.render.graph.Weights;
import org.playcount.ui.Palette;

/** How the edges and nodes of a diagram look under the weights of a run. */
public final class Look {
    private static final float THINNEST = 1;
    private static final float THICKEST = 4;
    private static final float THICKEST_FOR_VISITS = 7;
    private static final float UNWEIGHTED_ABORT = 2;

    /** The colour is the line's. A faded line has a faded label too. */
    public record Stroke(Palette colour, float width, boolean faded) {}

    private final Weights weights;
    private final Set<Set<Integer>> waysToAbort;
    private final Set<Part> neverReached;
    private final double mostVisits;

    Look(Diagram diagram, Weights weights) {
        this.weights = weights;
        this.waysToAbort = weights.waysToAbort(diagram);
        this.neverReached = weights.neverReached(diagram);
        this.mostVisits =
                diagram.edges().stream().mapToDouble(this::leastVisits).reduce(1, Math::max);
    }

    private double leastVisits(Diagram.Edge edge) {
        return weights.visitsOf(edge.ids())
                .flatMap(Mean::low)
                .map(low -> Math.min(low.approximate(), Double.MAX_VALUE))
                .orElse(0.0);
    }

    /** The width follows the least that the chance can be, or the least visits as a share of the most that an edge has. */
    public Stroke of(Diagram.Edge edge) {
        Palette plain = edge.fails() ? Palette.FAILURE : Palette.TEXT;
        if (weights.isNever(edge)) {
            return new Stroke(plain, THINNEST, true);
        }
        return weights.of(edge.ids())
                .filter(chance -> chance.low().signum() > 0)
                .map(chance -> new Stroke(
                        isWayToAbort(edge) ? Palette.FAILURE : Palette.ACCENT,
                        THINNEST
                                + (float)
                                        (weights.visits().isPresent()
                                                ? (THICKEST_FOR_VISITS - THINNEST) * (leastVisits(edge) / mostVisits)
                                                : (THICKEST - THINNEST)
                                                        * chance.low().approximate()),
                        false))
                .orElse(new Stroke(
                        plain, edge.fails() && weights.chances().isEmpty() ? UNWEIGHTED_ABORT : THINNEST, false));
    }

    public boolean isWayToAbort(Diagram.Edge edge) {
        return waysToAbort.contains(edge.ids());
    }

    boolean isFaded(Part node) {
        return neverReached.contains(node);
    }
}
