package org.playcount.analysis.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.junit.Test;
import org.playcount.analysis.Play;
import org.playcount.analysis.PlayCondition;
import org.playcount.analysis.Reliability;
import org.playcount.analysis.Totals;
import org.playcount.analysis.conditions.ConditionCounter;
import org.playcount.analysis.conditions.Symbols;
import org.playcount.counting.Progress;
import org.playcount.counting.Rational;
import org.playcount.counting.builtin.BuiltinCounter;
import org.playcount.games.symbolic.Substitution;
import org.playcount.games.symbolic.Sum;
import org.playcount.games.symbolic.Variable;
import org.playcount.ia.tasks.RunSettings;

/** Compares the analysis of random programs with running them on every input. */
public class RandomProgramsTest {
    private static final int PROGRAMS = Integer.getInteger("random.programs", 300);
    private static final int MOST_RUNS = 1500;

    @Test
    public void totalsAndPlaysAreThoseOfTheInterpreter() {
        int compared = 0;
        for (int seed = 0; seed < PROGRAMS; seed++) {
            String text = new RandomPrograms(seed).next();
            int depth = seed % 3;
            int calls = 1 + seed % 2;
            Optional<List<Interpreter.Run>> runs =
                    Interpreter.allRuns(Programs.judgement(text), depth, calls, MOST_RUNS);
            if (runs.isPresent()) {
                Reliability result = Programs.analyse(
                        text, new RunSettings(Map.of(), OptionalInt.of(depth), OptionalInt.of(calls), MOST_RUNS));
                compare("seed " + seed + ": " + text, runs.get(), result);
                compared++;
            }
        }
        assertTrue("only " + compared + " programs were small enough", compared > PROGRAMS / 2);
    }

    private static void compare(String program, List<Interpreter.Run> runs, Reliability result) {
        Totals totals = Totals.UNKNOWN;
        Map<List<Object>, Rational> plays = new HashMap<>();
        for (Interpreter.Run run : runs) {
            totals = totals.plus(run.outcome(), run.probability());
            plays.merge(List.of(run.outcome(), run.way()), run.probability(), Rational::plus);
        }
        assertEquals(program, totals, result.totals());
        assertEquals(
                program,
                plays.entrySet().stream()
                        .map(play -> play.getKey().get(0) + " " + play.getValue())
                        .sorted()
                        .toList(),
                result.plays().stream()
                        .map(play -> play.outcome() + " " + play.probability())
                        .sorted()
                        .toList());
        List<Rational> probabilities =
                result.plays().stream().map(Play::probability).toList();
        assertEquals(
                program,
                probabilities.stream().sorted(Comparator.reverseOrder()).toList(),
                probabilities);
        result.plays().forEach(play -> checkCondition(program, play));
    }

    /** The witness satisfies the printed condition, and that condition has the play's solutions. */
    private static void checkCondition(String program, Play play) {
        PlayCondition condition = play.condition();
        Iterator<String> values = play.witness().values().iterator();
        Map<Variable, Sum> witness = new HashMap<>();
        condition
                .symbols()
                .forEach(symbol -> witness.put(
                        symbol,
                        Sum.of(new BigInteger(values.next().replace("true", "1").replace("false", "0")))));
        assertTrue(program, Substitution.of(witness).apply(condition.formula()).isTrue());
        assertEquals(program, play.probability(), Rational.of(play.count(), play.space()));
        if (play.space().equals(Symbols.space(condition.symbols()))) {
            assertEquals(
                    program,
                    play.count(),
                    new ConditionCounter(new BuiltinCounter(), Progress.unlimited())
                            .count(List.of(condition.formula()), Set.copyOf(condition.symbols())));
        }
    }
}
