package org.playcount.analysis.tests.properties;

import static org.playcount.analysis.tests.properties.Claims.claim;
import static org.playcount.analysis.tests.properties.Claims.claimEqual;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import org.playcount.analysis.conditions.ConditionCounter;
import org.playcount.analysis.conditions.Polytopes;
import org.playcount.analysis.conditions.Symbols;
import org.playcount.analysis.plays.Replay;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.results.Play;
import org.playcount.analysis.results.PlayCondition;
import org.playcount.base.Budget;
import org.playcount.base.numbers.Rational;
import org.playcount.counting.builtin.BuiltinCounter;
import org.playcount.games.symbolic.Substitution;
import org.playcount.games.symbolic.Sum;
import org.playcount.games.symbolic.Variable;
import org.playcount.tasks.reliability.ReliabilityResult;

/** Holds listed plays against the runs that make them up. */
final class PlayChecks {
    private record Way(Outcome outcome, String decisions) {}

    private PlayChecks() {}

    /** @param complete whether all plays have to be listed */
    static void check(List<Interpreter.Run> runs, List<Play> plays, boolean complete) {
        Map<Way, Rational> ways = waysOf(runs);
        List<String> unlisted = new ArrayList<>();
        Map<Outcome, Rational> divisible = new EnumMap<>(Outcome.class);
        ways.forEach((way, probability) -> {
            if (way.decisions.contains(Interpreter.COMPUTED)) {
                divisible.merge(way.outcome, probability, Rational::plus);
            } else {
                unlisted.add(way.outcome + " " + probability);
            }
        });
        for (Play play : plays) {
            String listed = play.outcome() + " " + play.probability();
            claim(
                    "there is no play " + listed,
                    unlisted.remove(listed)
                            || divisible
                                            .merge(
                                                    play.outcome(),
                                                    play.probability().negate(),
                                                    Rational::plus)
                                            .signum()
                                    >= 0);
            checkCondition(play);
        }
        claim("not listed: " + unlisted, !complete || unlisted.isEmpty());
        claim(
                "not listed: " + divisible,
                !complete || divisible.values().stream().allMatch(rest -> rest.signum() == 0));
        List<Rational> probabilities = plays.stream().map(Play::probability).toList();
        claimEqual(probabilities.stream().sorted(Comparator.reverseOrder()).toList(), probabilities);
    }

    private static Map<Way, Rational> waysOf(List<Interpreter.Run> runs) {
        Map<Way, Rational> ways = new HashMap<>();
        runs.forEach(run -> ways.merge(new Way(run.outcome(), run.way()), run.probability(), Rational::plus));
        return ways;
    }

    /** The plays that the runs make up, apart from those that a computed draw may divide. */
    static List<RankingChecks.Known> wholePlays(List<Interpreter.Run> runs) {
        return waysOf(runs).entrySet().stream()
                .filter(way -> !way.getKey().decisions.contains(Interpreter.COMPUTED))
                .map(way -> new RankingChecks.Known(way.getKey().outcome, way.getValue()))
                .toList();
    }

    /** The plays behind a figure add up to it. */
    static void checkBehind(Rational figure, List<Play> plays, boolean complete) {
        int order = plays.stream()
                .map(Play::probability)
                .reduce(Rational.ZERO, Rational::plus)
                .compareTo(figure);
        claim("the plays do not add up to " + figure, complete ? order == 0 : order <= 0);
    }

    /** An unsafe play's witness leads along its path, and no longer does with one draw left out or beyond its domain. */
    static void checkReplay(Play play, ReliabilityResult result) {
        List<BigInteger> draws =
                play.witness().values().stream().map(PlayChecks::number).toList();
        Function<List<BigInteger>, Optional<Play>> replay = values -> Replay.confirm(
                result.automaton(),
                OptionalInt.of(result.reliability().bounds().calls()),
                new Replay.Claim(play.path(), values, List.of()),
                Budget.unlimited());
        claimEqual(play.failure(), replay.apply(draws).flatMap(Play::failure));
        if (!draws.isEmpty()) {
            claimEqual(Optional.empty(), replay.apply(draws.subList(0, draws.size() - 1)));
            claimEqual(Optional.empty(), replay.apply(Collections.nCopies(draws.size(), BigInteger.valueOf(99))));
        }
    }

    private static BigInteger number(String value) {
        return new BigInteger(value.replace("true", "1").replace("false", "0"));
    }

    private static void checkPolytopes(Play play) {
        PlayCondition condition = play.condition();
        Budget budget = Budget.unlimited();
        Polytopes.of(condition, budget)
                .ifPresent(polytopes -> claimEqual(
                        new ConditionCounter(new BuiltinCounter(), budget)
                                .count(List.of(condition.formula()), Set.copyOf(condition.symbols())),
                        polytopes.stream()
                                .map(polytope -> new BuiltinCounter().count(polytope, budget))
                                .reduce(BigInteger.ZERO, BigInteger::add)));
    }

    /** The witness satisfies the printed condition, and that condition has the play's solutions. */
    private static void checkCondition(Play play) {
        PlayCondition condition = play.condition();
        Iterator<String> values = play.witness().values().iterator();
        Map<Variable, Sum> witness = new HashMap<>();
        condition.symbols().forEach(symbol -> witness.put(symbol, Sum.of(number(values.next()))));
        checkPolytopes(play);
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
                    new ConditionCounter(new BuiltinCounter(), Budget.unlimited())
                            .count(List.of(condition.formula()), Set.copyOf(condition.symbols())));
        }
    }
}
