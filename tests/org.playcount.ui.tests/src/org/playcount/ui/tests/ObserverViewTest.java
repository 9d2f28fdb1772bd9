package org.playcount.ui.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import org.junit.Rule;
import org.junit.Test;
import org.playcount.ui.editor.IaEditor;

public class ObserverViewTest {
    @Rule
    public final Workbench workbench = new Workbench();

    private static String shown() {
        return Widgets.texts(Workbench.results());
    }

    @Test
    public void anEditIsComparedWithTheSavedVersion() throws Exception {
        IaEditor editor = workbench.edit("toss.ia", "out : var bool |- out := coin(1/‸2)");
        Workbench.compute("compareBehaviour");
        assertTrue(shown(), shown().contains("equivalent: every observation"));
        Workbench.type(editor, "1");
        Workbench.compute("compareBehaviour");
        assertTrue(
                shown(), shown().contains("different") && shown().contains("50 % (1/2)") && shown().contains("/12)"));
        assertEquals(4, Widgets.rows(Widgets.table(Workbench.results(), "Move")).size());
    }

    @Test
    public void leakageShowsItsFigures() throws Exception {
        workbench.edit(
                "pin.ia",
                "guess : exp int[4], ok : var bool |- new int pin := uniform(0, 3) in ok := guess = pin; pin");
        Workbench.compute("computeLeakage");
        assertTrue(shown(), shown().contains("verdict leaks; min-entropy leakage 1 bit"));
        Workbench.compute("compareBehaviour");
        Workbench.restartResults();
        assertTrue(shown(), shown().contains("verdict equivalent"));
        Widgets.choose(Workbench.resultsView(), "History", "Leakage");
        assertTrue(shown(), shown().contains("min-entropy leakage 1 bit"));
    }
}
