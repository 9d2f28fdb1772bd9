package org.playcount.analysis.decisions;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.playcount.analysis.results.Extremes;
import org.playcount.base.Progress;
import org.playcount.base.numbers.Rational;

/** The optima of one process. Objectives that come to the same are solved once. */
public final class Optima {
    private final Quotient quotient;
    private final Progress progress;
    private final Map<Objective, Optimum> solved = new LinkedHashMap<>();

    public Optima(DecisionProcess process, Progress progress) {
        this.quotient = new Quotient(process, progress);
        this.progress = progress;
    }

    public int states() {
        return quotient.states();
    }

    /** Of the objective, or of one that has the same strategies. */
    public Optimum of(Objective objective) {
        Optimum mirrored = solved.get(quotient.essenceOf(objective.complement()));
        return mirrored != null
                ? mirrored
                : solved.computeIfAbsent(
                        quotient.essenceOf(objective), essence -> new Optimum(quotient, essence, progress));
    }

    /** Whatever the grey runs come to. */
    public Extremes.Figure figure(Objective objective) {
        return new Extremes.Figure(
                asItStands(objective).low(), asItStands(objective.hoping()).high());
    }

    /** With grey runs worth what the objective says. */
    public Extremes.Figure asItStands(Objective objective) {
        Optimum optimum = of(objective);
        Extremes.Figure figure = optimum.figure();
        return optimum.objective().greatest() == objective.greatest()
                ? figure
                : new Extremes.Figure(Rational.ONE.minus(figure.high()), Rational.ONE.minus(figure.low()));
    }

    /** Those that have been asked for. */
    public List<Optimum> all() {
        return List.copyOf(solved.values());
    }
}
