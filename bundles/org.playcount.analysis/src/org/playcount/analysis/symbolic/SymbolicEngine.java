package org.playcount.analysis.symbolic;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.playcount.analysis.engine.Computation;
import org.playcount.analysis.engine.Engine;
import org.playcount.analysis.results.Bounds;
import org.playcount.analysis.results.Distribution;
import org.playcount.analysis.results.Outcomes;
import org.playcount.analysis.results.Reach;
import org.playcount.analysis.results.Totals;
import org.playcount.base.Progress;
import org.playcount.games.automaton.Automaton;

/**
 * The engine for wide inputs. It pushes probability forward as piecewise polynomials, sums out symbols as soon as they
 * are dead, merges equal configurations, and solves recurring ones as a linear system.
 */
public final class SymbolicEngine implements Engine {
    private final Runnable whenStruggling;

    public SymbolicEngine() {
        this(() -> {});
    }

    /** It calls {@code whenStruggling} whenever a weight is split by residues, which can multiply the work. */
    public SymbolicEngine(Runnable whenStruggling) {
        this.whenStruggling = whenStruggling;
    }

    @Override
    public Computation prepare(Automaton automaton, Bounds bounds, Progress progress) {
        Densities densities = new Densities(whenStruggling, progress);
        Frontier frontier = new Frontier();
        return new Computation() {
            @Override
            public Outcomes run() {
                Stepper.Watch watch =
                        new Stepper.Watch(automaton.type().result().hasValue(), false, Optional.empty());
                new Propagation(
                                new Schedule(automaton, bounds, progress.thresholds()),
                                bounds,
                                watch,
                                frontier,
                                densities,
                                progress)
                        .run();
                return frontier.ledger().close();
            }

            @Override
            public Outcomes soFar() {
                return frontier.ledger().soFar(progress.thresholds());
            }

            @Override
            public Optional<Distribution> distribution(Totals totals) {
                return Optional.of(
                        Answers.of(frontier, automaton.withLoopHeads(), totals.success(), densities, progress));
            }

            @Override
            public String bottleneck() {
                return String.format(
                        Locale.ROOT,
                        "the symbolic engine got to %,d configurations, and to densities of %,d terms",
                        densities.mergers(),
                        densities.largest());
            }
        };
    }

    @Override
    public void reach(
            Automaton automaton, Bounds bounds, List<Reach.Way> ways, Progress progress, Consumer<Reach> receiver) {
        ReachAnalysis.run(automaton, bounds, ways, progress, receiver);
    }
}
