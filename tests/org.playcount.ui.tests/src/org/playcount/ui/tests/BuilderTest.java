package org.playcount.ui.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static org.playcount.ui.tests.Waiting.await;
import static org.playcount.ui.tests.Waiting.settle;

import com.google.gson.JsonParser;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.junit.Rule;
import org.junit.Test;
import org.playcount.ui.builder.IaNature;
import org.playcount.ui.runs.ResultsView;

public class BuilderTest {
    @Rule
    public final Workbench workbench = new Workbench();

    private List<String> generated() throws CoreException {
        settle();
        List<String> files = new ArrayList<>();
        IFolder folder = workbench.project.getFolder("ia-gen");
        if (folder.exists()) {
            folder.accept(resource -> resource.getType() != IResource.FILE
                    || files.add(resource.getProjectRelativePath()
                            .removeFirstSegments(1)
                            .toString()));
        }
        return files;
    }

    private IFile output(String name) {
        return workbench.project.getFile("ia-gen/" + name);
    }

    private void build(int kind) throws CoreException {
        workbench.project.build(kind, null);
    }

    @Test
    public void writesDerivedVersionedStableFilesThatMirrorTheFolders() throws Exception {
        workbench.file("sub dir/a#1.ia", ReliabilityViewTest.SEARCH);
        assertEquals(List.of("sub dir/a#1.dot", "sub dir/a#1.json"), generated());
        String json = output("sub dir/a#1.json").readString();
        assertEquals(
                1, JsonParser.parseString(json).getAsJsonObject().get("version").getAsInt());
        assertTrue(output("sub dir/a#1.json").isDerived());
        build(IncrementalProjectBuilder.CLEAN_BUILD);
        assertFalse(workbench.project.getFolder("ia-gen").exists());
        build(IncrementalProjectBuilder.FULL_BUILD);
        assertEquals(json, output("sub dir/a#1.json").readString());
    }

    @Test
    public void rebuildsOnlyWhatChanged() throws Exception {
        IFile untouched = workbench.file("a.ia", "unused : com |- skip");
        workbench.file("b.ia", "|- skip");
        generated();
        generated();
        long marker = untouched.findMarkers(IMarker.PROBLEM, true, 0)[0].getId();
        workbench.file("b.ia", "|- abort");
        settle();
        assertTrue(output("b.dot").readString().contains("abort"));
        assertEquals(marker, untouched.findMarkers(IMarker.PROBLEM, true, 0)[0].getId());
    }

    @Test
    public void followsRenamesAndDeletes() throws Exception {
        workbench.file("old/a.ia", "|- skip");
        generated();
        workbench.project.getFolder("old").move(IPath.fromPortableString("new"), true, null);
        assertEquals(List.of("new/a.dot", "new/a.json"), generated());
        output("new/a.dot").delete(true, null);
        assertEquals(List.of("new/a.dot", "new/a.json"), generated());
        workbench.project.getFile("new/a.ia").delete(true, null);
        assertEquals(List.of(), generated());
    }

    @Test
    public void marksAClosedFileAndRemovesItsStaleOutput() throws Exception {
        workbench.file("a.ia", "|- skip");
        generated();
        IFile file = workbench.file("a.ia", "|-\nwhile 1 do skip");
        assertEquals(List.of(), generated());
        assertEquals(List.of("2: the guard of while must be a boolean, but 1 is an integer"), Workbench.markers(file));
    }

    @Test
    public void readsAFileInTheEncodingThatIsSetForIt() throws Exception {
        IFile file = workbench.project.getFile("greek.ia");
        file.create("|- νίκη".getBytes("ISO-8859-7"), true, false, null);
        settle();
        file.setCharset("ISO-8859-7", null);
        await(true, () -> Workbench.markers(file).toString().contains("νίκη"));
        file.write("ζάρι : exp int[4] |- assert ζάρι > 0".getBytes("ISO-8859-7"), true, false, false, null);
        assertEquals(List.of("greek.dot", "greek.json"), generated());
        assertTrue(output("greek.json").readString().contains("ζάρι"));
        Workbench.commandOn("computeReliability", file);
        Composite view = Widgets.controlOf(Workbench.page().findView(ResultsView.ID));
        Waiting.awaitText("failure 25 %", view);
        file.setCharset("no-such", null);
        await(
                List.of("1: the file's encoding is set to no-such, which Java does not know"),
                () -> Workbench.markers(file));
    }

    @Test
    public void aMessageTooLongForAMarkerKeepsItsEnds() throws Exception {
        IFile file = workbench.file("a.ia", "|- " + "ж".repeat(70_000) + " := 1");
        workbench.file("b.ia", "|- skip");
        assertEquals(List.of("b.dot", "b.json"), generated());
        String message = Workbench.markers(file).get(0);
        assertTrue(message, message.matches("1: .*ж+…ж+.* is not declared.*"));
        Workbench.commandOn("computeReliability", file);
        Waiting.awaitText(
                message.substring("1: ".length()),
                Widgets.controlOf(Workbench.page().findView(ResultsView.ID)));
    }

    @Test
    public void leavesAloneWhatItDidNotWrite() throws Exception {
        workbench.file("ia-gen/a.json", "mine");
        IFile source = workbench.file("a.ia", "|- skip");
        generated();
        output("a.dot").copy(IPath.fromPortableString("copy.dot"), true, null);
        workbench.file("ia-gen/a.dot", output("a.dot").readString() + "// edited");
        settle();
        assertEquals(
                2,
                Workbench.markers(source).stream()
                        .filter(message -> message.contains("a file that Playcount did not write"))
                        .count());
        build(IncrementalProjectBuilder.CLEAN_BUILD);
        source.delete(true, null);
        assertEquals(List.of("a.dot", "a.json", "copy.dot"), generated());
        assertEquals("mine", output("a.json").readString());
    }

    @Test
    public void theNatureIsRemovedByTheMenuAndOfferedByTheEditor() throws Exception {
        workbench.file("a.ia", "|- skip");
        generated();
        Workbench.commandOn("toggleNature", workbench.project);
        await(List.of(), this::generated);
        await(false, () -> IaNature.isOn(workbench.project));
        Event add = new Event();
        add.text = "add";
        Widgets.all(Link.class, Widgets.controlOf(workbench.edit("a.ia", "|- skip")))
                .get(0)
                .notifyListeners(SWT.Selection, add);
        await(List.of("a.dot", "a.json"), this::generated);
    }
}
