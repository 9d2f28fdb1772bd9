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

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ProjectScope;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.preference.IPreferencePage;
import org.eclipse.jface.preference.PreferenceDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.eclipse.ui.keys.IBindingService;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.playcount.analysis.results.Play;
import org.playcount.render.chart.Chart;
import org.playcount.ui.Palette;
import org.playcount.ui.Playcount;
import org.playcount.ui.SingleJob;
import org.playcount.ui.automaton.AutomatonView;
import org.playcount.ui.automaton.GraphCanvas;
import org.playcount.ui.editor.IaEditor;
import org.playcount.ui.editor.Marks;
import org.playcount.ui.preferences.Preferences;
import org.playcount.ui.reliability.ReliabilityRuns;
import org.playcount.ui.reliability.ResultExports;
import org.playcount.ui.runs.ResultsView;
import org.playcount.ui.widgets.ChartCanvas;
import org.playcount.ui.widgets.DropDown;

public class ReliabilityViewTest {
    static final String SEARCH = """
            const k = 3;
            x[k] : var int[10], y : exp int[10] |-
            new int i := 0 in
            new int p := y in
            while i < k do {
              if x[i] = p then
                abort;
              i := i + 1
            } : com
            """;
    static final String ENDLESS = "b : exp bool |- new int i in if b then abort else while i * i >= i do i := i + 1";

    @Rule
    public final Workbench workbench = new Workbench();

    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    private static ResultsView view() {
        return (ResultsView) page().findView(ResultsView.ID);
    }

    private static Composite control() {
        return Widgets.controlOf(view());
    }

    private static Table plays() {
        return table(control(), "Outcome");
    }

    private IaEditor computeSearch() throws Exception {
        IaEditor editor = workbench.edit("search.ia", SEARCH);
        Workbench.command("computeReliability");
        awaitText("success 72.9 % (729/1000)", control());
        Waiting.awaitIdle();
        return editor;
    }

    @Test
    public void typeAnErrorCorrectItAndComputeWithoutSaving() throws Exception {
        IaEditor editor = workbench.edit("threshold.ia", "n : exp int[10] |-\nif n‸ < 3 then abort");
        IFile file = editor.source().file().orElseThrow();
        Workbench.type(editor, "n");
        await(List.of("2: nn is not declared"), () -> Workbench.markers(file));
        await(List.of("nn"), () -> Workbench.annotated(editor, "org.eclipse.ui.workbench.texteditor.error"));
        editor.document().set("n : exp int[10] |-\nif n < 4 then abort");
        await(List.of(), () -> Workbench.markers(file));
        Workbench.command("computeReliability");
        awaitText("success 60 % (3/5)\nfailure 40 % (2/5)\ngrey 0 %\nconfidence 100 %", control());
        awaitText("threshold.ia — no depth bound, calls 2, built-in counter", control());
        assertEquals(List.of("N ≥ 4", "N ≤ 3"), column(plays(), 4));
        assertTrue(editor.isDirty());
    }

    @Test
    public void theCommandHasAKey() {
        assertTrue(Stream.of(PlatformUI.getWorkbench()
                        .getService(IBindingService.class)
                        .getActiveBindingsFor(Playcount.ID + ".computeReliability"))
                .anyMatch(keys -> keys.format().endsWith("R")));
    }

    @Test
    public void playsSortFilterAndCopy() throws Exception {
        computeSearch();
        assertEquals(List.of("7290", "810", "810", "810", "90", "90", "90", "10"), column(plays(), 2));
        plays().getColumn(2).notifyListeners(SWT.Selection, new Event());
        assertEquals(List.of("10", "90", "90", "90", "810", "810", "810", "7290"), column(plays(), 2));
        ((DropDown) Widgets.tool(view(), "Filter")).actions().get(1).run();
        await(List.of("safe"), () -> column(plays(), 0));
        view().getViewSite()
                .getActionBars()
                .getGlobalActionHandler(ActionFactory.COPY.getId())
                .run();
        Clipboard clipboard = new Clipboard(control().getDisplay());
        assertTrue(
                clipboard
                        .getContents(TextTransfer.getInstance())
                        .toString()
                        .replace(System.lineSeparator(), "\n")
                        .startsWith(
                                "outcome\tprobability\tcount\tspace\tcondition\twitness\tmoves\nsafe\t729/1000\t7290\t10000\tY ≠ X₁"));
        clipboard.dispose();
    }

    @Test
    public void loadsMorePlays() throws Exception {
        Preferences.store().setValue(Preferences.PLAYS, 2);
        computeSearch();
        assertEquals(2, plays().getItemCount());
        Widgets.tool(view(), "Load More").run();
        await(8, () -> plays().getItemCount());
        assertFalse(Widgets.tool(view(), "Load More").isEnabled());
    }

