package org.playcount.analysis.engine;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.playcount.analysis.Outcome;
import org.playcount.analysis.Reach;
import org.playcount.analysis.Totals;
import org.playcount.counting.Mass;
import org.playcount.counting.Progress;
import org.playcount.counting.Rational;
import org.playcount.games.automaton.Step;

/** A flow's ledger in lowest terms. */
record Tally(Totals totals, Map<Step.Fail, Rational> failures) {
    /** Reducing very long fractions takes seconds, so it can be stopped. */
    static Tally exact(Flow flow, Progress progress) {
        return of(flow.ledger(), progress);
    }

    /** For work that was stopped, and must answer now. What is cut from very long fractions turns grey. */
    static Tally quick(Flow flow) {
        Map<Object, Mass> ledger = new LinkedHashMap<>(flow.ledger());
        ledger.replaceAll((entry, mass) -> mass.shortened());
        ledger.values().removeIf(Mass::isZero);
        return of(ledger, Progress.unlimited());
    }

    private static Tally of(Map<Object, Mass> ledger, Progress progress) {
        Map<Mass, Rational> reduced = new HashMap<>();
        Function<Mass, Rational> reduce = mass -> reduced.computeIfAbsent(mass, absent -> mass.reduced(progress));
        Function<Predicate<Object>, Rational> sum = wanted -> reduce.apply(ledger.entrySet().stream()
                .filter(entry -> wanted.test(entry.getKey()))
                .map(Map.Entry::getValue)
                .reduce(Mass::plus)
                .orElse(Mass.ZERO));
        Map<Step.Fail, Rational> failures = new HashMap<>();
        ledger.forEach((entry, mass) -> {
            if (entry instanceof Step.Fail failure) {
                failures.put(failure, reduce.apply(mass));
            }
        });
        return new Tally(
                new Totals(
                        sum.apply(Outcome.SAFE::equals),
                        sum.apply(Step.Fail.class::isInstance),
                        sum.apply(Outcome.DIVERGENT::equals),
                        sum.apply(Outcome.REJECTED::equals),
                        sum.apply(entry -> !(entry instanceof Reach.Way))),
                failures);
    }
}
