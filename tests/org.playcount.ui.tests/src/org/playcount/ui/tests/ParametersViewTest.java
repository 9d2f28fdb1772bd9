package org.playcount.ui.tests;

import static org.junit.Assert.assertEquals;

import java.util.List;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.junit.Rule;
import org.junit.Test;
import org.playcount.ui.editor.IaEditor;
import org.playcount.ui.widgets.ChartCanvas;

/** Sensitivity, formulas and boundaries in the Results view and the editor. */
public class ParametersViewTest {
    private static final String PUMPS =
            "const p = 0.1; const q = 0.5;\n|- new bool pump := coin(p) in\nnew bool spare := coin(q) in\nif pump and (spare or coin(p)) then abort";

    @Rule
    public final Workbench workbench = new Workbench();

    private static String selectionIn(IaEditor editor) {
        return ((ITextSelection) editor.getSelectionProvider().getSelection()).getText();
    }

    @Test
    public void barsAndRowsLeadToTheSourceAndEachCoinHasItsFigure() throws Exception {
        IaEditor editor = workbench.edit("pumps.ia", PUMPS);
        Workbench.compute("computeSensitivity");
        Waiting.awaitText("failure 5.5 %", Workbench.results());
        assertEquals(
                List.of("p|1|0.1|0.6|≈ 1.09091", "q|1|0.5|0.09|≈ 0.818182"),
                Widgets.rows(Widgets.table(Workbench.results(), "Constant")));
        Widgets.selectTab(Workbench.results(), "Coins");
        ChartCanvas canvas = Widgets.all(ChartCanvas.class, Workbench.results()).get(0);
        Event click = new Event();
        click.y =
                (int) canvas.chart().orElseThrow().hints().get(1).box().centre().y();
        canvas.notifyListeners(SWT.MouseDown, click);
        assertEquals("coin(q)", selectionIn(editor));
        Waiting.await(
                List.of("∂ failure: 0.55", "∂ failure: 0.09", "∂ failure: 0.05"),
                () -> Minings.minings(editor).stream()
                        .map(mining -> mining.getLabel().strip())
                        .toList());
        Workbench.type(editor, "tt");
        Waiting.await(List.of(), () -> Minings.figures(editor));
    }

    @Test
    public void aFormulaIsCopiedAsTextOrAsLatex() throws Exception {
        workbench.edit("pumps.ia", PUMPS);
        Workbench.compute("computeFormulas");
        Widgets.field(Workbench.results(), "In").setText("p");
        Widgets.click(Workbench.results(), "Rerun");
        Waiting.awaitIdle();
        Widgets.selectRow(Widgets.table(Workbench.results(), "Figure"), 1);
        assertEquals("(p + p^2)/2", Widgets.copied(Workbench.resultsView()));
        IAction latex = Widgets.tool(Workbench.resultsView(), "Show as LaTeX");
        latex.setChecked(true);
        latex.run();
        assertEquals("\\frac{p + p^{2}}{2}", Widgets.copied(Workbench.resultsView()));
    }

    @Test
    public void formulasSayIfTheyMissTheProgramsOwnValues() throws Exception {
        workbench.edit("triple.ia", "const p = 0.5; |- new int x := 3 in assert coin(x * p)");
        Workbench.compute("computeFormulas");
        Waiting.awaitText("not so at the program's own values", Workbench.results());
    }

    @Test
    public void allThreeComeBackFromTheHistory() throws Exception {
        workbench.edit("pumps.ia", PUMPS);
        Workbench.compute("computeSensitivity");
        Workbench.compute("computeFormulas");
        Workbench.compute("sweepConstant");
        Widgets.field(Workbench.results(), "Require").setText("0.88");
        Widgets.click(Workbench.results(), "Rerun");
        Waiting.awaitText("Success ≥ 0.88 holds at p = 0.2 and fails at p = 0.2000", Workbench.results());
        Waiting.awaitIdle();
        Workbench.restartResults();
        Waiting.awaitText("the requirement holds at p = 0.2 and", Workbench.results());
        Widgets.choose(Workbench.resultsView(), "History", "Sensitivity: failure 5.5 %; most sensitive to p");
        assertEquals(List.of("0.6", "0.09"), Widgets.column(Widgets.table(Workbench.results(), "Constant"), 1));
        Widgets.choose(Workbench.resultsView(), "History", "Formulas");
        assertEquals(List.of("success", "failure"), Widgets.column(Widgets.table(Workbench.results(), "Figure"), 0));
    }

    @Test
    public void aCoinThatEndsTheFileHasItsFigure() throws Exception {
        IaEditor editor = workbench.edit("last.ia", "|- assert coin(0.25)");
        Workbench.compute("computeSensitivity");
        Waiting.await(List.of("1: ∂ failure: -1"), () -> Minings.figures(editor));
    }
}
