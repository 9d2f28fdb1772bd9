package org.playcount.analysis.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.Test;
import org.playcount.analysis.Distribution;
import org.playcount.analysis.Outcome;
import org.playcount.analysis.Play;
import org.playcount.analysis.PlayCondition;
import org.playcount.analysis.Reliability;
import org.playcount.analysis.Totals;
import org.playcount.analysis.conditions.ConditionCounter;
import org.playcount.analysis.conditions.Symbols;
import org.playcount.counting.Progress;
import org.playcount.counting.Range;
import org.playcount.counting.Rational;
import org.playcount.counting.builtin.BuiltinCounter;
import org.playcount.games.symbolic.Substitution;
import org.playcount.games.symbolic.Sum;
import org.playcount.games.symbolic.Variable;
import org.playcount.games.term.SourceRange;
import org.playcount.ia.tasks.Analysed;
import org.playcount.ia.tasks.Figures;
import org.playcount.ia.tasks.RunSettings;

/** Compares the analysis of random programs with running them on every input. */
public class RandomProgramsTest {
    private static final int PROGRAMS = Integer.getInteger("random.programs", 300);
    private static final int MOST_RUNS = 1500;

    private static final long ENOUGH = 1_000_000_000;

    @Test
    public void engineAndPlaysAgreeWithTheInterpreter() {
        int compared = 0;
        for (int seed = 0; seed < PROGRAMS; seed++) {
            String text = new RandomPrograms(seed).next(RandomPrograms.NARROW);
            RunSettings settings =
                    new RunSettings(Map.of(), OptionalInt.of(seed % 3), OptionalInt.of(1 + seed % 2), MOST_RUNS);
            Optional<List<Interpreter.Run>> runs =
                    Interpreter.allRuns(Programs.judgement(text), seed % 3, 1 + seed % 2, MOST_RUNS);
            if (runs.isPresent()) {
                String program = "seed " + seed + ": " + text;
                Analysed engine = Programs.analyseWithin(ENOUGH, text, settings.withPlays(0), new BuiltinCounter());
                Reliability plays = Programs.analyseWithin(ENOUGH, text, settings, Programs.playByPlay())
                        .reliability();
                compare(program, runs.get(), plays);
                assertEquals(program, plays.totals(), engine.reliability().totals());
                assertEquals(program, plays.failures(), engine.reliability().failures());
                compareFigures(program, runs.get(), engine);
                compared++;
            }
        }
        assertTrue("only " + compared + " programs were small enough", compared > PROGRAMS / 2);
    }

    @Test
    public void withoutADepthBoundTheEngineOnlyFillsInWhatWasGrey() {
        int solved = 0;
        for (int seed = 0; seed < PROGRAMS / 2; seed++) {
            String text = new RandomPrograms(-seed).next(RandomPrograms.NARROW);
            Totals bounded = Programs.analyseWithin(100_000, text, Programs.settings(4, 0), new BuiltinCounter())
                    .reliability()
                    .totals();
            Totals unbounded = Programs.analyseWithin(100_000, text, Programs.settings(-1, 0), new BuiltinCounter())
                    .reliability()
                    .totals();
            for (Outcome outcome : EnumSet.complementOf(EnumSet.of(Outcome.GREY))) {
                assertTrue(
                        text,
                        bounded.of(outcome).compareTo(unbounded.of(outcome).plus(unbounded.grey())) <= 0);
                assertTrue(
                        text,
                        unbounded.of(outcome).compareTo(bounded.of(outcome).plus(bounded.grey())) <= 0);
            }
            solved += bounded.grey().signum() > 0 && unbounded.grey().signum() == 0 ? 1 : 0;
        }
        assertTrue("only " + solved + " loops were solved", solved > PROGRAMS / 100);
    }

    @Test
    public void overWideDomainsTheEngineAgreesWithThePlays() {
        int compared = 0;
        for (int seed = 0; seed < PROGRAMS / 3; seed++) {
            String text = new RandomPrograms(seed).nextAccumulating(RandomPrograms.WIDE);
            Totals engine = Programs.analyseWithin(200_000, text, Programs.settings(-1, 0), new BuiltinCounter())
                    .reliability()
                    .totals();
            Totals plays = Programs.analyseWithin(200_000, text, Programs.settings(-1, 0), Programs.playByPlay())
                    .reliability()
                    .totals();
            if (engine.grey().signum() == 0 && plays.grey().signum() == 0) {
                assertEquals(text, plays, engine);
                compared++;
            }
        }
        assertTrue("only " + compared + " programs were quick enough", compared > PROGRAMS / 8);
    }

    private static void compareFigures(String program, List<Interpreter.Run> runs, Analysed result) {
        Map<SourceRange, Rational> failures = new HashMap<>();
        Map<Range, Rational> answers = new HashMap<>();
        Rational moment = Rational.ZERO;
        for (Interpreter.Run run : runs) {
            run.failure().ifPresent(place -> failures.merge(place, run.probability(), Rational::plus));
            if (run.outcome() == Outcome.SAFE) {
                answers.merge(Range.only(run.answer()), run.probability(), Rational::plus);
                moment = moment.plus(run.probability().times(Rational.of(run.answer())));
            }
        }
        assertEquals(
                program,
                failures,
                result.reliability().failures().stream()
                        .collect(Collectors.toMap(
                                failure -> failure.place().range(), Reliability.Failure::probability)));
        if (program.endsWith("exp int")) {
            Distribution distribution = result.reliability().distribution().orElseThrow();
            assertEquals(
                    program,
                    answers,
                    distribution.rows().stream()
                            .collect(Collectors.toMap(Distribution.Row::values, Distribution.Row::probability)));
            assertEquals(
                    program,
                    moment,
                    distribution
                            .expectation()
                            .orElse(Rational.ZERO)
                            .times(result.reliability().totals().success()));
        }
        for (Figures.Reached figure : Figures.reach(result, Progress.unlimited())) {
            Rational chance = runs.stream()
                    .filter(run -> run.reached().contains(figure.block().way()))
                    .map(Interpreter.Run::probability)
                    .reduce(Rational.ZERO, Rational::plus);
            assertEquals(program + figure, chance, figure.reach().chance());
        }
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
        Play.Counts counts = play.counts().orElse(null);
        if (counts == null) {
            return;
        }
        assertEquals(program, play.probability(), Rational.of(counts.count(), counts.space()));
        if (counts.space().equals(Symbols.space(condition.symbols()))) {
            assertEquals(
                    program,
                    counts.count(),
                    new ConditionCounter(new BuiltinCounter(), Progress.unlimited())
                            .count(List.of(condition.formula()), Set.copyOf(condition.symbols())));
        }
    }
}
