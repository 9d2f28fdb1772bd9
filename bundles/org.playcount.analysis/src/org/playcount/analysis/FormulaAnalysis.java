package org.playcount.analysis;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.playcount.analysis.engine.Computation;
import org.playcount.analysis.engine.Query;
import org.playcount.analysis.formulas.Derivation;
import org.playcount.analysis.parametric.Measure;
import org.playcount.analysis.parametric.ParametricModel;
import org.playcount.analysis.parametric.Toss;
import org.playcount.analysis.planning.ModelSearch;
import org.playcount.analysis.results.EngineChoice;
import org.playcount.analysis.results.EngineId;
import org.playcount.analysis.results.Formulas;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.results.RationalFunction;
import org.playcount.base.Budget;
import org.playcount.base.numbers.Rational;
import org.playcount.games.term.BaseType;
import org.playcount.games.term.RatioConstant;

/** Finds a program's totals, and the mean or the chance of true, as functions of some ratio constants. An instance serves one run. */
public final class FormulaAnalysis {
    private final List<RatioConstant> names;
    private final Query query;
    private final EngineChoice engine;
    private final Set<Toss> tossed = new LinkedHashSet<>();
    private Supplier<String> bottleneck = () -> Computation.PREPARING;

    /** @param query on an automaton with tosses */
    public FormulaAnalysis(List<RatioConstant> names, Query query, EngineChoice engine) {
        this.names = names;
        this.query = query;
        this.engine = engine;
    }

    /**
     * The formulas of the totals.
     *
     * @throws Stopped if the budget ends the work
     * @throws Declined if the program has no finite model
     * @throws NoFormula if a formula is too large, or no quotient of polynomials
     */
    public Formulas totals(Budget budget) {
        Derivation derivation = new Derivation(names, budget);
        return ask(
                derivation,
                false,
                model -> formulas(derivation.totals(model, query.automaton().assumes()), model.engine(), derivation),
                budget);
    }

    /** Adds the formula of the result, if the term has one and it is defined. Throws as {@link #totals} does. */
    public Formulas withResult(Formulas totals, Budget budget) {
        BaseType type = query.automaton().type().result();
        // The runs that a depth cuts off could move a mean anywhere.
        if (!type.hasValue()
                || type.isTuple()
                || (type.isInteger() && totals.byKey().containsKey(Formulas.Key.GREY))) {
            return totals;
        }
        Map<Formulas.Key, RationalFunction> all = new EnumMap<>(totals.byKey());
        Derivation derivation = new Derivation(names, budget);
        // The point has to suit the chances of the totals too.
        tossed.forEach(derivation::waysOf);
        ask(
                        derivation,
                        true,
                        model -> derivation.quotient(
                                model,
                                Measure.MOMENT,
                                type.isInteger() ? Measure.of(Outcome.SAFE) : Measure.NOT_REJECTED),
                        budget)
                .ifPresent(formula -> all.put(type.isInteger() ? Formulas.Key.MEAN : Formulas.Key.TRUE, formula));
        return formulas(all, totals.engine(), derivation);
    }

    private <T> T ask(
            Derivation derivation, boolean withResults, Function<ParametricModel, T> question, Budget budget) {
        ModelSearch search = new ModelSearch(
                query,
                withResults,
                toss -> {
                    tossed.add(toss);
                    return derivation.waysOf(toss);
                },
                budget);
        bottleneck = search::bottleneck;
        return search.answer(engine, question);
    }

    private Formulas formulas(Map<Formulas.Key, RationalFunction> byKey, EngineId found, Derivation derivation) {
        Map<RatioConstant, Rational> values = derivation.point();
        Map<String, Rational> point = new LinkedHashMap<>();
        names.forEach(name -> point.put(name.name(), requireNonNull(values.get(name))));
        return new Formulas(
                List.copyOf(point.keySet()), byKey, point, derivation.coversOwnValues(), query.bounds(), found);
    }

    public String bottleneck() {
        return bottleneck.get();
    }
}