    @Test
    public void aSelectedPlayShowsItsLinesItsPathAndItsMoves() throws Exception {
        AutomatonView graph = (AutomatonView) page().showView(AutomatonView.ID);
        IaEditor editor = computeSearch();
        Widgets.selectRow(plays(), 0);
        assertEquals(
                List.of("new int i := 0 in", "new int p := y in", "while i < k do {", "if x[i] = p then", "i := i + 1"),
                Workbench.annotated(editor, Marks.PLAY));
        assertEquals(
                List.of("run", "q^y", "0^y", "read^x[0]", "1^x[0]"),
                column(table(control(), "Step"), 2).subList(0, 5));
        await(
                7L,
                () -> all(GraphCanvas.class, Widgets.controlOf(graph)).stream()
                        .flatMap(canvas -> canvas.drawing().orElseThrow().edges().stream()
                                .filter(edge -> canvas.haloOf(edge).equals(Optional.of(Palette.PLAY))))
                        .count());
    }

    @Test
    public void aResultGoesStaleWhenItsFileIsEdited() throws Exception {
        IaEditor editor = computeSearch();
        Widgets.selectRow(plays(), 0);
        Workbench.type(editor, " ");
        awaitText("Stale", control());
        assertEquals(List.of(), Workbench.annotated(editor, Marks.PLAY));
    }

    @Test
    public void settingsAreChangedInTheViewAndRememberedForTheFile() throws Exception {
        IaEditor editor = computeSearch();
        all(Text.class, control()).get(0).setText("0");
        all(Text.class, control()).get(2).setText("k = 2");
        Widgets.click(control(), "Rerun");
        awaitText("failure 10 % to 100 % (≥ 1/10)\ngrey 90 % (9/10)", control());
        editor.source().file().orElseThrow().move(IPath.fromPortableString("renamed.ia"), true, null);
        Workbench.commandOn("computeReliability", workbench.project.getFile("renamed.ia"));
        awaitText("renamed.ia — with k = 2; depth 0", control());
        assertEquals("k = 2", all(Text.class, control()).get(2).getText());
    }

    @Test
    public void aFolderGivesARowForEachFile() throws Exception {
        workbench.file("sub/a.ia", "|- abort");
        workbench.file("sub/b.ia", "n : exp int |- if n > 0 then abort");
        workbench.file("sub/c.ia", SEARCH);
        Workbench.commandOn("computeReliability", workbench.project.getFolder("sub"));
        await(3, () -> view().runs().size());
        assertEquals(List.of("0 %", "error", "72.9 %"), column(table(control(), "File"), 1));
        Widgets.selectRow(table(control(), "File"), 1);
        awaitText("n can give any integer", control());
        assertEquals(
                "test project/sub/c.ia,729/1000,271/1000,0,0,0,,,2,",
                ResultExports.csv(view().runs(ReliabilityRuns.ANALYSIS))
                        .lines()
                        .toList()
                        .get(3));
    }

    @Test
    public void copyTakesFromTheTableThatHasTheFocus() throws Exception {
        workbench.file("sub/a.ia", "|- abort");
        workbench.file("sub/c.ia", SEARCH);
        Workbench.commandOn("computeReliability", workbench.project.getFolder("sub"));
        await(2, () -> view().runs().size());
        Table files = table(control(), "File");
        Widgets.selectRow(files, 1);
        Workbench.page().activate(view());
        await(true, files::setFocus);
        assertEquals(
                List.of("File\tsuccess\tfailure\tgrey", "c.ia\t72.9 %\t27.1 %\t0 %"),
                Widgets.copied(view()).lines().toList());
        await(true, plays()::setFocus);
        assertEquals(9, Widgets.copied(view()).lines().count());
    }

    @Test
    public void exportsPlaysAndConditions() throws Exception {
        computeSearch();
        assertEquals(
                9,
                ResultExports.csv(view().runs(ReliabilityRuns.ANALYSIS)).lines().count());
        assertTrue(view().runs().get(0).toJsonLine().contains("\"success\":\"729/1000\""));
        List<Play> plays = view().runs(ReliabilityRuns.ANALYSIS)
                .get(0)
                .result()
                .orElseThrow()
                .reliability()
                .plays();
        Path single = folder.getRoot().toPath().resolve("single");
        ResultExports.latte(plays.get(7), single).join();
        assertTrue(Files.readString(single).matches("(?s)11 5\n.*linearity 3 9 10 11\n"));
        Path several = folder.getRoot().toPath().resolve("several");
        ResultExports.latte(plays.get(0), several).join();
        assertEquals(8, several.toFile().list().length);
    }

