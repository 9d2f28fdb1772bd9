package org.playcount.analysis.tables;

import java.math.BigInteger;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.playcount.analysis.chains.Absorption;
import org.playcount.analysis.engine.Distributions;
import org.playcount.analysis.engine.Ledger;
import org.playcount.analysis.machine.Ending;
import org.playcount.analysis.machine.Machine;
import org.playcount.analysis.results.Distribution;
import org.playcount.analysis.results.Outcome;
import org.playcount.base.Progress;
import org.playcount.base.Thresholds;
import org.playcount.base.numbers.Rational;
import org.playcount.base.numbers.Weight;
import org.playcount.games.term.Sort;

/**
 * What a solved chain says about its term.
 *
 * @param answers the weight of each result
 * @param escaped what reached the states that were not solved
 */
record Solution(Ledger ledger, NavigableMap<BigInteger, Weight> answers, Weight escaped) {
    static Solution of(Absorption absorption, Machine machine, Progress progress) {
        Solution solution = new Solution(new Ledger(), new TreeMap<>(), absorption.escaped());
        solution.ledger.credit(Outcome.DIVERGENT, absorption.trapped());
        absorption.endings().forEach((number, weight) -> {
            progress.spend(weight.cost());
            Ending ending = machine.ending(number);
            if (ending instanceof Ending.Failure failure) {
                solution.ledger.credit(failure.place(), weight);
            } else {
                solution.ledger.credit(ending.outcome(), weight);
            }
            if (ending instanceof Ending.Answer answer) {
                solution.answers.put(answer.value(), weight);
            }
        });
        return solution;
    }

    Distribution distribution(Sort sort, Rational success, Thresholds thresholds) {
        return Distributions.of(
                sort,
                answers,
                Stream.empty(),
                bucket -> Distributions.weightOf(answers, bucket),
                Distributions.momentOf(answers),
                success,
                thresholds);
    }
}
