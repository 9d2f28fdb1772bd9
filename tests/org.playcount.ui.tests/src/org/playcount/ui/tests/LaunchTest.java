package org.playcount.ui.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static org.playcount.ui.tests.Waiting.await;
import static org.playcount.ui.tests.Waiting.awaitText;
import static org.playcount.ui.tests.Workbench.page;
import static org.playcount.ui.tests.Workbench.results;
import static org.playcount.ui.tests.Workbench.resultsView;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.core.model.IDebugTarget;
import org.eclipse.debug.ui.ILaunchShortcut;
import org.eclipse.jface.text.Region;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.After;
import org.junit.Rule;
import org.junit.Test;
import org.playcount.ui.debug.DebugPerspective;
import org.playcount.ui.editor.IaEditor;
import org.playcount.ui.editor.NameHover;
import org.playcount.ui.history.History;
import org.playcount.ui.launch.AnalysisTab;
import org.playcount.ui.launch.Configuration;
import org.playcount.ui.reliability.ReliabilityRuns;
import org.playcount.ui.runs.FieldValues;

/** Run As, Debug As, and named configurations. */
public class LaunchTest {
    private static final String QUEUE =
            "const cap = 5;\nn : exp int[20] |-\nnew int seen := 7 in\nnew int last[2] := 3 in\nassert n < cap + seen - 7 + last[0] - 3";

    @Rule
    public final Workbench workbench = new Workbench();

    @After
    public void endThePlay() throws Exception {
        Launches.endPlay();
    }

    private static void execute(String command) throws Exception {
        page().getWorkbenchWindow().getService(IHandlerService.class).executeCommand(command, null);
    }

    /** Chooses the entry of Run As or Debug As. */
    private static void launchAs(String label, IaEditor editor) throws CoreException {
        IConfigurationElement entry = Stream.of(Platform.getExtensionRegistry()
                        .getConfigurationElementsFor("org.eclipse.debug.ui.launchShortcuts"))
                .filter(shortcut -> label.equals(shortcut.getAttribute("label")))
                .findFirst()
                .orElseThrow();
        ((ILaunchShortcut) entry.createExecutableExtension("class")).launch(editor, entry.getAttribute("modes"));
    }

    private ILaunchConfiguration share(String name, String analysis, Map<String, String> constants) throws Exception {
        ILaunchConfigurationWorkingCopy copy = Configuration.type().newInstance(workbench.project, name);
        new Configuration("test project/queue.ia", analysis, new FieldValues(constants, Map.of())).writeTo(copy);
        return copy.doSave();
    }

    @Test
    public void runAsMakesAConfigurationThatRunLastRepeats() throws Exception {
        IaEditor editor = workbench.edit("queue.ia", QUEUE);
        IEclipsePreferences debugging = InstanceScope.INSTANCE.getNode("org.eclipse.debug.ui");
        // As in Playcount's own IDE.
        debugging.putBoolean("org.eclipse.debug.ui.UseContextualLaunch", false);
        launchAs("Reliability", editor);
        await(true, () -> resultsView() != null);
        awaitText("failure 75 %", results());
        awaitText("; configuration queue reliability", results());
        await(0, () -> Launches.manager().getLaunches().length);
        editor.document().set(QUEUE.replace("cap = 5", "cap = 10"));
        execute("org.eclipse.debug.ui.commands.RunLast");
        awaitText("failure is down: 75 % → 50 %", results());
        assertEquals(1, Launches.manager().getLaunchConfigurations(Configuration.type()).length);
    }

    @Test
    public void aSharedConfigurationSetsItsConstantsAndFollowsItsFile() throws Exception {
        IaEditor editor = workbench.edit("queue.ia", QUEUE);
        ILaunchConfiguration stored = share("large", "reliability", Map.of("cap", "18"));
        assertTrue(workbench
                .project
                .getFile("large.launch")
                .readString()
                .contains("<mapEntry key=\"cap\" value=\"18\"/>"));
        stored.launch(ILaunchManager.RUN_MODE, null);
        await(true, () -> resultsView() != null);
        awaitText("queue.ia — with cap = 18", results());
        awaitText("failure 10 %", results());
        assertFalse(Widgets.texts(results()).contains("Stale"));
        Widgets.field(results(), "Constants").setText("cap = 19");
        Widgets.click(results(), "Rerun");
        awaitText("configuration large (changed)", results());
        assertEquals(
                Map.of(), ReliabilityRuns.ANALYSIS.saved().of(editor.source()).constants());
        editor.source().file().orElseThrow().move(IPath.fromPortableString("moved.ia"), true, null);
        await("test project/moved.ia", () -> Configuration.of(stored).file());
    }