    @Test
    public void failureIsListedByPlace() throws Exception {
        IaEditor editor = workbench.edit("two.ia", "n : exp int[10] |-\nif n = 0 then abort;\nassert n < 5");
        Workbench.command("computeReliability");
        awaitText("failure 55 %", control());
        Widgets.selectTab(control(), "Failures");
        Table failures = table(control(), "Line");
        assertEquals(List.of("2", "3"), column(failures, 0));
        assertEquals(List.of("10 %", "45 %"), column(failures, 3));
        Widgets.selectRow(failures, 0);
        assertEquals("abort", editor.viewer().getTextWidget().getSelectionText());
    }

    @Test
    public void thePlanTabShowsThePlannersTraceAndCopyTakesIt() throws Exception {
        workbench.edit("plan.ia", "n : exp int[10] |- assert n < 5");
        Workbench.command("computeReliability");
        awaitText("failure 50 %", control());
        List<String> trace = view().runs(ReliabilityRuns.ANALYSIS)
                .get(0)
                .result()
                .orElseThrow()
                .reliability()
                .method()
                .trace();
        assertTrue(trace.toString(), trace.stream().anyMatch(line -> line.startsWith("starting ")));
        Widgets.selectTab(control(), "Plan");
        StyledText plan = (StyledText)
                all(CTabFolder.class, control()).get(0).getSelection().getControl();
        assertEquals(trace, plan.getText().lines().toList());
        assertEquals(trace, Widgets.copied(view()).lines().toList());
        plan.setFocus();
        plan.setSelection(0, 5);
        assertEquals(trace.get(0).substring(0, 5), Widgets.copied(view()));
    }

    @Test
    public void anExpressionHasAHistogramAndAMean() throws Exception {
        workbench.edit("dice.ia", "d : exp int[1..6] |- d + d");
        Workbench.command("computeReliability");
        awaitText("success 100 %", control());
        Widgets.selectTab(control(), "Result");
        awaitText("mean given success: 7", control());
        assertEquals("1/6", column(table(control(), "Result"), 2).get(5));
        Chart chart = all(ChartCanvas.class, control()).get(0).chart().orElseThrow();
        assertEquals(
                11, chart.marks().stream().filter(Chart.Area.class::isInstance).count());
        assertEquals(
                Optional.of("2: ≈ 2.77778 %"),
                chart.hintAt(chart.hints().get(0).box().centre()));
    }

    @Test
    public void aMeanThatGreyRunsCanMoveIsNoSingleFigure() throws Exception {
        workbench.edit("stake.ia", "|-3 new int heads in while coin do heads := heads + 1; !heads");
        Workbench.command("computeReliability");
        awaitText("success 87.5 % to 100 % (≥ 7/8)", control());
        Widgets.selectTab(control(), "Result");
        awaitText("mean given success: at least 0.5, with no known upper bound", control());
        assertEquals("50 % to 62.5 %", column(table(control(), "Result"), 1).get(0));
    }

    @Test
    public void aFailedSelfCheckShowsAnErrorAndNoFigure() throws Exception {
        // It passes the self-test, and its counts for the two ways add up, but they should be 6 and 94.
        IFile liar = workbench.file(
                "count",
                "#!/bin/sh\nif grep -q '^9 -1 -1' polytope; then echo 55; else echo 50; fi >numOfLatticePoints\n");
        assertTrue(liar.getLocation().toFile().setExecutable(true));
        Preferences.store().setValue(Preferences.COUNTER, "latte");
        Preferences.store().setValue(Preferences.LATTE_PATH, liar.getLocation().toOSString());
        workbench.edit("lied-to.ia", "n : exp int[10] |- assert n + n < 3; 1");
        Workbench.command("computeReliability");
        awaitText("a self-check failed", control());
        assertEquals(Optional.empty(), view().runs().get(0).result());
    }

    @Test
    public void assumingAddsTheTotalsGivenNotRejected() throws Exception {
        IaEditor editor = workbench.edit("given.ia", "n : exp int[10] |- new int m := n in assume m < 4; assert m > 0");
        Workbench.command("computeReliability");
        awaitText("given not rejected:\nsuccess 75 % (3/4)", control());
        awaitText("confidence 100 %\nof all runs:\nsuccess 30 % (3/10)", control());
        editor.document().set("|- assume ff");
        Workbench.command("computeReliability");
        awaitText("every run is rejected", control());
        assertFalse(Widgets.texts(control()).contains("given not rejected:"));
    }

