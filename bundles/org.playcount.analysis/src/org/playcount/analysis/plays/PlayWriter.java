package org.playcount.analysis.plays;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.playcount.analysis.conditions.ConditionCounter;
import org.playcount.analysis.conditions.Simplification;
import org.playcount.analysis.conditions.SymbolProfiles;
import org.playcount.analysis.conditions.Witnesses;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.results.Play;
import org.playcount.base.numbers.Rational;
import org.playcount.games.symbolic.Formula;
import org.playcount.games.symbolic.Junction;

/** Describes a finished prefix as a play, with a simplified condition and its first witness. */
record PlayWriter(ConditionCounter counter) {
    Play describe(Prefix prefix, Outcome outcome, Rational probability) {
        Transcript transcript = new Transcript(prefix.arcsTaken.toList(), List.of());
        SymbolProfiles weights = prefix.condition.weights();
        List<Formula> conjuncts = Simplification.of(
                Stream.concat(
                                prefix.condition.conjuncts().stream(),
                                transcript.symbols().stream().map(weights::supportOf))
                        .toList(),
                counter);
        Optional<Play.Counts> counts =
                weights.areUniform() ? Optional.of(new Play.Counts(prefix.count(), prefix.space)) : Optional.empty();
        return transcript.play(
                outcome,
                prefix.execution.failure(),
                Junction.all(conjuncts),
                Witnesses.first(conjuncts, transcript.symbols(), counter),
                Optional.of(new Play.Chance(probability, counts)));
    }
}
