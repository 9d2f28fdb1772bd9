package org.playcount.ui.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static org.playcount.ui.tests.Waiting.awaitText;
import static org.playcount.ui.tests.Waiting.settle;
import static org.playcount.ui.tests.Workbench.page;

import java.io.IOException;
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
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.junit.Rule;
import org.junit.Test;
import org.playcount.counting.latte.LatteCounter;
import org.playcount.ui.Playcount;
import org.playcount.ui.builder.IaNature;
import org.playcount.ui.editor.IaEditor;
import org.playcount.ui.preferences.Preferences;
import org.playcount.ui.reliability.ReliabilityView;
import org.playcount.ui.safety.SafetyView;
import org.playcount.ui.workspace.Source;

/** Has the workbench read the files that release 0.1.0 wrote into a workspace. They must never be regenerated. */
public class OldWorkspaceTest {
    private static final Path STORED = Path.of("workspace-0.1.0");
    private static final String PROPERTIES = ".metadata/.plugins/org.eclipse.core.resources/.projects/kept";
    private static final String PREFERENCES = ".metadata/.plugins/org.eclipse.core.runtime/.settings";

    @Rule
    public final Workbench workbench = new Workbench();

    private final IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("kept");
    private final IFile search = project.getFile("loops/search.ia");

    // One test, because Eclipse caches a deleted project's properties and would not read them a second time.
    @Test
    public void theProjectIsWhole() throws Exception {
        openTheProject();
        assertTrue(project.isNatureEnabled(IaNature.ID));
        assertEquals(List.of(), List.of(project.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_INFINITE)));
        assertReliabilityRemembersItsSettings();
        assertSafetyRemembersItsSettings();
        assertAnEditRewritesTheOutput();
        assertCleaningRemovesTheOutput();
    }

    @Test
    public void thePreferencesAreKept() throws Exception {
        // Nothing that an earlier test left unwritten may overwrite the file.
        InstanceScope.INSTANCE.getNode(Playcount.ID).flush();
        restore(PREFERENCES);
        InstanceScope.INSTANCE.getNode(Playcount.ID).sync();
        assertTrue(Preferences.newCounter() instanceof LatteCounter);
        assertEquals("latte-count", Preferences.store().getString(Preferences.LATTE_PATH));
        assertEquals(Duration.ofSeconds(45), Preferences.timeLimit());
        assertEquals(7, Preferences.plays());
        assertTrue(Preferences.store().getBoolean(Preferences.RECOMPUTE_ON_SAVE));
    }

    private void openTheProject() throws Exception {
        restore("kept");
        project.create(null);
        // Only now, because creating a project clears its metadata.
        restore(PROPERTIES);
        project.open(null);
        settle();
    }

    private static void restore(String folder) throws IOException {
        Path workspace = Platform.getLocation().toPath();
        try (Stream<Path> paths = Files.walk(STORED.resolve(folder))) {
            for (Path file : paths.filter(Files::isRegularFile).toList()) {
                Path copy = workspace.resolve(STORED.relativize(file));
                Files.createDirectories(copy.getParent());
                Files.copy(file, copy, StandardCopyOption.REPLACE_EXISTING);
            }
        }
    }

    private static List<String> fields(Composite view) {
        return Widgets.all(Text.class, view).stream().map(Text::getText).toList();
    }

    private void assertAnEditRewritesTheOutput() throws Exception {
        List<IFile> outputs =
                List.of(project.getFile("ia-gen/loops/search.json"), project.getFile("ia-gen/loops/search.dot"));
        for (IFile output : outputs) {
            assertTrue(output.getName(), output.readString().contains("abort"));
        }
        IaEditor editor = IaEditor.open(page(), Source.of(search)).orElseThrow();
        editor.document().set(editor.document().get().replace("abort", "skip"));
        page().saveEditor(editor, false);
        settle();
        for (IFile output : outputs) {
            assertFalse(output.getName(), output.readString().contains("abort"));
        }
        assertEquals(List.of(), Workbench.markers(search));
    }

    private void assertCleaningRemovesTheOutput() throws Exception {
        List<IFile> outputs = Stream.of("main.json", "main.dot", "loops/search.json", "loops/search.dot")
                .map(project.getFolder("ia-gen")::getFile)
                .toList();
        assertEquals(outputs, outputs.stream().filter(IFile::exists).toList());
        project.build(IncrementalProjectBuilder.CLEAN_BUILD, null);
        assertEquals(List.of(), outputs.stream().filter(IFile::exists).toList());
    }

    private void assertReliabilityRemembersItsSettings() throws Exception {
        Workbench.commandOn("computeReliability", search);
        Composite view = Widgets.controlOf(page().findView(ReliabilityView.ID));
        awaitText("grey 56.25 % (9/16)", view);
        assertEquals(List.of("1", "4", "k = 5, n = 4", ""), fields(view));
    }

    private void assertSafetyRemembersItsSettings() throws Exception {
        Workbench.commandOn("checkSafety", search);
        Composite view = Widgets.controlOf(page().findView(SafetyView.ID));
        awaitText("search.ia — calls 3", view);
        assertEquals(List.of("3", "k = 2"), fields(view));
    }
}
