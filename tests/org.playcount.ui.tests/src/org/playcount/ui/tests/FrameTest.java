package org.playcount.ui.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static org.playcount.ui.tests.Waiting.await;
import static org.playcount.ui.tests.Waiting.awaitText;
import static org.playcount.ui.tests.Workbench.results;
import static org.playcount.ui.tests.Workbench.resultsView;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.HTMLTransfer;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Table;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.playcount.render.canvas.Spot;
import org.playcount.render.chart.Chart;
import org.playcount.render.sheet.Section;
import org.playcount.ui.Palette;
import org.playcount.ui.editor.IaEditor;
import org.playcount.ui.preferences.Preferences;
import org.playcount.ui.widgets.ChartExports;
import org.playcount.ui.widgets.Ellipsis;

/** What the Results view gives every analysis: the answer first, warnings, progress and reports. */
public class FrameTest {
    @Rule
    public final Workbench workbench = new Workbench();

    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    private void compute(String name, String text) throws Exception {
        workbench.edit(name, text);
        Workbench.compute("computeReliability");
    }

    @Test
    public void theViewOpensOnWhatTheProgramAsksUntilTheUserPicksATab() throws Exception {
        compute("command.ia", "|- assert coin");
        assertEquals("Plays", Widgets.tabOnTop(results()));
        compute("truth.ia", "|- coin(1/4)");
        assertEquals("Result", Widgets.tabOnTop(results()));
        awaitText("true: 25 %\nsuccess 100 %", results());
        compute("mean.ia", "|- uniform(1, 6)");
        assertEquals("Result", Widgets.tabOnTop(results()));
        awaitText("mean given success: 3.5 (7/2); variance given success: ≈ 2.91667 (35/12)\nsuccess 100 %", results());
        Widgets.selectTab(results(), "Plan");
        Workbench.compute("computeReliability");
        assertEquals("Plan", Widgets.tabOnTop(results()));
        Preferences.store().setValue(Preferences.PLAYS, 0);
        compute("unlisted.ia", "|- assert coin");
        assertEquals("Failures", Widgets.tabOnTop(results()));
    }

    @Test
    public void whatIsTypedDuringARunStaysForTheNext() throws Exception {
        compute("ahead.ia", "const n = 2; |- assert uniform(1, n) = 1");
        Widgets.field(results(), "Depth").setText("3");
        Widgets.field(results(), "Constants").setText("n = 4");
        Widgets.click(results(), "Rerun");
        // No event is handled in between, so the result is yet to come.
        Widgets.field(results(), "Depth").setText("5");
        Widgets.field(results(), "Constants").setText("n = 10");
        awaitText("success 25 %", results());
        awaitText("⚠ Not yet run with these fields. ahead.ia — ", results());
        awaitText("depth 3", results());
        assertEquals(List.of("5", "n = 10"), depthAndConstants());

        Widgets.click(results(), "Rerun");
        awaitText("success 10 %", results());
        awaitText("depth 5", results());
        assertFalse(Widgets.texts(results()).contains("Not yet run"));
        Widgets.field(results(), "Depth").setText("6");
        assertTrue(Widgets.texts(results()).contains("Not yet run"));
        Widgets.field(results(), "Depth").setText("5");
        assertFalse(Widgets.texts(results()).contains("Not yet run"));
    }

    @Test
    public void typedValuesOutlastAnotherStyleOfNumbersButNotARunFromTheMenu() throws Exception {
        compute("typed.ia", "const n = 2; |- assert uniform(1, n) = 1");
        Widgets.field(results(), "Depth").setText("5");
        Widgets.field(results(), "Constants").setText("n = 10");
        try {
            Preferences.store().setValue(Preferences.PLAIN_PROBABILITIES, true);
            awaitText("success 0.5", results());
        } finally {
            Preferences.store().setToDefault(Preferences.PLAIN_PROBABILITIES);
        }
        assertEquals(List.of("5", "n = 10"), depthAndConstants());

        Workbench.compute("computeReliability");
        assertEquals(List.of("", ""), depthAndConstants());
    }

    private static List<String> depthAndConstants() {
        return Stream.of("Depth", "Constants")
                .map(label -> Widgets.field(results(), label).getText())
                .toList();
    }

    @Test
    public void theColumnsWithTextGetTheRoomAndMovesTakeNoneUntilAPlayIsSelected() throws Exception {
        compute("search.ia", ReliabilityViewTest.SEARCH.replace("k = 3", "k = 4"));
        Table plays = Widgets.table(results(), "Outcome");
        assertThrows(NoSuchElementException.class, () -> Widgets.table(results(), "Step"));
        await(
                true,
                () -> IntStream.of(4, 5, 6)
                                .map(column -> plays.getColumn(column).getWidth())
                                .sum()
                        > results().getSize().x / 2);
        Widgets.selectRow(plays, 0);
        assertEquals("run", Widgets.column(Widgets.table(results(), "Step"), 1).get(0));
    }

