package org.playcount.ui.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.playcount.ui.tests.Waiting.await;
import static org.playcount.ui.tests.Waiting.awaitText;
import static org.playcount.ui.tests.Widgets.all;
import static org.playcount.ui.tests.Widgets.column;
import static org.playcount.ui.tests.Widgets.table;
import static org.playcount.ui.tests.Workbench.page;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.Rule;
import org.junit.Test;
import org.playcount.render.chart.Chart;
import org.playcount.render.chart.ChartSvg;
import org.playcount.ui.editor.IaEditor;
import org.playcount.ui.runs.ResultsView;
import org.playcount.ui.sweep.SweepPane;
import org.playcount.ui.sweep.SweepRuns;
import org.playcount.ui.widgets.ChartCanvas;
import org.playcount.ui.widgets.DropDown;

public class SweepViewTest {
    @Rule
    public final Workbench workbench = new Workbench();

    private static ResultsView view() {
        return (ResultsView) page().findView(ResultsView.ID);
    }

    private static Composite control() {
        return Widgets.controlOf(view());
    }

    private static List<String> labels() {
        return all(ChartCanvas.class, control()).get(0).chart().orElseThrow().marks().stream()
                .filter(Chart.Label.class::isInstance)
                .map(mark -> ((Chart.Label) mark).text())
                .toList();
    }

    private static String svg() {
        return ChartSvg.of(view().pane().orElseThrow().chart().orElseThrow());
    }

    private void sweep(String text, String command) throws Exception {
        workbench.edit("swept.ia", text);
        Workbench.command(command);
        Waiting.awaitIdle();
    }

    @Test
    public void failureAgainstKTakesOneAction() throws Exception {
        sweep(ReliabilityViewTest.SEARCH, "sweepConstant");
        assertEquals(
                List.of("10 %", "19 %", "27.1 %"),
                column(table(control(), "Value"), 2).subList(0, 3));
        assertTrue(labels().containsAll(List.of("k", "failure", "10", "80 %")));
        assertEquals(11, SweepPane.csv(view().runs(SweepRuns.ANALYSIS)).lines().count());
        ((DropDown) Widgets.tool(view(), "What to Plot")).actions().get(0).run();
        assertTrue(svg().contains("k = 3, success 72.9 %, failure 27.1 %"));
    }

    @Test
    public void confidenceAgainstDepthTakesOneAction() throws Exception {
        sweep("b : exp bool |- while b do skip", "sweepDepth");
        assertEquals(
                List.of("50 %", "25 %", "12.5 %"),
                column(table(control(), "Value"), 3).subList(0, 3));
        assertTrue(labels().containsAll(List.of("depth", "confidence", "(a band holds the true figure)")));
        assertEquals(
                List.of(Chart.Ink.SUCCESS, Chart.Ink.FAILURE),
                all(ChartCanvas.class, control()).get(0).chart().orElseThrow().marks().stream()
                        .filter(Chart.Band.class::isInstance)
                        .map(Chart.Mark::ink)
                        .toList());

        IAction logarithmic = Widgets.tool(view(), "Logarithmic Probabilities");
        logarithmic.setChecked(true);
        logarithmic.run();
        assertTrue(labels().containsAll(List.of("probability (log)", "1 %")));
    }

    @Test
    public void anyValuesCanBeGivenAndBadOnesAreRefused() throws Exception {
        sweep("x[size] : var int[2] |- assert x[2] < 2", "sweep");
        assertEquals(
                List.of("size", "depth", "calls"),
                List.of(all(Combo.class, control()).get(0).getItems()));
        assertEquals("1..10", Widgets.field(control(), "Values").getMessage());
        all(Text.class, control()).get(0).setText("3..1");
        Widgets.click(control(), "Run");
        awaitText("The values must be a range", control());

        all(Text.class, control()).get(0).setText("2, 3");
        Widgets.click(control(), "Run");
        Waiting.awaitIdle();
        assertEquals(List.of("100 %", "0 %"), column(table(control(), "Value"), 2));
        Workbench.type((IaEditor) page().getActiveEditor(), " ");
        awaitText("Stale", control());
    }

    @Test
    public void pointsAppearAsTheyFinishAndACancelKeepsThem() throws Exception {
        workbench.edit("slow.ia", "const k = 1; |- new int i in if k > 2 then while i * i >= i do i := i + 1");
        Workbench.command("sweepConstant");
        await(
                2,
                () -> all(Table.class, control()).stream()
                        .mapToInt(Table::getItemCount)
                        .sum());
        Waiting.awaitInside("ReliabilityAnalysis");
        Widgets.click(control(), "Cancel");
        awaitText("with k = 3, cancelled", control());
        assertEquals(
                List.of("100 %", "100 %"), column(table(control(), "Value"), 1).subList(0, 2));
    }

