package org.playcount.ui.tests;

import static org.junit.Assert.assertEquals;
import static org.playcount.ui.tests.Waiting.await;
import static org.playcount.ui.tests.Waiting.awaitText;
import static org.playcount.ui.tests.Widgets.all;
import static org.playcount.ui.tests.Workbench.page;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.ResourceAttributes;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.DeviceData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.junit.Rule;
import org.junit.Test;
import org.playcount.ui.SingleJob;
import org.playcount.ui.automaton.AutomatonView;
import org.playcount.ui.editor.IaEditor;
import org.playcount.ui.runs.ResultsView;
import org.playcount.ui.runs.Run;
import org.playcount.ui.widgets.ChartCanvas;
import org.playcount.ui.workspace.Source;

/** Things that go wrong while Playcount is at work. The rule fails a test that logs an error or leaves a job running. */
public class FaultsTest {
    private static final String ENDLESS =
            "const k = 1; |- new int i := k in while i * i >= i do i := i + 1; assert i * i * i != 2 * i * i + 7";

    @Rule
    public final Workbench workbench = new Workbench();

    private static ResultsView view() {
        return (ResultsView) page().findView(ResultsView.ID);
    }

    private static Composite control() {
        return Widgets.controlOf(view());
    }

    private IaEditor startEndlessRun() throws Exception {
        IaEditor editor = workbench.edit("endless.ia", ENDLESS);
        Workbench.command("computeReliability");
        Waiting.awaitInside("ReliabilityAnalysis");
        return editor;
    }

    private static void assertEndsStale() throws Exception {
        Job.getJobManager().cancel(SingleJob.class);
        awaitText("Stale: the file has changed since. endless.ia", control());
        assertEquals(List.of(ENDLESS), view().runs().stream().map(Run::text).toList());
    }

    @Test
    public void theFileIsEditedDuringARun() throws Exception {
        IaEditor editor = startEndlessRun();
        editor.document().set("|- skip");
        assertEndsStale();
        assertEquals("|- skip", editor.document().get());
    }

    @Test
    public void theFileIsDeletedDuringARun() throws Exception {
        startEndlessRun().source().file().orElseThrow().delete(true, null);
        await(0, () -> page().getEditorReferences().length);
        assertEndsStale();
    }

    @Test
    public void theProjectIsClosedDuringARun() throws Exception {
        startEndlessRun();
        workbench.project.close(null);
        await(0, () -> page().getEditorReferences().length);
        assertEndsStale();
        Waiting.awaitIdle();
        Widgets.click(control(), "Rerun");
        awaitText("the file could not be read", control());
    }

    @Test
    public void twoRunsAtOnceEachKeepTheirOwnFile() throws Exception {
        startEndlessRun();
        workbench.edit("other.ia", "|- abort");
        Workbench.command("checkSafety");
        awaitText("other.ia — no bound on calls", Widgets.controlOf(page().findView(ResultsView.ID)));
        awaitText("Computing reliability of endless.ia", control());
        Job.getJobManager().cancel(SingleJob.class);
        Waiting.awaitIdle();
        IaEditor.open(page(), Source.of(workbench.project.getFile("endless.ia")));
        awaitText("endless.ia — no depth bound", control());
    }

    @Test
    public void closingAViewEndsItsRun() throws Exception {
        startEndlessRun();
        Workbench.command("sweepConstant");
        Workbench.command("checkSafety");
        closeViews();
        await(0, () -> Job.getJobManager().find(SingleJob.class).length);
    }

    private static void closeViews() {
        Stream.of(ResultsView.ID, AutomatonView.ID)
                .map(page()::findViewReference)
                .filter(Objects::nonNull)
                .forEach(page()::hideView);
    }

    @Test
    public void readOnlyOutputGivesAWarningAndKeepsTheText() throws Exception {
        IaEditor editor = workbench.edit("a.ia", "|- skip");
        IFolder output = workbench.project.getFolder("ia-gen");
        await(true, () -> output.getFile("a.dot").exists());
        setReadOnly(output, true);
        try {
            editor.document().set("|- abort");
            editor.doSave(null);
            IFile source = editor.source().file().orElseThrow();
            await(
                    2L,
                    () -> Workbench.markers(source).stream()
                            .filter(message -> message.contains("was not updated"))
                            .count());
            assertEquals("|- abort", source.readString());
        } finally {
            setReadOnly(output, false);
        }
    }

    private static void setReadOnly(IFolder folder, boolean readOnly) throws CoreException {
        folder.accept(resource -> {
            ResourceAttributes attributes = resource.getResourceAttributes();
            attributes.setReadOnly(readOnly);
            resource.setResourceAttributes(attributes);
            return true;
        });
    }

    @Test
    public void deeplyNestedProgramsCanBeEdited() throws Exception {
        IaEditor editor = workbench.edit(
                "deep.ia", "|- new int i in\n" + "i := i + 1; new int i := i in\n".repeat(3000) + "i‸ := 1");
        assertEquals(2, editor.snapshot().names().likeAt(editor.caret()).size());
        Workbench.command("format");
        editor.document().set("|- " + "(".repeat(5000));
        await(
                List.of("1: brackets may be nested at most 1000 deep"),
                () -> Workbench.markers(editor.source().file().orElseThrow()));
    }

    @Test
    public void viewsAndEditorsDisposeWhatTheyCreate() throws Exception {
        Display display = Workbench.shell().getDisplay();
        useEverything();
        display.setTracking(true);
        try {
            useEverything();
            DeviceData data = display.getDeviceData();
            // A colour needs no disposing.
            assertEquals(
                    List.of(),
                    IntStream.range(0, data.objects.length)
                            .filter(i -> !(data.objects[i] instanceof Color))
                            .mapToObj(i -> creator(data.errors[i]))
                            .filter(creator -> creator.startsWith("org.playcount"))
                            .toList());
        } finally {
            display.setTracking(false);
        }
    }

    private static String creator(Error allocation) {
        return Stream.of(allocation.getStackTrace())
                .filter(frame ->
                        !frame.getClassName().matches("org\\.eclipse\\.(swt\\.graphics|jface\\.resource)\\..*"))
                .map(frame -> frame.getClassName() + ":" + frame.getLineNumber())
                .findFirst()
                .orElse("");
    }

    private void useEverything() throws Exception {
        page().showView(AutomatonView.ID);
        workbench.edit("dice.ia", "const k = 2; d : exp int[1..6] |- assert d > k; d + d");
        for (String command : List.of("checkSafety", "sweepConstant", "computeReliability")) {
            Workbench.command(command);
            Waiting.awaitIdle();
        }
        Widgets.selectTab(control(), "Result");
        Waiting.settle();
        assertEquals(1, all(ChartCanvas.class, control()).size());
        closeViews();
        page().closeAllEditors(false);
        Waiting.settle();
    }
}
