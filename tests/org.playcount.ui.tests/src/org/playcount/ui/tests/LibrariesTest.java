package org.playcount.ui.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ltk.core.refactoring.CheckConditionsOperation;
import org.eclipse.ltk.core.refactoring.PerformRefactoringOperation;
import org.eclipse.ltk.core.refactoring.RefactoringDescriptor;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.resource.MoveResourcesDescriptor;
import org.eclipse.ltk.core.refactoring.resource.RenameResourceDescriptor;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.Rule;
import org.junit.Test;
import org.playcount.ui.editor.IaEditor;
import org.playcount.ui.history.History;
import org.playcount.ui.workspace.Source;

public class LibrariesTest {
    private static final String LINKS = "const loss = 0.25;\nlet send =\n  assert not coin(loss) in\n";
    private static final String MAIN = "import \"lib/links.ia\";\n|- ‸send";

    @Rule
    public final Workbench workbench = new Workbench();

    private static String textOf(IFile file) throws Exception {
        return Source.of(file).text();
    }

    @Test
    public void aChangeOfALibraryRebuildsItsImporters() throws Exception {
        IFile main = workbench.file("main.ia", MAIN.replace("‸", ""));
        Waiting.await(
                List.of("1: lib/links.ia cannot be imported: there is no such file"), () -> Workbench.markers(main));
        IFile library = workbench.file("lib/links.ia", LINKS);
        IFile automaton = workbench.project.getFile("ia-gen/main.json");
        Waiting.await(true, automaton::exists);
        assertEquals(List.of(), Workbench.markers(main));
        assertEquals(List.of(), Workbench.markers(library));
        assertFalse(workbench.project.getFile("ia-gen/lib/links.json").exists());
        workbench.file("lib/links.ia", "let send = skip in");
        Waiting.await(false, () -> automaton.readString().contains("abort"));
    }

    @Test
    public void theEditorFollowsAnUnsavedLibraryAndDropsItsFigures() throws Exception {
        IaEditor library = workbench.edit("lib/links.ia", LINKS);
        IaEditor editor = workbench.edit("main.ia", MAIN);
        Workbench.compute("computeReliability");
        Waiting.await(
                true,
                () -> Minings.figures(editor)
                        .contains("1: fails at assert not coin(los… in line 3 of lib/links.ia: 25 %"));
        library.document().set("const loss = 0.25;");
        Waiting.await(
                List.of("2: send is not declared"),
                () -> Workbench.markers(editor.source().file().orElseThrow()));
        Waiting.await(List.of(), () -> Minings.figures(editor));
        assertFalse(editor.source()
                .hasWholeText(History.of(editor.source()).get(0).sheet().source()));
    }

    @Test
    public void aNameLeadsIntoItsLibraryAndIsRenamedInAllFiles() throws Exception {
        IFile library = workbench.file("lib/links.ia", LINKS);
        IFile other = workbench.file("other.ia", "import \"lib/links.ia\"; |- send; send");
        IaEditor editor = workbench.edit("main.ia", MAIN);
        Display.getCurrent().asyncExec(() -> {
            Shell dialog = Stream.of(Display.getCurrent().getShells())
                    .filter(shell -> shell.getText().equals("Rename send"))
                    .findFirst()
                    .orElseThrow();
            Widgets.all(Text.class, dialog).get(0).setText("transmit");
            Widgets.click(dialog, "OK");
        });
        Workbench.command("rename");
        assertEquals(LINKS.replace("send", "transmit"), textOf(library));
        assertEquals("import \"lib/links.ia\"; |- transmit; transmit", textOf(other));
        editor.selectAndReveal(editor.document().getLength() - 1, 0);
        Workbench.command("openDeclaration");
        assertEquals(Source.of(library), ((IaEditor) Workbench.page().getActiveEditor()).source());
    }

    @Test
    public void movingAndRenamingUpdateTheImports() throws Exception {
        IFile library = workbench.file("lib/links.ia", LINKS);
        IFile main = workbench.file("main.ia", MAIN.replace("‸", ""));
        IFile second = workbench.file("models/second.ia", "import \"../lib/links.ia\"; |- send");
        MoveResourcesDescriptor move = new MoveResourcesDescriptor();
        move.setResourcesToMove(new IResource[] {library, main});
        move.setDestination(second.getParent());
        perform(move);
        assertEquals("import \"links.ia\"; |- send", textOf(second));
        assertEquals("import \"links.ia\";\n|- send", textOf(workbench.project.getFile("models/main.ia")));
        RenameResourceDescriptor rename = new RenameResourceDescriptor();
        rename.setResourcePath(workbench.project.getFile("models/links.ia").getFullPath());
        rename.setNewName("radio.ia");
        perform(rename);
        assertEquals("import \"radio.ia\"; |- send", textOf(second));
    }

    private static void perform(RefactoringDescriptor descriptor) throws CoreException {
        ResourcesPlugin.getWorkspace()
                .run(
                        new PerformRefactoringOperation(
                                descriptor.createRefactoring(new RefactoringStatus()),
                                CheckConditionsOperation.ALL_CONDITIONS),
                        null);
    }

    @Test
    public void eachPartOfATupleHasItsHistogram() throws Exception {
        workbench.edit("a.ia", "|- new int x := uniform(1, 4) in (x, even: x % 2 = 0)");
        Workbench.compute("computeReliability");
        Table parts = Widgets.table(Workbench.results(), "Part");
        assertEquals(List.of("mean given success: 2.5 (5/2)", "true 50 %"), Widgets.column(parts, 1));
        Widgets.selectRow(parts, 1);
        assertEquals(
                List.of("false", "true"),
                Widgets.column(Widgets.table(parts.getParent().getParent(), "Result"), 0));
    }
}
