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
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.Rule;
import org.junit.Test;
import org.playcount.ui.Palette;
import org.playcount.ui.SingleJob;
import org.playcount.ui.editor.IaEditor;
import org.playcount.ui.extremes.ExtremesRuns;
import org.playcount.ui.extremes.RangeBar;
import org.playcount.ui.manual.Topic;
import org.playcount.ui.reliability.ReliabilityRuns;
import org.playcount.ui.runs.ResultsView;
import org.playcount.ui.start.Help;

public class ExtremesViewTest {
    static final String DOORS = """
        const k = 4;
        risky : exp bool ~ any |-
        new bool lit := coin in
        if risky = lit
        then assert coin(1 / k)
        else assert coin(3/4)""";

    @Rule
    public final Workbench workbench = new Workbench();

    private static ResultsView view() {
        return (ResultsView) page().findView(ResultsView.ID);
    }

    private static Composite control() {
        return Widgets.controlOf(view());
    }

    private IaEditor compute(String text) throws Exception {
        IaEditor editor = workbench.edit("chosen.ia", text);
        Workbench.command("computeExtremes");
        Waiting.awaitIdle();
        return editor;
    }

    private static List<RangeBar.Stretch> drawn(int line) {
        return all(RangeBar.class, control()).get(line).stretches();
    }

    private static List<String> rows() {
        return Stream.of(table(control(), "Line").getItems())
                .map(item -> String.join("|", item.getText(0), item.getText(1), item.getText(2), item.getText(3)))
                .toList();
    }

    private static String selected(IaEditor editor) {
        return editor.viewer().getTextWidget().getSelectionText();
    }

    @Test
    public void eachTotalIsARangeWithTheRandomContextInside() throws Exception {
        compute(DOORS);
        awaitText("failure\n25 % (1/4)\n75 % (3/4)\n50 % (1/2)", control());
        awaitText("Depth:\nCalls:\nConstants:\nDigits:\nGoal:\nSees:\n\nleast", control());
        assertEquals(
                List.of(
                        new RangeBar.Stretch(0.25, 0.75, Palette.FAILURE),
                        new RangeBar.Stretch(0.5, 0.5, Palette.TEXT)),
                drawn(1));
        assertTrue(view().runs().get(0).toJsonLine().contains("\"greatest\":{\"success\":\"3/4\",\"failure\":\"3/4\""));
        assertEquals(Optional.of(Topic.of("docs/extremes.md#in-eclipse")), Help.topicOf(view()));
    }

    @Test
    public void rulesAndTurnsLeadToTheirPlaces() throws Exception {
        IaEditor editor = compute(DOORS);
        Widgets.selectTab(control(), "For least success and greatest failure");
        assertEquals(List.of("4|risky|true|if lit", "4|risky|false|otherwise"), rows());
        Widgets.selectRow(table(control(), "Line"), 0);
        assertEquals("risky", selected(editor));

        Widgets.selectTab(control(), "Unsafe play, 37.5 %");
        assertEquals(
                List.of("3|coin|false|1/2", "4|risky|false|chosen", "5|coin|false|3/4", "5|assert|fails|"), rows());
        page().closeAllEditors(false);
        Table turns = table(control(), "Line");
        Widgets.selectRow(turns, 3);
        Event doubleClick = new Event();
        doubleClick.item = turns.getItem(3);
        turns.notifyListeners(SWT.DefaultSelection, doubleClick);
        assertEquals("assert coin(1 / k)", selected((IaEditor) page().getActiveEditor()));
    }

    @Test
    public void settingsAreRememberedApartAndAnEditMakesTheResultStale() throws Exception {
        IaEditor editor = compute(DOORS);
        all(Text.class, control()).get(2).setText("k = 8");
        Widgets.click(control(), "Rerun");
        awaitText("failure\n25 % (1/4)\n87.5 % (7/8)\n56.25 % (9/16)", control());
        assertEquals(
                Map.of("k", "8"),
                ExtremesRuns.ANALYSIS.saved().of(editor.source()).constants());
        assertEquals(
                Map.of(), ReliabilityRuns.ANALYSIS.saved().of(editor.source()).constants());
        Workbench.type(editor, " ");
        awaitText("Stale", control());
    }

    @Test
    public void greyWidensTheBarAndTheMark() throws Exception {
        compute("risky : exp bool ~ any |- if risky then assert coin; while coin do skip");
        all(Text.class, control()).get(0).setText("0");
        Widgets.click(control(), "Rerun");
        awaitText("success\n25 % to 50 % (≥ 1/4)\n50 % to 100 % (≥ 1/2)\n37.5 % to 75 % (≥ 3/8)", control());
        assertEquals(
                List.of(
                        new RangeBar.Stretch(0.25, 1, Palette.GREY),
                        new RangeBar.Stretch(0.5, 0.5, Palette.SUCCESS),
                        new RangeBar.Stretch(0.375, 0.75, Palette.TEXT)),
                drawn(0));
    }

    @Test
    public void aCancelLeavesBoundsAndStartsNothingMore() throws Exception {
        workbench.edit("endless.ia", "go : exp bool ~ any |- new int i in while go do i := i + 1; assert i * i != 2");
        Workbench.command("computeExtremes");
        Waiting.awaitInside("ExtremesAnalysis");
        Job.getJobManager().cancel(SingleJob.class);
        awaitText("cancelled", control());
        Waiting.awaitIdle();
        assertFalse(Widgets.texts(control()).contains("random context"));
    }

    @Test
    public void aFolderGivesARowForEachFileAndARefusalIsShown() throws Exception {
        workbench.file("sub/a.ia", DOORS);
        workbench.file(
                "sub/b.ia",
                "x : exp int[1000000000] ~ any |- new int y := x in assert (y * y + uniform(1, 3)) % 7 != 3");
        Workbench.commandOn("computeExtremes", workbench.project.getFolder("sub"));
        Waiting.awaitIdle();
        Table files = table(control(), "File");
        assertEquals(List.of("75 %", "error"), column(files, 1));
        Widgets.selectRow(files, 1);
        awaitText("narrow its domain", control());
    }

    @Test
    public void longFiguresWrapAndLongTablesStartAtTheTop() throws Exception {
        compute("go : exp bool ~ any |- for i := 1 to 30 do assume coin(if go then 6/7 else 10/11); abort");
        all(Text.class, control()).get(3).setText("90");
        Widgets.click(control(), "Rerun");
        awaitText("90 digits", control());
        awaitText("random context", control());
        Composite ranges = all(RangeBar.class, control()).get(0).getParent();
        await(
                List.of(),
                () -> all(Label.class, ranges).stream()
                        .filter(label ->
                                !ranges.getClientArea().union(label.getBounds()).equals(ranges.getClientArea()))
                        .map(Label::getText)
                        .toList());
        CTabFolder tabs = all(CTabFolder.class, control()).get(0);
        tabs.setSelection(tabs.getItemCount() - 1);
        Waiting.awaitIdle();
        await(0, table(control(), "Line")::getTopIndex);
    }
}
