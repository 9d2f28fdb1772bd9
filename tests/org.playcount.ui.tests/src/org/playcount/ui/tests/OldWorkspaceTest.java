package org.playcount.ui.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.playcount.ui.tests.Waiting.awaitText;
import static org.playcount.ui.tests.Waiting.settle;
import static org.playcount.ui.tests.Workbench.page;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.debug.core.model.IDebugTarget;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.MApplicationFactory;
import org.eclipse.e4.ui.model.application.ui.advanced.MAdvancedFactory;
import org.eclipse.e4.ui.model.application.ui.advanced.MPlaceholder;
import org.eclipse.e4.ui.model.application.ui.basic.MBasicFactory;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IViewPart;
import org.junit.Rule;
import org.junit.Test;
import org.playcount.counting.latte.LatteCounter;
import org.playcount.ui.Playcount;
import org.playcount.ui.builder.IaNature;
import org.playcount.ui.debug.DebugPerspective;
import org.playcount.ui.editor.IaEditor;
import org.playcount.ui.editor.Marks;
import org.playcount.ui.preferences.Preferences;
import org.playcount.ui.runs.ResultsView;
import org.playcount.ui.start.RetiredViews;
import org.playcount.ui.workspace.Source;

/** Has the workbench read the files that each release wrote into a workspace. They must never be regenerated. */
public class OldWorkspaceTest {
    private static final String PROJECT_METADATA = ".metadata/.plugins/org.eclipse.core.resources/.projects/";
    private static final String PREFERENCES = ".metadata/.plugins/org.eclipse.core.runtime/.settings";

    @Rule
    public final Workbench workbench = new Workbench();

    // One test for each project, because Eclipse caches a deleted project's properties and would not read them again.
    @Test
    public void theProjectOfTheFirstReleaseIsWhole() throws Exception {
        IProject project = open("0.1.0", "kept");
        IFile search = project.getFile("loops/search.ia");
        awaitText("grey 56.25 % (9/16)", run("computeReliability", search, "1", "4", "k = 5, n = 4", "", ""));
        awaitText("search.ia — with k = 2; calls 3", run("checkSafety", search, "3", "k = 2"));
        assertAnEditRewritesTheOutput(search, "abort", "loops/search.json", "loops/search.dot");
        assertCleaningRemovesTheOutput(project, "main.json", "main.dot", "loops/search.json", "loops/search.dot");
    }

    @Test
    public void theProjectOfTheSecondReleaseIsWhole() throws Exception {
        IProject project = open("0.2.0", "stakes");
        IFile main = project.getFile("main.ia");
        Composite reliability =
                run("computeReliability", main, "5", "3", "rounds = 3, p = 0.75, prize = [1, 3]", "8", "");
        assertEquals("tables", Widgets.all(Combo.class, reliability).get(0).getText());
        awaitText("77.92968", reliability);
        assertAPlayStopsAtTheBreakpoint(main, "wins");
        run("checkSafety", main, "4", "rounds = 1");
        awaitText("43.75", run("computeExtremes", main, "6", "1", "p = 0.25", "4"));
        assertAnEditRewritesTheOutput(main, "assert purse > 0", "main.json", "main.dot");
        assertCleaningRemovesTheOutput(project, "main.json", "main.dot");
    }

    @Test
    public void thePreferencesOfTheFirstReleaseAreKept() throws Exception {
        assertPreferences("0.1.0", Duration.ofSeconds(45), 7);
    }

    @Test
    public void thePreferencesOfTheSecondReleaseAreKept() throws Exception {
        assertPreferences("0.2.0", Duration.ofSeconds(90), 12);
    }

    @Test
    public void theTabsOfViewsThatAreGoneGiveWayToResults() {
        MApplication application = MApplicationFactory.INSTANCE.createApplication();
        MWindow window = MBasicFactory.INSTANCE.createWindow();
        MPartStack stack = MBasicFactory.INSTANCE.createPartStack();
        application.getChildren().add(window);
        window.getChildren().add(stack);
        for (String view : List.of("safety", "reliability", "sweep", "extremes")) {
            MPart part = MBasicFactory.INSTANCE.createPart();
            MPlaceholder tab = MAdvancedFactory.INSTANCE.createPlaceholder();
            Stream.of(part, tab).forEach(element -> element.setElementId(Playcount.ID + "." + view));
            tab.setRef(part);
            window.getSharedElements().add(part);
            stack.getChildren().add(tab);
            stack.setSelectedElement(tab);
        }
        new RetiredViews().migrate(application);
        assertEquals(List.of(stack.getSelectedElement()), stack.getChildren());
        assertEquals(
                List.of("Results"),
                window.getSharedElements().stream()
                        .map(part -> ((MPart) part).getLabel())
                        .toList());
    }

