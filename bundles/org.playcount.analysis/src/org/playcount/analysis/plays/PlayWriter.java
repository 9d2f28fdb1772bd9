package org.playcount.analysis.plays;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.playcount.analysis.conditions.ConditionCounter;
import org.playcount.analysis.conditions.Simplification;
import org.playcount.analysis.conditions.Symbols;
import org.playcount.analysis.conditions.Witnesses;
import org.playcount.analysis.results.Bounds;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.results.Play;
import org.playcount.base.Budget;
import org.playcount.base.SelfCheck;
import org.playcount.base.numbers.Integers;
import org.playcount.base.numbers.Rational;
import org.playcount.games.automaton.Input;
import org.playcount.games.automaton.Step;
import org.playcount.games.symbolic.Comparison;
import org.playcount.games.symbolic.Formula;
import org.playcount.games.symbolic.Junction;
import org.playcount.games.symbolic.Sum;
import org.playcount.games.symbolic.Variable;
import org.playcount.games.term.Profile;

/** Replays a finished trace with all its symbols, to give the play a simplified condition and a witness. */
record PlayWriter(Bounds bounds, ConditionCounter counter, Budget budget) {
    Play describe(List<TraceStep> trace, Outcome outcome, Rational probability) {
        Execution execution = new Execution(bounds);
        List<TakenArc> arcsTaken = new ArrayList<>();
        List<Formula> condition = new ArrayList<>();
        Map<Variable, Profile> profiles = new LinkedHashMap<>();
        List<BigInteger> callSequences = new ArrayList<>();
        for (TraceStep traced : trace) {
            budget.check();
            Step step = traced.arc().step();
            if (traced.narrows() && step instanceof Step.Branch branch) {
                condition.add(execution.evaluation().apply(branch.condition()));
            }
            arcsTaken.add(execution.take(traced.arc(), drawn -> {
                for (int i = 0; i < traced.operands().size(); i++) {
                    condition.add(Comparison.equal(
                            requireNonNull(drawn.distribution()).operands().get(i),
                            Sum.of(traced.operands().get(i))));
                }
                Input input = traced.input(drawn);
                Variable symbol = input.draw(profiles.size());
                profiles.put(symbol, input.profile());
                return symbol;
            }));
            if (step instanceof Step.Call) {
                callSequences.add(execution.control().sequencesOfInnermostCall());
            }
        }
        profiles.forEach((symbol, profile) -> condition.add(Comparison.outside(symbol, profile.gaps())));
        Transcript transcript = new Transcript(arcsTaken, List.of());
        List<Formula> conjuncts = Simplification.of(condition, counter);
        Optional<Play.Counts> counts = profiles.values().stream().allMatch(Profile::isUniform)
                ? Optional.of(counts(
                        probability,
                        Symbols.space(profiles.keySet()).multiply(Integers.product(callSequences.stream()))))
                : Optional.empty();
        return transcript.play(
                outcome,
                execution.failure(),
                Junction.all(conjuncts),
                Witnesses.first(conjuncts, transcript.symbols(), counter),
                Optional.of(new Play.Chance(probability, counts)));
    }

    private static Play.Counts counts(Rational probability, BigInteger space) {
        Rational count = probability.times(Rational.of(space));
        SelfCheck.require(count.isWhole(), "a play's probability does not fit its draws");
        return new Play.Counts(count.numerator(), space);
    }
}
