package org.playcount.tasks.expectations;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import org.playcount.analysis.results.EngineChoice;
import org.playcount.analysis.results.Equivalence;
import org.playcount.analysis.results.ExtremeMeans;
import org.playcount.analysis.results.Extremes;
import org.playcount.analysis.results.Goal;
import org.playcount.analysis.results.Leakage;
import org.playcount.analysis.results.Mean;
import org.playcount.analysis.results.PlayRequest;
import org.playcount.analysis.results.Safety;
import org.playcount.analysis.results.SeenMoves;
import org.playcount.base.Budget;
import org.playcount.base.numbers.Rational;
import org.playcount.counting.builtin.BuiltinCounter;
import org.playcount.ia.source.Code;
import org.playcount.ia.source.Program;
import org.playcount.render.ExtremesText;
import org.playcount.render.KeyedFigures;
import org.playcount.render.ReliabilityText;
import org.playcount.tasks.Neighbours;
import org.playcount.tasks.Report;
import org.playcount.tasks.RunSettings;
import org.playcount.tasks.compare.CompareTask;
import org.playcount.tasks.extremes.ExtremesResult;
import org.playcount.tasks.extremes.ExtremesTask;
import org.playcount.tasks.leakage.LeakageResult;
import org.playcount.tasks.leakage.LeakageTask;
import org.playcount.tasks.reliability.ReliabilityResult;
import org.playcount.tasks.reliability.ReliabilityTask;
import org.playcount.tasks.safety.SafetyTask;

/** Answers a program's expectations within one budget. Those that ask the same analysis with the same constants share a run. */
final class Examiner {
    private static final Map<String, Function<Leakage.Figures, Mean>> LEAKAGE_KEYS = Map.of(
            "minEntropy",
            Leakage.Figures::minEntropy,
            "prior",
            figures -> boundsOf(figures.prior()),
            "posterior",
            figures -> boundsOf(figures.posterior()));

    private final Program program;
    private final Map<String, String> constants;
    private final Neighbours neighbours;
    private final Budget budget;
    private final Map<RunSettings, Report<LeakageResult>> leakages = new HashMap<>();
    private final Map<RunSettings, Report<ReliabilityResult>> reliabilities = new HashMap<>();
    private final Map<ExtremesTask, Report<ExtremesResult>> extremes = new HashMap<>();

    /** @param constants values for all runs, unless an expectation sets its own */
    Examiner(Program program, Map<String, String> constants, Neighbours neighbours, Budget budget) {
        this.neighbours = neighbours;
        this.program = program;
        this.constants = constants;
        this.budget = budget;
    }

    Report<Finding> check(Expectation expectation) {
        Map<String, String> values = new LinkedHashMap<>(constants);
        values.putAll(expectation.constants());
        RunSettings settings = new RunSettings(values, OptionalInt.empty(), OptionalInt.empty(), OptionalInt.empty());
        Optional<Goal> goal = Goal.withKey(expectation.key());
        if (expectation.other().isPresent()) {
            return new CompareTask(
                            new CompareTask.Other(expectation.other().get(), Optional.of(neighbours)),
                            values,
                            Map.of(),
                            Map.of(),
                            OptionalInt.empty())
                    .run(program, budget)
                    .map(result -> judge(expectation, result.equivalence().verdict()));
        } else if (LEAKAGE_KEYS.containsKey(expectation.key())) {
            return leakages.computeIfAbsent(settings, absent -> new LeakageTask(settings).run(program, budget))
                    .map(result -> judge(
                            expectation,
                            result.leakage()
                                    .figures()
                                    .map(requireNonNull(LEAKAGE_KEYS.get(expectation.key())))
                                    .orElse(Mean.UNKNOWN)));
        } else if (expectation.claim().isEmpty()) {
            return new SafetyTask(values, OptionalInt.empty())
                    .run(program, budget)
                    .map(result -> judge(expectation, result.safety().verdict()));
        } else if (goal.isPresent()) {
            return extremes.computeIfAbsent(
                            new ExtremesTask(
                                    settings,
                                    Rational.ZERO,
                                    Set.copyOf(goal.get().isTotal() ? Goal.OF_TOTALS : List.of(goal.get()))),
                            task -> task.run(program, budget))
                    .map(result -> judge(expectation, result.extremes(), goal.get()));
        }
        return reliabilities
                .computeIfAbsent(
                        settings,
                        absent -> new ReliabilityTask(
                                        settings, EngineChoice.AUTO, PlayRequest.any(0), BuiltinCounter::new)
                                .run(program, budget))
                .then(result -> KeyedFigures.of(
                                result.reliability(), result.automaton().type().result(), expectation.key())
                        .map(figure -> Report.of(program, judge(expectation, figure)))
                        .orElseGet(() -> Report.error(
                                program,
                                Code.BAD_EXPECTATION,
                                "this program has no figure " + expectation.key()
                                        + "; keys are such as failure, conditional.success, greatest.failure and, for a term with a result, result.3, mean or percentiles.99, or for a part x of a tuple results.x.mean",
                                expectation.range())));
    }

    private static Mean boundsOf(Extremes.Figure figure) {
        return new Mean(Optional.of(figure.low()), Optional.of(figure.high()));
    }

    private static Finding judge(Expectation expectation, Equivalence.Verdict verdict) {
        return verdict instanceof Equivalence.Different witness
                ? new Finding(expectation, Finding.Verdict.FAILS, "different on: " + SeenMoves.inWords(witness.moves()))
                : new Finding(
                        expectation,
                        verdict instanceof Equivalence.Equivalent ? Finding.Verdict.HOLDS : Finding.Verdict.OPEN,
                        verdict.name());
    }

    private static Finding judge(Expectation expectation, Safety.Verdict safety) {
        return new Finding(
                expectation,
                safety instanceof Safety.Safe
                        ? Finding.Verdict.HOLDS
                        : safety instanceof Safety.Unsafe ? Finding.Verdict.FAILS : Finding.Verdict.OPEN,
                safety.name());
    }

    private static Finding judge(Expectation expectation, Extremes extremes, Goal goal) {
        Optional<ExtremeMeans.Figure> infinite = extremes.means().of(goal).filter(ExtremeMeans.Figure::isInfinite);
        if (infinite.isPresent()) {
            return new Finding(
                    expectation,
                    expectation.claim().orElseThrow().verdictOnInfinity(goal.greatest()),
                    ExtremesText.mean(goal, infinite.get(), 1));
        }
        return KeyedFigures.of(extremes, goal)
                .map(figure -> judge(expectation, figure))
                .orElseGet(() -> new Finding(expectation, Finding.Verdict.FAILS, "no context that has this figure"));
    }

    private static Finding judge(Expectation expectation, Mean figure) {
        Claim claim = expectation.claim().orElseThrow();
        Finding.Verdict verdict = claim.verdictOn(figure);
        String found = ReliabilityText.figure(figure, claim.digits());
        return new Finding(
                expectation,
                verdict,
                found + (verdict == Finding.Verdict.OPEN && found.startsWith("≈") ? ", but not exactly" : ""));
    }
}
