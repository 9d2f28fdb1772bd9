package org.playcount.analysis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.playcount.analysis.engine.Query;
import org.playcount.analysis.parametric.Differentiation;
import org.playcount.analysis.parametric.Gradient;
import org.playcount.analysis.parametric.Measure;
import org.playcount.analysis.parametric.ParametricModel;
import org.playcount.analysis.planning.ModelSearch;
import org.playcount.analysis.results.EngineChoice;
import org.playcount.analysis.results.Interim;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.results.Sensitivity;
import org.playcount.base.Budget;
import org.playcount.base.SelfCheck;
import org.playcount.base.Threshold;
import org.playcount.base.numbers.RationalInterval;
import org.playcount.games.term.ParametricJudgement;

/** Differentiates one figure of a program by each ratio constant and each coin. An instance serves one run. */
public final class SensitivityAnalysis {
    /** With digits, the work for exact fractions where floating point has not given them all. */
    private static final Threshold EXACT_DERIVATIVES_WORK = new Threshold("EXACT_DERIVATIVES_WORK", 0, 1_000_000);

    private final ParametricJudgement program;
    private final Query query;
    private final Sensitivity.Subject subject;
    private final Budget budget;
    private final Differentiation differentiation = new Differentiation();
    private final ModelSearch search;
    private Optional<Sensitivity> bounded = Optional.empty();

    /** @param query on the automaton of the program; its result must suit the subject */
    public SensitivityAnalysis(ParametricJudgement program, Query query, Sensitivity.Subject subject, Budget budget) {
        this.program = program;
        this.query = query;
        this.subject = subject;
        this.budget = budget;
        this.search = new ModelSearch(query, dividend().isMoment(), differentiation::waysOf, budget);
    }

    /**
     * Nothing if the figure is given something that never happens.
     *
     * @throws Stopped if the budget ends the work
     * @throws Declined if the program has no finite model
     */
    public Optional<Sensitivity> run(EngineChoice engine, Interim<Sensitivity> interim) {
        return search.answer(engine, model -> {
            bounded = solve(model, measure -> model.boundedGradient(measure, differentiation::chanceOf));
            bounded.ifPresent(known -> interim.offer(stop -> known));
            Supplier<Optional<Sensitivity>> exactly =
                    () -> solve(model, measure -> Optional.of(model.exactGradient(measure, differentiation::chanceOf)))
                            .map(this::checked);
            if (bounded.isEmpty() || query.bounds().digits().isEmpty()) {
                return exactly.get();
            }
            // A derivative that is 0 by symmetry gets no digits in floating point, and is not worth a long wait.
            List<RationalInterval> open = bounded.get()
                    .influences()
                    .flatMap(influence ->
                            Stream.concat(influence.derivative().stream(), influence.elasticity().stream()))
                    .filter(figure ->
                            !query.bounds().isFine(figure.high().minus(figure.low()), figure.leastMagnitude()))
                    .toList();
            return open.isEmpty()
                    ? bounded
                    : open.stream().allMatch(RationalInterval::mayBeZero)
                            ? budget.attempt(budget.thresholds().of(EXACT_DERIVATIVES_WORK), exactly)
                                    .orElse(bounded)
                            : exactly.get();
        });
    }

    /** The bounds that were found before a stop. */
    public Optional<Sensitivity> soFar() {
        return bounded;
    }

    public String bottleneck() {
        return search.bottleneck();
    }

    private Measure dividend() {
        return switch (subject) {
            case FAILURE -> Measure.of(Outcome.UNSAFE);
            case SUCCESS -> Measure.of(Outcome.SAFE);
            case DIVERGENCE -> Measure.of(Outcome.DIVERGENT);
            case REJECTED -> Measure.of(Outcome.REJECTED);
            case MEAN, TRUE -> Measure.MOMENT;
        };
    }

    private Optional<Sensitivity> solve(ParametricModel model, Function<Measure, Optional<Gradient>> solver) {
        boolean conditional = query.automaton().assumes() && subject.mayBeConditional();
        Optional<Gradient> found = solver.apply(dividend());
        if (conditional || subject == Sensitivity.Subject.MEAN) {
            found = found.flatMap(
                    dividend -> solver.apply(conditional ? Measure.NOT_REJECTED : Measure.of(Outcome.SAFE))
                            .filter(divisor -> !divisor.value().mayBeZero())
                            .map(dividend::dividedBy));
        }
        Optional<RationalInterval> grey = model.outcomes().contains(Outcome.GREY)
                ? solver.apply(Measure.of(Outcome.GREY)).map(Gradient::value)
                : Optional.of(RationalInterval.ZERO);
        return found.flatMap(gradient -> grey.map(cut -> new Sensitivity(
                subject,
                conditional,
                Differentiation.shortened(gradient.value()),
                differentiation.byConstants(program.constants(), gradient),
                differentiation.byCoins(program.coins(), gradient),
                Differentiation.shortened(cut),
                query.bounds(),
                model.engine())));
    }

    private Sensitivity checked(Sensitivity exact) {
        bounded.ifPresent(bounds -> {
            Map<List<Object>, RationalInterval> known = new HashMap<>();
            bounds.influences()
                    .forEach(influence -> influence
                            .derivative()
                            .ifPresent(slope -> known.put(List.of(influence.name(), influence.range()), slope)));
            SelfCheck.require(
                    bounds.figure().overlaps(exact.figure())
                            && exact.influences()
                                    .allMatch(influence -> influence
                                            .derivative()
                                            .map(slope -> slope.overlaps(known.getOrDefault(
                                                    List.of(influence.name(), influence.range()), slope)))
                                            .orElse(true)),
                    "an exact derivative contradicts its bounds");
        });
        return exact;
    }
}