    @Test
    public void aConfigurationWhoseFileIsGoneSaysSo() throws Exception {
        ILaunchConfiguration stored = share("gone", "safety", Map.of());
        assertEquals(
                "The workspace has no .ia file test project/queue.ia.",
                assertThrows(CoreException.class, () -> stored.launch(ILaunchManager.RUN_MODE, null))
                        .getMessage());
    }

    @Test
    public void thePageListsTheConstantsAndRefusesABadValue() throws Exception {
        workbench.file("queue.ia", "const spare = 2 * 3;\n" + QUEUE);
        ILaunchConfigurationWorkingCopy copy =
                share("page", "extremes", Map.of("cap", "18", "old", "1")).getWorkingCopy();
        Shell shell = new Shell(Workbench.shell());
        try {
            AnalysisTab tab = new AnalysisTab();
            tab.createControl(shell);
            tab.initializeFrom(copy);
            assertTrue(
                    Widgets.texts(shell),
                    Widgets.texts(shell)
                            .endsWith(
                                    "spare:\nin the file: 2 * 3\ncap:\nin the file: 5\nold:\n⚠ the file has no such constant"));
            tab.performApply(copy);
            assertTrue(copy.contentsEqual(copy.getOriginal()));
            List<Text> texts = Widgets.all(Text.class, shell);
            texts.get(texts.size() - 1).setText("");
            texts.get(texts.size() - 3).setText("4");
            Widgets.field(shell, "Depth").setText("x");
            assertFalse(tab.isValid(copy));
            assertEquals("Depth: 'x' is not a whole number from 0 to 999999999.", tab.getErrorMessage());
            Widgets.field(shell, "Depth").setText("2");
            tab.performApply(copy);
            assertEquals(
                    new FieldValues(Map.of("spare", "4", "cap", "18"), Map.of("depth", "2")),
                    Configuration.of(copy).settings());
        } finally {
            shell.dispose();
        }
    }

    @Test
    public void debugAsStartsAPlayWithoutARunAndAHoverShowsValues() throws Exception {
        IaEditor editor = workbench.edit("queue.ia", QUEUE);
        launchAs("Play", editor);
        await(DebugPerspective.ID, () -> page().getPerspective().getId());
        IDebugTarget play = Launches.manager().getDebugTargets()[0];
        assertEquals("run with random draws", play.getName());
        assertEquals(List.of(), History.of(editor.source()));
        play.getThreads()[0].stepOver();
        play.getThreads()[0].stepOver();
        await(true, () -> hover(editor, "last[0]").startsWith("<b>last = [3, 3]</b>"));
        assertTrue(hover(editor, "seen -"), hover(editor, "seen -").startsWith("<b>seen = 7</b>"));
        play.terminate();
        await(false, () -> hover(editor, "seen -").contains("= 7</b>"));
    }

    private static String hover(IaEditor editor, String text) {
        return new NameHover(editor)
                .getHoverInfo2(editor.viewer(), new Region(QUEUE.indexOf(text), 0))
                .html();
    }

    @Test
    public void theWorstContextsPlayCanBeDebugged() throws Exception {
        workbench.edit("doors.ia", ExtremesViewTest.DOORS);
        Workbench.compute("computeExtremes");
        Widgets.tool(resultsView(), "Debug the worst").run();
        await(DebugPerspective.ID, () -> page().getPerspective().getId());
        IDebugTarget play = Launches.manager().getDebugTargets()[0];
        assertEquals("unsafe play of the worst context", play.getName());
        Workbench.command("runToEnd");
        await("ended unsafe: assert at line 5", () -> play.getThreads()[0].getName());
    }
}