    @Test
    public void aTextIsNeverCutInsideAWord() {
        String text = "(inflow = 0) × 64";
        assertEquals(
                List.of(text, "(inflow = 0) × …", "(inflow …", "…"),
                Stream.of(17, 16, 10, 3)
                        .map(room -> Ellipsis.fit(text, shown -> shown.length() <= room))
                        .toList());
    }

    @Test
    public void eachWarningHasALineOfItsOwnThatLeadsToItsPlace() throws Exception {
        IaEditor editor = workbench.edit(
                "slip.ia",
                "const p = 0.25; const q = 1; n : exp int[2] |-\nnew bool b := coin(p) in\nfor i := 1 to 2 do assert !b");
        Workbench.compute("computeReliability");
        awaitText("Line 3</a>: ! reads a variable", results());
        assertFalse(Widgets.texts(results()).contains("n is never used"));
        Widgets.follow(results(), "1 more", "more");
        awaitText("\n⚠ <a href=\"2\">Line 1</a>: n is never used", results());
        Widgets.follow(results(), "Line 1", "2");
        assertEquals("n", editor.viewer().getTextWidget().getSelectionText());
    }

    @Test
    public void aLongRunShowsItsEngineStatesAndBoundsUntilItIsCancelled() throws Exception {
        workbench.edit("endless.ia", ReliabilityViewTest.ENDLESS);
        Workbench.command("computeReliability");
        String progress =
                "(?s).*Computing reliability of endless.ia: the table engine.*, confidence 50 %, [\\d,]+ states, failure 50 % to 100 %; \\d+ s of at most 60 s.*";
        await(progress, () -> Widgets.texts(results()).matches(progress) ? progress : Widgets.texts(results()));
        Widgets.click(results(), "Cancel");
        awaitText("cancelled", results());
        Waiting.awaitIdle();
        assertFalse(Widgets.texts(results()).contains("Computing"));
    }

    @Test
    public void everyAnalysisCopiesAWholeReportAlsoAfterARestart() throws Exception {
        workbench.edit("doors.ia", ExtremesViewTest.DOORS + " // <b>");
        Map<String, String> figures = Map.of(
                "computeReliability",
                "| failure | 50 % | 1/2 |",
                "computeExtremes",
                "| greatest failure | 75 % | 3/4 |",
                "checkSafety",
                "| verdict | unsafe |",
                "sweepConstant",
                "| k = 4 | 50 % |");
        for (String command : new TreeSet<>(figures.keySet())) {
            Workbench.compute(command);
            String markdown = copiedReport(TextTransfer.getInstance());
            assertTrue(
                    markdown, markdown.contains(figures.get(command)) && markdown.contains("new bool lit := coin in"));
            assertTrue(copiedReport(HTMLTransfer.getInstance()).contains("// &lt;b&gt;"));
            Workbench.restartResults();
            assertEquals(markdown, copiedReport(TextTransfer.getInstance()));
        }
    }

    private static String copiedReport(Transfer kind) {
        Widgets.choose(resultsView(), "Export", "Copy Report");
        Clipboard clipboard = new Clipboard(results().getDisplay());
        try {
            return (String) clipboard.getContents(kind);
        } finally {
            clipboard.dispose();
        }
    }

    @Test
    public void aChartExportsAsAPictureWithItsBars() throws Exception {
        compute("die.ia", "|- uniform(1, 6)");
        assertTrue(Widgets.entries(resultsView(), "Export")
                .containsAll(
                        List.of("Export Chart as PNG...", "Export Report as HTML...", "Export Report as Markdown...")));
        Chart chart = resultsView().runs().get(0).sheet().chart().orElseThrow();
        Path file = folder.getRoot().toPath().resolve("die.png");
        ChartExports.png(chart, results().getDisplay(), file).join();
        ImageData picture = new ImageLoader().load(file.toString())[0];
        assertEquals(2 * Section.CHART_WIDTH, picture.width);
        Spot bar = chart.hints().get(5).box().centre();
        assertEquals(
                Palette.ACCENT.on(new Color(255, 255, 255)).getRGB(),
                picture.palette.getRGB(picture.getPixel((int) (2 * bar.x()), (int) (2 * bar.y()))));
        assertEquals(new RGB(255, 255, 255), picture.palette.getRGB(picture.getPixel(1, 1)));
    }
}
