package org.playcount.analysis.formulas;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.playcount.analysis.parametric.Measure;
import org.playcount.analysis.parametric.ParametricModel;
import org.playcount.analysis.parametric.Toss;
import org.playcount.analysis.parametric.Ways;
import org.playcount.analysis.results.Formulas;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.results.RationalFunction;
import org.playcount.base.Budget;
import org.playcount.base.Threshold;
import org.playcount.base.numbers.Rational;
import org.playcount.games.term.RatioConstant;

/** Finds the formulas of a program's models. */
public final class Derivation {
    /** The work that each total gets in its first turn. */
    private static final Threshold FIRST_FORMULA_WORK = new Threshold("FIRST_FORMULA_WORK", 1, 2_000);

    private final QuotientField field;
    private final SymbolicChances chances;
    private final FormulaWriter writer;
    private final Budget budget;

    public Derivation(List<RatioConstant> names, Budget budget) {
        Polynomials polynomials =
                new Polynomials(names.stream().map(RatioConstant::name).toList(), budget);
        this.field = new QuotientField(polynomials, budget);
        this.chances = new SymbolicChances(names, field);
        this.writer = new FormulaWriter(polynomials, field, budget);
        this.budget = budget;
    }

    public Ways waysOf(Toss toss) {
        return chances.waysOf(toss);
    }

    /** Values of the names at which the formulas so far hold. */
    public Map<RatioConstant, Rational> point() {
        return chances.point();
    }

    /** Whether the formulas so far hold at the names' own values. */
    public boolean coversOwnValues() {
        return chances.coversOwnValues();
    }

    /** Success, failure, each other total that is not 0, and if asked for success given not rejected. */
    public Map<Formulas.Key, RationalFunction> totals(ParametricModel model, boolean conditional) {
        Set<Outcome> outcomes = model.outcomes();
        Map<Outcome, Quotient> solved = allButOne(model, outcomes);
        Quotient others = solved.values().stream().reduce(Quotient.ZERO, field::plus);
        Map<Formulas.Key, RationalFunction> formulas = new EnumMap<>(Formulas.Key.class);
        for (Outcome outcome : Outcome.values()) {
            RationalFunction formula = outcomes.contains(outcome) && !solved.containsKey(outcome)
                    ? writer.ofComplement(others)
                    : writer.of(solved.getOrDefault(outcome, Quotient.ZERO));
            if (outcome == Outcome.SAFE
                    || outcome == Outcome.UNSAFE
                    || !formula.numerator().products().isEmpty()) {
                formulas.put(Formulas.Key.of(outcome), formula);
            }
        }
        if (conditional) {
            quotient(model, Measure.of(Outcome.SAFE), Measure.NOT_REJECTED)
                    .ifPresent(formula -> formulas.put(Formulas.Key.CONDITIONAL, formula));
        }
        return formulas;
    }

    /** Nothing if the divisor is 0. */
    public Optional<RationalFunction> quotient(ParametricModel model, Measure dividend, Measure divisor) {
        return Optional.of(valueOf(model, divisor))
                .filter(whole -> !whole.isZero())
                .map(whole -> writer.of(field.dividedBy(valueOf(model, dividend), whole)));
    }

    private Quotient valueOf(ParametricModel model, Measure measure) {
        return model.valueOf(measure, field, chances::shareOf);
    }

    /** One total is often a short product, and the rest of 1 a long sum. So they take turns, and the slowest is left out. */
    private Map<Outcome, Quotient> allButOne(ParametricModel model, Set<Outcome> outcomes) {
        Map<Outcome, Quotient> solved = new EnumMap<>(Outcome.class);
        Deque<Outcome> open = new ArrayDeque<>(outcomes);
        boolean hasSpare = true;
        for (long work = budget.thresholds().of(FIRST_FORMULA_WORK);
                solved.size() < outcomes.size() - 1;
                work += work / 2 + 1) {
            Outcome outcome = open.remove();
            try {
                budget.attempt(work, () -> valueOf(model, Measure.of(outcome)))
                        .ifPresentOrElse(value -> solved.put(outcome, value), () -> open.add(outcome));
            } catch (NoFormula tooLarge) {
                if (!hasSpare) {
                    throw tooLarge;
                }
                hasSpare = false;
            }
        }
        return solved;
    }
}
