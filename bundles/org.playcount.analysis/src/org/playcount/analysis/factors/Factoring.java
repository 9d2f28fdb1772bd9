package org.playcount.analysis.factors;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.playcount.analysis.engine.Computation;
import org.playcount.analysis.engine.Solution;
import org.playcount.analysis.results.Bounds;
import org.playcount.analysis.results.Distribution;
import org.playcount.analysis.results.EngineChoice;
import org.playcount.analysis.results.Mean;
import org.playcount.analysis.results.Outcomes;
import org.playcount.analysis.results.Totals;
import org.playcount.analysis.tables.TableEngine;
import org.playcount.base.Progress;
import org.playcount.base.Threshold;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.symbolic.Interval;

/** Factors a term. One that does not suit that goes to the table engine. */
final class Factoring implements Computation {
    private final Automaton automaton;
    private final Bounds bounds;
    private final boolean insisting;
    private final Progress progress;
    private Optional<Inference> inference = Optional.empty();
    private Optional<Solution> solution = Optional.empty();
    private Optional<Computation> table = Optional.empty();
    private String trouble = "unrolling the program took too much";

    /** @param insisting whether the term must get an answer here, even if it is small or does not suit */
    Factoring(Automaton automaton, Bounds bounds, boolean insisting, Progress progress) {
        this.automaton = automaton;
        this.bounds = bounds;
        this.insisting = insisting;
        this.progress = progress;
    }

    @Override
    public Outcomes run() {
        try {
            Network network = Unrolling.of(automaton, bounds, progress);

            long bits = network.wires().stream()
                    .filter(wire -> !wire.total.equals(BigInteger.ONE))
                    .mapToLong(Wire::bits)
                    .sum();
            if (!insisting && bits < progress.thresholds().of(Threshold.MANY_BITS)) {
                throw new Unfactorable("the program has few draws");
            }
            inference = Optional.of(new Inference(network, progress));
            solution = Optional.of(inference.get().solve());
            return solution.get().ledger().close();
        } catch (Unfactorable unsuitable) {
            trouble = requireNonNull(unsuitable.getMessage());
            if (!insisting) {
                throw unsuitable;
            }
        }
        table = Optional.of(new TableEngine().prepare(automaton, bounds, progress));
        return table.get().run();
    }

    @Override
    public Outcomes soFar() {
        return Stream.concat(
                        table.map(Computation::soFar).stream(),
                        inference.map(begun -> begun.soFar().soFar(progress.thresholds())).stream())
                .max(Comparator.comparing(outcomes -> outcomes.totals().confidence()))
                .orElse(Outcomes.UNKNOWN);
    }

    @Override
    public Optional<Distribution> distribution(Totals totals) {
        return table.isPresent()
                ? table.get().distribution(totals)
                : solution.map(found ->
                        found.distribution(automaton.type().result().sort(), totals.success(), progress.thresholds()));
    }

    @Override
    public Optional<EngineChoice> substitute() {
        return table.map(begun -> EngineChoice.TABLES);
    }

    @Override
    public Optional<Interval> results() {
        return table.flatMap(Computation::results);
    }

    @Override
    public Optional<Mean> mean() {
        return table.flatMap(Computation::mean);
    }

    @Override
    public boolean isBoundToEnd() {
        return table.filter(Computation::isBoundToEnd).isPresent();
    }

    @Override
    public boolean wasRounded() {
        return table.filter(Computation::wasRounded).isPresent();
    }

    @Override
    public String bottleneck() {
        return table.map(begun -> (inference.isPresent() ? trouble + ", and " : "") + begun.bottleneck())
                .or(() -> inference.map(Inference::bottleneck))
                .orElse(trouble);
    }
}
