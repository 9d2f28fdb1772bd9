package org.playcount.analysis.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.Test;
import org.playcount.analysis.engine.Ledger;
import org.playcount.analysis.results.EngineId;
import org.playcount.analysis.results.Mean;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.results.Reliability;
import org.playcount.analysis.results.Totals;
import org.playcount.base.Budget;
import org.playcount.base.Thresholds;
import org.playcount.base.numbers.Rational;
import org.playcount.base.numbers.Weight;
import org.playcount.counting.builtin.BuiltinCounter;
import org.playcount.games.automaton.Step;
import org.playcount.games.term.Failure;

/** What the portfolio makes of several engines' answers, and what it says of them. */
public class PortfolioTest {
    private static final Options TOTALS = Options.DEFAULT.withPlays(0);

    private static List<String> engineLines(Reliability result) {
        return result.method().trace().stream()
                .filter(line -> !line.matches("(as built|pass |simplified).*"))
                .map(line -> line.replaceFirst(", [\\d,]+ units of work", ""))
                .toList();
    }

    @Test
    public void anEngineDeclinesWithItsReasonAndTheNextOneAnswers() {
        Reliability result = Programs.analyse("|- while coin do assert coin(0.9)", Programs.byFactors(TOTALS));
        assertEquals(Rational.of(1, 11), result.totals().failure());
        assertEquals(
                List.of(
                        "starting the factor engine, since it was asked for",
                        "the factor engine: declined, since a loop has no counter",
                        "starting the table engine, since the factor engine gave no answer",
                        "the table engine: done"),
                engineLines(result));
    }

    @Test
    public void aRaceGivesTheSameResultAndTraceEveryTime() {
        String sorted =
                "n : exp int[64] |- new int a := n in new int b := n in new int c := n in new int d := n in assert a < b && b < c && c < d; d - a";
        List<Reliability> results = Stream.generate(() -> Programs.analyse(
                        sorted,
                        TOTALS,
                        new BuiltinCounter(),
                        Budget.unlimited(
                                Thresholds.USUAL.with("TABLES_HEAD_START", 0).with("HEAD_START_ON_PLAYS", 1))))
                .limit(10)
                .toList();
        assertEquals(
                1,
                results.stream()
                        .map(result -> List.of(result.method(), result.totals(), result.mean()))
                        .distinct()
                        .count());
        assertTrue(engineLines(results.get(0)).stream()
                .anyMatch(line -> line.endsWith("called off, since another engine needed less work")));
    }

    @Test
    public void playsGiveTheTotalsAndTheSymbolicEngineTheDistribution() {
        Reliability result = Programs.analyse("|- uniform(1, 3)", TOTALS, Programs.playByPlay(), Budget.unlimited());
        assertEquals(EngineId.PLAYS, result.method().engine());
        assertEquals(Optional.of(Rational.of(2, 1)), result.mean().flatMap(Mean::exact));
        assertEquals(
                "starting the symbolic engine, since plays give no distribution",
                engineLines(result).get(2));
    }

    @Test
    public void eachPartialTotalIsTheBestThatAnyEngineFound() {
        Step.Fail place = new Step.Fail(
                Failure.ABORT, Programs.judgement("|- abort").term().range());
        Ledger first = new Ledger();
        first.credit(Outcome.SAFE, Weight.of(Rational.of(1, 2)));
        first.credit(place, Weight.of(Rational.of(1, 8)));
        Ledger second = new Ledger();
        second.credit(Outcome.SAFE, Weight.of(Rational.of(1, 4)));
        second.credit(place, Weight.of(Rational.of(1, 4)));
        assertEquals(
                new Totals(Rational.of(1, 2), Rational.of(1, 4), Rational.ZERO, Rational.ZERO, Rational.of(3, 4)),
                Ledger.bestOf(first.asItStands(), second.asItStands()).totals());
    }
}
