package org.playcount.analysis.decisions;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.playcount.analysis.results.Extremes;
import org.playcount.base.Budget;
import org.playcount.base.numbers.Rational;

/** The optima of one decision process. Equivalent objectives, and an objective and its complement, are solved once. */
public final class Optima {
    private final MecQuotient quotient;
    private final Budget budget;
    private final Map<Objective, Optimum> solved = new LinkedHashMap<>();

    public Optima(DecisionProcess process, Budget budget) {
        this.quotient = new MecQuotient(process, 1, budget);
        this.budget = budget;
    }

    /** The optimum of the objective, or of an objective with the same optimal strategies. */
    public Optimum of(Objective objective) {
        Optimum mirrored = solved.get(quotient.normalised(objective.complement()));
        return mirrored != null
                ? mirrored
                : solved.computeIfAbsent(
                        quotient.normalised(objective), normal -> new Optimum(quotient, normal, budget));
    }

    /** Bounds on the optimum that hold however the grey runs end. */
    public Extremes.Figure figure(Objective objective) {
        return new Extremes.Figure(
                asItStands(objective).low(), asItStands(objective.optimistic()).high());
    }

    /** Likewise, but without rounding. It makes all optima so far exact. */
    public Extremes.Figure exactFigure(Objective objective) {
        figure(objective);
        solved.values().forEach(Optimum::makeExact);
        return figure(objective);
    }

    /** Bounds on the optimum, with the objective's own reward for grey runs. */
    public Extremes.Figure asItStands(Objective objective) {
        Optimum optimum = of(objective);
        Extremes.Figure figure = optimum.figure();
        return optimum.objective().greatest() == objective.greatest()
                ? figure
                : new Extremes.Figure(Rational.ONE.minus(figure.high()), Rational.ONE.minus(figure.low()));
    }

    /** The optima that have been asked for. */
    public List<Optimum> all() {
        return List.copyOf(solved.values());
    }
}