    @Test
    public void thePosteriorIsOnTopAndInTheTableOfFiles() throws Exception {
        workbench.file("sub/a.ia", "|- new int x := uniform(1, 8) in assume x <= 4; assert x > 1; x = 2");
        workbench.file("sub/b.ia", "|- assert coin");
        Workbench.commandOn("computeReliability", workbench.project.getFolder("sub"));
        await(2, () -> view().runs().size());
        assertEquals(List.of("75 %", "50 %"), column(table(control(), "File"), 1));
        assertEquals(List.of("not rejected", ""), column(table(control(), "File"), 4));
        Table files = table(control(), "File");
        await(
                true,
                () -> Stream.of(files.getColumns())
                                .mapToInt(TableColumn::getWidth)
                                .sum()
                        <= files.getSize().x);
        assertEquals(List.of("50 %", "25 %"), column(table(control(), "Result"), 1));
        assertTrue(table(control(), "Result").isVisible());
        assertEquals(
                "test project/sub/a.ia,3/8,1/8,0,0,1/2,,,2,,3/4,1/4,0,0",
                ResultExports.csv(view().runs(ReliabilityRuns.ANALYSIS))
                        .lines()
                        .toList()
                        .get(1));
    }

    @Test
    public void theCsvOfOneFileHasItsTotalsAndItsUnsafePlay() throws Exception {
        workbench.edit("rare.ia", "|- for i := 1 to 5 do if coin then skip else skip; assert not coin(0.001)");
        Workbench.command("computeReliability");
        awaitText("The most probable unsafe play stands first.", control());
        List<String> lines =
                ResultExports.csv(view().runs(ReliabilityRuns.ANALYSIS)).lines().toList();
        assertEquals(
                "outcome,probability,count,space,condition,witness,moves,rank,most probable unsafe,total success,total failure,total grey,total divergence,total rejected,total confidence,constants",
                lines.get(0));
        assertTrue(lines.get(1), lines.get(1).matches("safe,999/32000,.*,1,,999/1000,1/1000,0,0,0,1,"));
        assertTrue(lines.get(21), lines.get(21).matches("unsafe,1/32000,.*,,yes,999/1000,1/1000,0,0,0,1,"));
    }

    @Test
    public void aShownResultFollowsThePreferenceForPlainProbabilities() throws Exception {
        computeSearch();
        try {
            Preferences.store().setValue(Preferences.PLAIN_PROBABILITIES, true);
            awaitText("success 0.729 (729/1000)", control());
        } finally {
            Preferences.store().setToDefault(Preferences.PLAIN_PROBABILITIES);
        }
        awaitText("success 72.9 %", control());
    }

    @Test
    public void aCancelledRunShowsWhatIsKnown() throws Exception {
        workbench.edit("endless.ia", ENDLESS);
        Workbench.command("computeReliability");
        Waiting.awaitInside("ReliabilityAnalysis");
        Job.getJobManager().cancel(SingleJob.class);
        awaitText("cancelled", control());
    }

    @Test
    public void aNewRunReplacesOneThatIsUnderWay() throws Exception {
        workbench.edit("endless.ia", ENDLESS);
        Workbench.command("computeReliability");
        computeSearch();
        assertEquals(
                List.of("search.ia"),
                view().runs().stream().map(run -> run.source().name()).toList());
    }

    @Test
    public void aMissingLatteIsNamed() throws Exception {
        Preferences.store().setValue(Preferences.COUNTER, "latte");
        Preferences.store().setValue(Preferences.LATTE_PATH, "no/such/count");
        workbench.edit("search.ia", SEARCH);
        Workbench.command("computeReliability");
        awaitText("LattE was not found", control());
        awaitText("grey 100 %", control());
    }

    @Test
    public void aProjectCannotChooseTheProgramThatIsRun() throws Exception {
        Preferences.store().setValue(Preferences.COUNTER, "latte");
        Preferences.store().setValue(Preferences.LATTE_PATH, "count-of-the-user");
        workbench.file(".settings/" + Playcount.ID + ".prefs", Preferences.LATTE_PATH + "=count-of-the-project\n");
        assertEquals(
                "count-of-the-project",
                new ProjectScope(workbench.project).getNode(Playcount.ID).get(Preferences.LATTE_PATH, ""));
        workbench.edit("search.ia", SEARCH);
        Workbench.command("computeReliability");
        awaitText("count-of-the-user", control());
    }

    @Test
    public void thePreferencePageTestsLatte() throws Exception {
        PreferenceDialog dialog =
                PreferencesUtil.createPreferenceDialogOn(Workbench.shell(), Playcount.ID + ".preferences", null, null);
        dialog.setBlockOnOpen(false);
        dialog.open();
        try {
            Control content = ((IPreferencePage) dialog.getSelectedPage()).getControl();
            String latte = System.getenv().getOrDefault("PLAYCOUNT_LATTE", "");
            all(Text.class, content).get(0).setText(latte.isBlank() ? "no/such/count" : latte);
            Widgets.click(content, "Test");
            awaitText(latte.isBlank() ? "LattE was not found" : "LattE works", content);
        } finally {
            dialog.close();
        }
    }
}
