package org.playcount.ui.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static org.playcount.ui.tests.Waiting.awaitText;
import static org.playcount.ui.tests.Workbench.page;
import static org.playcount.ui.tests.Workbench.results;
import static org.playcount.ui.tests.Workbench.resultsView;

import java.util.List;
import org.junit.Rule;
import org.junit.Test;
import org.playcount.ui.editor.IaEditor;
import org.playcount.ui.preferences.Preferences;
import org.playcount.ui.widgets.ChartCanvas;

/** Past runs in the Results view, and two of them side by side. */
public class HistoryTest {
    private static final String QUEUE =
            "const cap = 5;\nn : exp int[20] |-\nassert n < cap;\nassert n != 0;\nuniform(1, 2)";

    @Rule
    public final Workbench workbench = new Workbench();

    private static List<String> history() {
        return Widgets.entries(resultsView(), "History").stream()
                .map(entry -> entry.replaceFirst("^[\\d :-]+", ""))
                .toList();
    }

    private static void rerunWith(String constants) {
        Widgets.field(results(), "Constants").setText(constants);
        Widgets.click(results(), "Rerun");
        Waiting.awaitIdle();
    }

    @Test
    public void eachRunIsListedAndComesBackWithItsSettings() throws Exception {
        workbench.edit("queue.ia", QUEUE);
        Workbench.compute("computeReliability");
        rerunWith("cap = 10");
        Workbench.compute("checkSafety");
        assertEquals(
                List.of(
                        "Safety: verdict unsafe",
                        "Reliability with cap = 10: failure 52.5 %; mean given success 1.5",
                        "Reliability: failure 76.25 %; mean given success 1.5",
                        "Clear the History of This File"),
                history());
        Widgets.choose(resultsView(), "History", "76.25 %");
        awaitText("failure 76.25 % (61/80)", results());
        assertEquals("", Widgets.field(results(), "Constants").getText());
        assertFalse(Widgets.texts(results()).contains("Stale"));
        Widgets.choose(resultsView(), "History", "52.5 %");
        assertEquals("cap = 10", Widgets.field(results(), "Constants").getText());
        Widgets.choose(resultsView(), "History", "Clear");
        assertFalse(Widgets.tool(resultsView(), "History").isEnabled());
    }

    @Test
    public void theViewFollowsTheEditorAndOffersSettingsBeforeAFirstRun() throws Exception {
        IaEditor first = workbench.edit("queue.ia", QUEUE);
        Workbench.compute("computeReliability");
        IaEditor second = workbench.edit("other.ia", "const p = 0.5; |- assert coin(p)");
        awaitText("other.ia — reliability", results());
        Widgets.field(results(), "Constants").setText("p = 0.25");
        Widgets.click(results(), "Run");
        awaitText("failure 75 %", results());
        page().activate(first);
        awaitText("failure 76.25 %", results());
        page().activate(second);
        awaitText("other.ia — with p = 0.25", results());
    }

    @Test
    public void runsSurviveARestartAndAChangedSourceIsMarked() throws Exception {
        IaEditor editor = workbench.edit("queue.ia", QUEUE);
        Workbench.compute("sweepConstant");
        Workbench.compute("computeReliability");
        rerunWith("cap = 10");
        Workbench.restartResults();
        awaitText("queue.ia — with cap = 10; no depth bound", results());
        awaitText("failure 52.5 %; mean given success 1.5", results());
        assertEquals(List.of("1|23.75 %|19/80", "2|23.75 %|19/80"), Widgets.rows(Widgets.table(results(), "Result")));
        assertEquals(
                2,
                Widgets.all(ChartCanvas.class, results())
                        .get(0)
                        .chart()
                        .orElseThrow()
                        .hints()
                        .size());
        assertFalse(Widgets.texts(results()).contains("Stale"));
        Workbench.type(editor, " ");
        awaitText("Stale: the file has changed since", results());
        assertTrue(history().toString(), history().get(0).endsWith("  (source changed since)"));
        Widgets.choose(resultsView(), "History", "Sweep");
        assertEquals(
                "cap = 5|76.25 %",
                Widgets.rows(Widgets.table(results(), "Point")).get(4));
        Widgets.click(results(), "Rerun");
        Waiting.awaitIdle();
        assertEquals(10, Widgets.table(results(), "Value").getItemCount());
    }

    @Test
    public void afterAnEditTheViewSaysHowFailureMovedAndComparesByPlace() throws Exception {
        IaEditor editor = workbench.edit("queue.ia", QUEUE);
        Workbench.compute("computeReliability");
        assertFalse(Widgets.texts(results()).contains("Compare"));
        editor.document().set("// Larger.\n" + QUEUE.replace("5", "10").replace("1, 2", "1, 1"));
        Workbench.compute("computeReliability");
        awaitText("failure is down: 76.25 % → 52.5 %; mean given success is down: 1.5 → 1.", results());
        Widgets.follow(results(), "Compare", "Compare");
        List<String> rows = Widgets.rows(Widgets.table(results(), "What"));
        for (String row : List.of(
                "const cap|5|10|changed",
                "failure|76.25 %|52.5 %|▼ down by 0.2375",
                "grey|0 %|0 %|",
                "line 4: assert n < cap|75 %|50 %|▼ down by 0.25",
                "line 5: assert n != 0|1.25 %|2.5 %|▲ up by 0.0125",
                "2|11.875 %||listed only in the earlier run",
                "line 6|uniform(1, 2)|uniform(1, 1)|changed")) {
            assertTrue(row + " is not in " + rows, rows.contains(row));
        }
        assertTrue(Widgets.copied(resultsView()).startsWith("What\tEarlier, "));
        Widgets.follow(results(), "Back to the result", "");
        awaitText("failure 52.5 % (21/40)", results());
    }

    @Test
    public void anyTwoRunsCanBeComparedAlsoAfterARestart() throws Exception {
        workbench.edit("queue.ia", QUEUE);
        Workbench.compute("computeReliability");
        rerunWith("cap = 10");
        rerunWith("cap = 20");
        Workbench.restartResults();
        assertEquals(2, Widgets.entries(resultsView(), "Compare With").size());
        Widgets.choose(resultsView(), "Compare With", "76.25 %");
        awaitText("failure is down: 76.25 % → 5 %", results());
        assertEquals(
                "Source|||the same",
                Widgets.rows(Widgets.table(results(), "What")).get(0));
    }

    @Test
    public void aRunOnSaveSaysAtOnceHowFailureMoved() throws Exception {
        IaEditor editor = workbench.edit("queue.ia", QUEUE);
        Workbench.compute("computeReliability");
        Preferences.store().setValue(Preferences.RECOMPUTE_ON_SAVE, true);
        editor.document().set(QUEUE.replace("5", "4"));
        page().saveEditor(editor, false);
        awaitText("failure is up: 76.25 % → 81 %", results());
    }
}
