package org.playcount.analysis.tests.properties;

import static org.playcount.analysis.tests.properties.Claims.claim;

import java.util.Comparator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.playcount.analysis.tests.Programs;
import org.playcount.base.Budget;
import org.playcount.base.numbers.Rational;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.construction.GameSemantics;
import org.playcount.games.passes.Passes;
import org.playcount.games.tails.ResultTail;

/** Holds the bound on what rare runs can add to a mean against the greatest results that the reference finds. */
final class TailChecks {
    private TailChecks() {}

    static Trial trial(Choices choices) {
        Model model = RandomCounters.of(choices);
        Model counting =
                new Model(model.inputs(), model.body(), model.result().or(() -> Optional.of(RandomModels.read("x"))));
        String text = Wording.PLAIN.of(counting);
        return new Trial(text, thresholds -> {
            Budget budget = Budget.unlimited(thresholds);
            Automaton automaton =
                    Passes.simplify(GameSemantics.automatonOf(Programs.judgement(text), budget), false, budget);
            return ResultTail.of(automaton, budget)
                    .flatMap(tail -> Reference.of(counting).map(table -> check(tail, table)))
                    .orElse(false);
        });
    }

    /** Takes the runs in the order of their results' sizes, the greatest first. */
    private static boolean check(ResultTail tail, Map<Reference.Place, Fraction> table) {
        NavigableMap<Long, Rational> sizes = new TreeMap<>(Comparator.reverseOrder());
        table.forEach((place, chance) -> {
            if (place instanceof Reference.Answered answered) {
                sizes.merge(Math.abs(answered.value()), Rational.of(chance.above(), chance.below()), Rational::plus);
            }
        });
        Rational probability = Rational.ZERO;
        Rational added = Rational.ZERO;
        for (Map.Entry<Long, Rational> size : sizes.entrySet()) {
            probability = probability.plus(size.getValue());
            added = added.plus(size.getValue().times(Rational.of(size.getKey(), 1)));
            claim(
                    "the results from " + size.getKey() + " on add more than is proved",
                    added.compareTo(tail.mostFrom(probability)) <= 0);
        }
        return true;
    }
}
