package org.playcount.ui.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.playcount.ui.tests.Waiting.await;
import static org.playcount.ui.tests.Waiting.awaitText;
import static org.playcount.ui.tests.Widgets.all;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.junit.Rule;
import org.junit.Test;
import org.playcount.ui.preferences.Preferences;
import org.playcount.ui.runs.ResultsView;

/** Engines, digits, estimates and means, as the Results view shows them. */
public class MethodsViewTest {
    private static final int DIGITS_FIELD = 3;

    @Rule
    public final Workbench workbench = new Workbench();

    private static Composite control() {
        return Widgets.controlOf(Workbench.page().findView(ResultsView.ID));
    }

    private static Combo engine() {
        return all(Combo.class, control()).stream()
                .filter(field -> field.indexOf("tables") >= 0)
                .findFirst()
                .orElseThrow();
    }

    @Test
    public void digitsAndTheEngineChangeTheRunAndAreRemembered() throws Exception {
        workbench.edit("third.ia", "|- assert coin(1/3)");
        Workbench.compute("computeReliability");
        awaitText("counter, table engine", control());
        all(Text.class, control()).get(DIGITS_FIELD).setText("9");
        engine().select(engine().indexOf("symbolic"));
        Widgets.click(control(), "Rerun");
        awaitText("9 digits, built-in counter, symbolic engine", control());
        awaitText("success ≈ 33.3333333 %", control());
        workbench.edit("other.ia", "|- skip");
        Workbench.command("computeReliability");
        awaitText("other.ia — no depth bound, calls 2, built-in counter, table engine", control());
        Workbench.commandOn("computeReliability", workbench.project.getFile("third.ia"));
        awaitText("third.ia — no depth bound, calls 2, 9 digits, built-in counter, symbolic engine", control());
        await("symbolic", () -> engine().getText());
    }

    @Test
    public void aLimitLeavesAnEstimateThatSaysWhatItIs() throws Exception {
        Preferences.store().setValue(Preferences.TIME_LIMIT_SECONDS, 6);
        workbench.edit(
                "hash.ia",
                "n : exp int[4294967296] |- new int x := n in new int y := n in assert x * y * x % 1000003 < 500000");
        Workbench.command("computeReliability");
        awaitText("estimate, not proved", control());
    }

    @Test
    public void samplingCanBeAskedForAndShowsEachResult() throws Exception {
        workbench.edit("die.ia", "|- uniform(1, 3)");
        Workbench.compute("computeReliability");
        awaitText("counter, table engine", control());
        assertFalse(Widgets.texts(control()).contains("Runs:"));
        engine().select(engine().indexOf("sampling"));
        engine().notifyListeners(SWT.Selection, new Event());
        awaitText("Runs:", control());
        all(Text.class, control()).get(DIGITS_FIELD + 1).setText("500");

        Widgets.click(control(), "Rerun");
        awaitText("estimate, not proved, from 500 random runs (0 unfinished)", control());
        assertEquals(List.of("1", "2", "3"), Widgets.column(Widgets.table(control(), "Estimated result"), 0));
    }

    @Test
    public void aLongLoopSaysWhyItsTotalsAreIntervals() throws Exception {
        workbench.edit("long.ia", "|- for i := 1 to 10^12 do if coin(1e-12) then abort");
        Workbench.command("computeReliability");
        awaitText("success ≈ 36.7879 %", control());
        awaitText("too long to hold", control());
    }

    @Test
    public void theResultTabShowsAnExactMeanItsVarianceAndTheTail() throws Exception {
        workbench.edit("tries.ia", "|- new int tries := 1 in while coin(2/3) do tries += 1; tries");
        Workbench.command("computeReliability");
        awaitText("success 100 %", control());
        Widgets.selectTab(control(), "Result");
        awaitText("mean given success: 3; variance given success: 6", control());
        List<String> results = Widgets.column(Widgets.table(control(), "Result"), 0);
        assertEquals(results.size() + "..", results.get(results.size() - 1));
    }
}