    @Test
    public void itSaysWhyItCannotStart() throws Exception {
        sweep("|- skip", "sweepConstant");
        awaitText("no constant", control());
        page().getActiveEditor().setFocus();
        ((IaEditor) page().getActiveEditor()).document().set("|- oops");
        Workbench.command("sweepDepth");
        awaitText("oops is not declared", control());
    }

    @Test
    public void theMeanOfAnExpressionCanBePlotted() throws Exception {
        sweep("const k = 2; die : exp int[1..k] |- die + 0", "sweepConstant");
        assertEquals(
                List.of("1", "1.5", "2"), column(table(control(), "Value"), 4).subList(0, 3));
        ((DropDown) Widgets.tool(view(), "What to Plot")).actions().get(6).run();
        assertTrue(labels().containsAll(List.of("k", "mean given success")));
        assertTrue(svg().contains("k = 4, mean 2.5"));
    }

    @Test
    public void aRatioIsSweptInStepsAndWarningsAreShown() throws Exception {
        sweep("const loss = 0.1; |- new bool arrived := not coin(loss) in assert !arrived", "sweepConstant");
        assertEquals(
                List.of("0", "0.05", "0.1"),
                column(table(control(), "Value"), 0).subList(0, 3));
        assertEquals(
                List.of("0 %", "5 %", "10 %"),
                column(table(control(), "Value"), 2).subList(0, 3));
        assertTrue(labels().containsAll(List.of("loss", "0.2", "1")));
        awaitText("Line 1</a>: ! reads a variable", control());
    }

    @Test
    public void aSecondConstantGivesACurveForEachOfItsValues() throws Exception {
        sweep("const n = 1; const sides = 2; die : exp int[sides] |- for i := 1 to n do assert die > 0", "sweep");
        all(Text.class, control()).get(0).setText("1..2");
        Combo second = all(Combo.class, control()).get(1);
        second.setText("n");
        second.notifyListeners(SWT.Selection, new Event());
        Widgets.click(control(), "Run");
        awaitText("n cannot be varied twice.", control());
        second.setText("sides");
        Waiting.awaitIdle();
        all(Text.class, control()).get(1).setText("2, 10");
        Widgets.click(control(), "Rerun");
        Waiting.awaitIdle();
        assertEquals(List.of("50 %", "75 %", "10 %", "19 %"), column(table(control(), "Value"), 2));
        assertEquals(
                List.of("sides = 2", "sides = 2", "sides = 10", "sides = 10"), column(table(control(), "Value"), 5));
        assertTrue(labels().containsAll(List.of("n", "failure", "sides = 2", "sides = 10")));
        assertTrue(svg().contains("n = 2, sides = 2: 75 %, sides = 10: 19 %"));
    }

    @Test
    public void bothExtremesCanBePlotted() throws Exception {
        sweep(ExtremesViewTest.DOORS, "sweep");
        all(Text.class, control()).get(0).setText("2,8");
        all(Button.class, control()).stream()
                .filter(box -> box.getText().equals("Best and worst case"))
                .forEach(box -> box.setSelection(true));
        Widgets.click(control(), "Run");
        Waiting.awaitIdle();
        assertTrue(labels().containsAll(List.of("greatest failure", "random context", "least failure")));
        assertEquals(
                List.of(
                        "Value [2, 8]",
                        "least failure [25 %, 25 %]",
                        "greatest failure [50 %, 87.5 %]",
                        "random context [37.5 %, 56.25 %]"),
                shownColumns());
        ((DropDown) Widgets.tool(view(), "What to Plot")).actions().get(1).run();
        assertEquals(
                List.of(
                        "Value [2, 8]",
                        "least success [50 %, 12.5 %]",
                        "greatest success [75 %, 75 %]",
                        "random context [62.5 %, 43.75 %]"),
                shownColumns());
    }

    private static List<String> shownColumns() {
        Table figures = table(control(), "Value");
        return IntStream.range(0, figures.getColumnCount())
                .filter(i -> figures.getColumn(i).getResizable())
                .mapToObj(i -> figures.getColumn(i).getText() + " " + column(figures, i))
                .toList();
    }
}