    private static void assertPreferences(String release, Duration timeLimit, int plays) throws Exception {
        // Nothing that an earlier test left unwritten may overwrite the file.
        InstanceScope.INSTANCE.getNode(Playcount.ID).flush();
        restore(release, PREFERENCES);
        InstanceScope.INSTANCE.getNode(Playcount.ID).sync();
        assertTrue(Preferences.newCounter() instanceof LatteCounter);
        assertEquals("latte-count", Preferences.store().getString(Preferences.LATTE_PATH));
        assertEquals(timeLimit, Preferences.timeLimit());
        assertEquals(plays, Preferences.plays());
        assertTrue(Preferences.store().getBoolean(Preferences.RECOMPUTE_ON_SAVE));
    }

    private static IProject open(String release, String name) throws Exception {
        IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject(name);
        restore(release, name);
        // One operation, so that the builder sees the project only with its metadata.
        ICoreRunnable opening = monitor -> {
            project.create(null);
            // Only now, because creating a project clears its metadata.
            restore(release, PROJECT_METADATA + name);
            project.open(null);
            // Eclipse reads markers only when it opens a project again, and closing overwrites them.
            project.close(null);
            restore(release, PROJECT_METADATA + name);
            project.open(null);
        };
        ResourcesPlugin.getWorkspace().run(opening, null);
        settle();
        assertTrue(project.isNatureEnabled(IaNature.ID));
        assertEquals(List.of(), List.of(project.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_INFINITE)));
        return project;
    }

    private static void restore(String release, String folder) {
        Path stored = Path.of("workspace-" + release);
        Path workspace = Platform.getLocation().toPath();
        try (Stream<Path> paths = Files.walk(stored.resolve(folder))) {
            for (Path file : paths.filter(Files::isRegularFile).toList()) {
                Path copy = workspace.resolve(stored.relativize(file));
                Files.createDirectories(copy.getParent());
                Files.copy(file, copy, StandardCopyOption.REPLACE_EXISTING);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Runs a command, and gives its view once that shows the remembered settings. */
    private static Composite run(String command, IFile file, String... settings) throws Exception {
        Workbench.commandOn(command, file);
        Waiting.awaitIdle();
        Composite view = Widgets.controlOf(page().findView(ResultsView.ID));
        Waiting.await(
                List.of(settings),
                () -> Widgets.all(Text.class, view).stream().map(Text::getText).toList());
        return view;
    }

    private static void assertAPlayStopsAtTheBreakpoint(IFile file, String term) throws Exception {
        IViewPart view = page().findView(ResultsView.ID);
        Widgets.selectRow(Widgets.table(Widgets.controlOf(view), "Outcome"), 0);
        Widgets.tool(view, "Debug this play").run();
        Waiting.await(DebugPerspective.ID, () -> page().getPerspective().getId());
        IDebugTarget play = Launches.manager().getDebugTargets()[0];
        play.resume();
        IaEditor editor = IaEditor.open(page(), Source.of(file)).orElseThrow();
        Waiting.await(List.of(term), () -> Workbench.annotated(editor, Marks.CURRENT_TERM));
        Launches.endPlay();
    }

    private static List<IFile> generated(IProject project, String... names) {
        return Stream.of(names).map(project.getFolder("ia-gen")::getFile).toList();
    }

    private static void assertAnEditRewritesTheOutput(IFile file, String failure, String... names) throws Exception {
        List<IFile> outputs = generated(file.getProject(), names);
        for (IFile output : outputs) {
            assertTrue(output.getName(), output.readString().contains("abort"));
        }
        IaEditor editor = IaEditor.open(page(), Source.of(file)).orElseThrow();
        editor.document().set(editor.document().get().replace(failure, "skip"));
        page().saveEditor(editor, false);
        settle();
        for (IFile output : outputs) {
            Waiting.await(false, () -> output.readString().contains("abort"));
        }
        assertEquals(List.of(), Workbench.markers(file));
    }

    private static void assertCleaningRemovesTheOutput(IProject project, String... names) throws Exception {
        List<IFile> outputs = generated(project, names);
        assertEquals(outputs, outputs.stream().filter(IFile::exists).toList());
        project.build(IncrementalProjectBuilder.CLEAN_BUILD, null);
        assertEquals(List.of(), outputs.stream().filter(IFile::exists).toList());
    }
}
