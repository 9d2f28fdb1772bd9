package org.playcount.analysis.tests.properties;

import static org.playcount.analysis.tests.properties.Claims.claimEqual;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.playcount.analysis.engine.Computation;
import org.playcount.analysis.engine.Engine;
import org.playcount.analysis.engine.Query;
import org.playcount.analysis.results.Bounds;
import org.playcount.analysis.results.Distribution;
import org.playcount.analysis.results.Interruption;
import org.playcount.analysis.results.Outcomes;
import org.playcount.analysis.symbolic.SymbolicEngine;
import org.playcount.analysis.tables.TableEngine;
import org.playcount.analysis.tests.Programs;
import org.playcount.base.Budget;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.construction.GameSemantics;
import org.playcount.games.passes.Pass;
import org.playcount.games.passes.Passes;

/** Holds each pass to leaving the outcomes and the results as they were. */
final class PassChecks {
    private record Findings(Outcomes outcomes, Optional<Distribution> distribution) {
        void match(Findings other) {
            claimEqual(outcomes, other.outcomes);
            claimEqual(
                    distribution.flatMap(Distribution::expectation),
                    other.distribution.flatMap(Distribution::expectation));
            // How much of an endless distribution is found depends on the work that it takes.
            if (Stream.of(this, other)
                    .allMatch(found ->
                            found.distribution.flatMap(Distribution::tail).isEmpty())) {
                claimEqual(distribution.map(Distribution::rows), other.distribution.map(Distribution::rows));
            }
        }
    }

    private static final long WORK = 100_000;

    private PassChecks() {}

    static Trial trial(Choices choices) {
        Pass alone = choices.one(Pass.values());
        Bounds bounds = new Bounds(
                choices.oneIn(alone.keepsRounds() ? 2 : 10) ? OptionalInt.of(choices.below(3)) : OptionalInt.empty(),
                1);
        Engine engine = choices.oneIn(4) ? new SymbolicEngine() : new TableEngine();
        String text = programFor(alone, choices);
        boolean depthBounded = bounds.depth().isPresent();
        return new Trial("// " + bounds.describe() + "\n" + text, thresholds -> {
            Budget budget = Budget.unlimited(thresholds);
            Automaton original = GameSemantics.automatonOf(Programs.judgement(text), budget);
            Optional<Findings> expected = find(engine, original, bounds);
            if (expected.isEmpty()) {
                return false;
            }
            for (List<Pass> passes : List.of(List.of(alone), List.of(Pass.values()))) {
                Automaton passed = Passes.apply(passes, original, depthBounded, budget, pass -> {});
                find(engine, passed, bounds).ifPresent(expected.get()::match);
            }
            return true;
        });
    }

    /** Mostly one that meets the pass's condition, or nearly does. */
    private static String programFor(Pass pass, Choices choices) {
        if (choices.oneIn(8)) {
            return new RandomPrograms(choices).next(RandomPrograms.NARROW);
        }
        return switch (pass) {
            case SLICING, ARRAY_SPLITTING -> new RandomPrograms(choices).nextTallying();
            case INTERCHANGEABLE_CELLS, LOOP_UNROLLING -> RandomArrays.of(choices);
            case CLOSED_FORMS, SATURATION -> Wording.PLAIN.of(RandomCounters.of(choices));
            case VALUE_MERGING ->
                choices.oneIn(2) ? RandomArrays.of(choices) : Wording.PLAIN.of(RandomCounters.of(choices));
            case BIT_FIELDS -> RandomMasks.of(choices);
            case RESIDUES, DRAW_SUMS -> RandomSums.of(choices);
        };
    }

    /** Nothing if it is too hard, or an endless loop leaves grey. */
    private static Optional<Findings> find(Engine engine, Automaton automaton, Bounds bounds) {
        Budget budget = Budget.unlimited();
        List<Findings> found = new ArrayList<>();
        Interruption.during(
                budget,
                () -> budget.runWithin(WORK, () -> {
                    Computation computation = engine.start(new Query(automaton, bounds), budget);
                    Outcomes outcomes = computation.run();
                    found.add(new Findings(
                            outcomes,
                            automaton.type().result().hasValue()
                                    ? computation.distribution(outcomes.totals())
                                    : Optional.empty()));
                }));
        return found.stream()
                .findFirst()
                .filter(known -> bounds.depth().isPresent()
                        || known.outcomes.totals().grey().signum() == 0);
    }
}
