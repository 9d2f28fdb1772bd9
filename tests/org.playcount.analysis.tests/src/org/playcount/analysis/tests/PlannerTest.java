package org.playcount.analysis.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.Test;
import org.playcount.analysis.planning.Features;
import org.playcount.analysis.planning.Planner;
import org.playcount.analysis.planning.Stage;
import org.playcount.analysis.results.EngineChoice;
import org.playcount.base.Thresholds;
import org.playcount.counting.ModelCounter;
import org.playcount.counting.builtin.BuiltinCounter;

/** The planner as a table: features in, engines out. Engines that race are joined by +. */
public class PlannerTest {
    private static final String LAST = "DISTRIBUTION symbolic, ESTIMATE sampling";

    private static Features features(long widestDraw, int liveRegisters, boolean linear, boolean endlessCounter) {
        return new Features(BigInteger.valueOf(widestDraw), liveRegisters, false, linear, endlessCounter);
    }

    private static String plan(EngineChoice choice, ModelCounter counter, Features features) {
        Planner planner = new Planner(choice, counter, Thresholds.USUAL);
        return (spell(planner.beforePasses(features)) + " | " + spell(planner.afterPasses(features))).strip();
    }

    private static String plan(Features features) {
        return plan(EngineChoice.AUTO, new BuiltinCounter(), features);
    }

    private static String spell(List<Stage> stages) {
        return stages.stream()
                .map(stage -> (stage.need() == Stage.Need.TOTALS ? "" : stage.need() + " ")
                        + stage.entrants().stream()
                                .map(entrant -> entrant.engine().id().id())
                                .collect(Collectors.joining("+")))
                .collect(Collectors.joining(", "));
    }

    @Test
    public void theWidthOfTheDrawsPicksTheFavourite() {
        assertEquals("| tables+symbolic+plays, symbolic+plays, " + LAST, plan(features(64, 2, true, false)));
        assertEquals("| symbolic+tables+plays, tables, symbolic+plays, " + LAST, plan(features(65, 2, true, false)));
        assertEquals("| symbolic+plays, " + LAST, plan(features(1L << 32, 2, true, false)));
    }

    @Test
    public void whatSymbolsAreBadAtGoesToATable() {
        assertEquals("| tables+symbolic+plays, symbolic+plays, " + LAST, plan(features(1000, 2, false, false)));
        assertEquals(
                "| tables+symbolic+plays, symbolic+plays, EXACT_MEAN tables, " + LAST,
                plan(features(1000, 2, true, true)));
    }

    @Test
    public void manySmallVariablesAreFactoredBeforeThePasses() {
        assertTrue(plan(features(2, 12, true, false)).startsWith("factors | tables+"));
        assertTrue(plan(features(65, 12, true, false)).startsWith("| symbolic+"));
    }

    @Test
    public void factoringJoinsATableOfSeveralVariables() {
        assertTrue(plan(features(2, 4, true, false)).startsWith("| tables+symbolic+plays+factors, "));
    }

    @Test
    public void theUserDecidesWhateverTheFeatures() {
        Features wide = features(1L << 32, 2, true, false);
        assertEquals("| tables, " + LAST, plan(EngineChoice.TABLES, new BuiltinCounter(), wide));
        assertEquals("factors | tables, " + LAST, plan(EngineChoice.FACTORS, new BuiltinCounter(), wide));
        assertEquals("| sampling", plan(EngineChoice.SAMPLING, Programs.playByPlay(), wide));
        assertEquals("plays | " + LAST, plan(EngineChoice.TABLES, Programs.playByPlay(), wide));
    }
}
