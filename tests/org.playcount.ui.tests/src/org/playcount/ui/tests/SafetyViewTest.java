package org.playcount.ui.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static org.playcount.ui.tests.Waiting.await;
import static org.playcount.ui.tests.Waiting.awaitText;
import static org.playcount.ui.tests.Widgets.all;
import static org.playcount.ui.tests.Widgets.column;
import static org.playcount.ui.tests.Widgets.table;
import static org.playcount.ui.tests.Workbench.page;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.Rule;
import org.junit.Test;
import org.playcount.ui.Palette;
import org.playcount.ui.SingleJob;
import org.playcount.ui.automaton.AutomatonView;
import org.playcount.ui.automaton.GraphCanvas;
import org.playcount.ui.editor.IaEditor;
import org.playcount.ui.editor.Marks;
import org.playcount.ui.runs.ResultsView;

public class SafetyViewTest {
    private static final String UNSAFE = "n : exp int |-\nif n = 123456789012 then\nabort";
    private static final String SAFE =
            "b : exp bool |- new int i in new int j in\nwhile b do { i := i + 1; j := j + 2 };\nassert j >= i";

    @Rule
    public final Workbench workbench = new Workbench();

    private static Composite control() {
        return Widgets.controlOf(page().findView(ResultsView.ID));
    }

    @Test
    public void anUnsafePlayIsShownInTheTableTheEditorAndTheGraph() throws Exception {
        AutomatonView graph = (AutomatonView) page().showView(AutomatonView.ID);
        IaEditor editor = workbench.edit("unsafe.ia", UNSAFE);
        Workbench.command("checkSafety");
        awaitText("unsafe: it can fail at the abort in line 3", control());
        assertEquals(List.of("N = 123456789012"), column(table(control(), "Outcome"), 2));
        assertEquals(List.of("if n = 123456789012 then", "abort"), Workbench.annotated(editor, Marks.PLAY));
        await(
                true,
                () -> all(GraphCanvas.class, Widgets.controlOf(graph)).stream()
                        .anyMatch(canvas -> canvas.drawing().orElseThrow().edges().stream()
                                .anyMatch(edge -> edge.edge().fails()
                                        && canvas.haloOf(edge).equals(Optional.of(Palette.PLAY)))));
    }

    @Test
    public void aSafeProgramShowsItsInvariant() throws Exception {
        workbench.edit("safe.ia", SAFE);
        Workbench.command("checkSafety");
        awaitText("safe: proved for all inputs, by an invariant", control());
        assertTrue(column(table(control(), "State"), 2).stream().anyMatch(formula -> formula.contains("J")));
    }

    @Test
    public void callsCanBeBounded() throws Exception {
        workbench.edit("calls.ia", "f : com -> com |- new int i in f(i := i + 1); assert i < 4");
        Workbench.command("checkSafety");
        awaitText("unsafe: ", control());
        Waiting.awaitIdle();
        all(Text.class, control()).get(0).setText("3");
        Widgets.click(control(), "Rerun");
        awaitText("calls.ia — calls 3", control());
        awaitText("\nsafe: ", control());
    }

    @Test
    public void aCancelledCheckIsUnknown() throws Exception {
        workbench.edit(
                "hard.ia",
                "n : exp int |- new int x := n in assume x > 0; new int i in\nwhile x > 1 do { if x % 2 = 0 then x := x / 2 else x := 3 * x + 1; i := i + 1 }; assert i != 100000");
        Workbench.command("checkSafety");
        Waiting.awaitInside("SafetyAnalysis");
        Job.getJobManager().cancel(SingleJob.class);
        awaitText("cancelled", control());
        assertFalse(Widgets.texts(control()).contains("safe: "));
    }

    @Test
    public void anUnknownVerdictListsItsLoop() throws Exception {
        String loop = "while i < x do { p := 2 * p; i += 1 }";
        IaEditor editor = workbench.edit(
                "power.ia",
                "n : exp int |- new int x := abs(n) in new int i in new int p := 1 in\n" + loop
                        + ";\nassert p = 2 ^ x");
        Workbench.compute("checkSafety");
        awaitText("could not settle the loop in line 2", control());
        Table loops = table(control(), "Line");
        assertTrue(loops.isVisible());
        assertEquals(List.of(loop), column(loops, 1));
        Widgets.selectRow(loops, 0);
        assertTrue(Workbench.annotated(editor, Marks.PLAY).toString().contains("while i < x"));
    }

    @Test
    public void aFolderGivesAVerdictForEachFile() throws Exception {
        workbench.file("sub/a.ia", UNSAFE);
        workbench.file("sub/b.ia", SAFE);
        workbench.file("sub/c.ia", "|- oops");
        Workbench.commandOn("checkSafety", workbench.project.getFolder("sub"));
        Waiting.awaitIdle();
        assertEquals(List.of("unsafe", "safe", "error"), column(table(control(), "File"), 1));
    }
}
