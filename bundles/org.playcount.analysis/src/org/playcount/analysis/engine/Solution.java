package org.playcount.analysis.engine;

import java.math.BigInteger;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.playcount.analysis.chains.Absorption;
import org.playcount.analysis.machine.Ending;
import org.playcount.analysis.machine.Machine;
import org.playcount.analysis.results.Distribution;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.results.Totals;
import org.playcount.base.Budget;
import org.playcount.base.Thresholds;
import org.playcount.base.numbers.Weight;
import org.playcount.games.term.Sort;

/**
 * The weight of each way to end.
 *
 * @param answers the weight of each result
 * @param escaped what reached the states that were not solved
 */
public record Solution(Ledger ledger, NavigableMap<BigInteger, Weight> answers, Weight escaped) {
    public Solution(Weight escaped) {
        this(new Ledger(), new TreeMap<>(), escaped);
    }

    public static Solution of(Absorption absorption, Machine machine, Budget budget) {
        Solution solution = new Solution(absorption.escaped());
        solution.ledger.credit(Outcome.DIVERGENT, absorption.trapped());
        absorption.endings().forEach((number, weight) -> {
            budget.spend(weight.cost());
            solution.credit(machine.ending(number), weight);
        });
        return solution;
    }

    public void credit(Ending ending, Weight weight) {
        if (ending instanceof Ending.Failure failure) {
            ledger.credit(failure.place(), weight);
        } else if (ending instanceof Ending.TooLong) {
            ledger.creditTooLong(weight);
        } else {
            ledger.credit(ending.outcome(), weight);
        }
        if (ending instanceof Ending.Answer answer) {
            answers.merge(answer.value(), weight, Weight::plus);
        }
    }

    public Distribution distribution(Sort sort, Totals totals, Thresholds thresholds) {
        return Distributions.of(
                sort,
                answers,
                Stream.empty(),
                bucket -> Distributions.weightOf(answers, bucket),
                Distributions.momentOf(answers),
                totals,
                thresholds);
    }
}
