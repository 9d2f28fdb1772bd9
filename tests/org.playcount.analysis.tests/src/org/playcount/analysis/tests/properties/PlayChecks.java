package org.playcount.analysis.tests.properties;

import static org.playcount.analysis.tests.properties.Claims.claim;
import static org.playcount.analysis.tests.properties.Claims.claimEqual;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.playcount.analysis.Outcome;
import org.playcount.analysis.Play;
import org.playcount.analysis.PlayCondition;
import org.playcount.analysis.conditions.ConditionCounter;
import org.playcount.analysis.conditions.Symbols;
import org.playcount.counting.Progress;
import org.playcount.counting.Rational;
import org.playcount.counting.builtin.BuiltinCounter;
import org.playcount.games.symbolic.Substitution;
import org.playcount.games.symbolic.Sum;
import org.playcount.games.symbolic.Variable;

/** Holds listed plays against the runs that make them up. */
final class PlayChecks {
    private record Way(Outcome outcome, String decisions) {}

    private PlayChecks() {}

    /** @param complete whether all plays have to be listed */
    static void check(List<Interpreter.Run> runs, List<Play> plays, boolean complete) {
        Map<Way, Rational> ways = new HashMap<>();
        runs.forEach(run -> ways.merge(new Way(run.outcome(), run.way()), run.probability(), Rational::plus));
        List<String> unlisted = new ArrayList<>();
        ways.forEach((way, probability) -> unlisted.add(way.outcome + " " + probability));
        for (Play play : plays) {
            String listed = play.outcome() + " " + play.probability();
            claim("there is no play " + listed, unlisted.remove(listed));
            checkCondition(play);
        }
        claim("not listed: " + unlisted, !complete || unlisted.isEmpty());
        List<Rational> probabilities = plays.stream().map(Play::probability).toList();
        claimEqual(probabilities.stream().sorted(Comparator.reverseOrder()).toList(), probabilities);
    }

    /** The witness satisfies the printed condition, and that condition has the play's solutions. */
    private static void checkCondition(Play play) {
        PlayCondition condition = play.condition();
        Iterator<String> values = play.witness().values().iterator();
        Map<Variable, Sum> witness = new HashMap<>();
        condition
                .symbols()
                .forEach(symbol -> witness.put(
                        symbol,
                        Sum.of(new BigInteger(values.next().replace("true", "1").replace("false", "0")))));
        claim(
                "the witness fails " + condition.text(),
                Substitution.of(witness).apply(condition.formula()).isTrue());
        Play.Counts counts = play.counts().orElse(null);
        if (counts == null) {
            return;
        }
        claimEqual(play.probability(), Rational.of(counts.count(), counts.space()));
        if (counts.space().equals(Symbols.space(condition.symbols()))) {
            claimEqual(
                    counts.count(),
                    new ConditionCounter(new BuiltinCounter(), Progress.unlimited())
                            .count(List.of(condition.formula()), Set.copyOf(condition.symbols())));
        }
    }
}
