package org.playcount.ui.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static org.playcount.ui.tests.Minings.figures;
import static org.playcount.ui.tests.Waiting.await;
import static org.playcount.ui.tests.Waiting.awaitText;
import static org.playcount.ui.tests.Workbench.command;
import static org.playcount.ui.tests.Workbench.page;
import static org.playcount.ui.tests.Workbench.results;

import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IPath;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.part.FileEditorInput;
import org.junit.Rule;
import org.junit.Test;
import org.playcount.ui.automaton.AutomatonView;
import org.playcount.ui.editor.IaEditor;
import org.playcount.ui.history.History;
import org.playcount.ui.runs.ResultsView;
import org.playcount.ui.workspace.Source;

/** What is known of a file stays with it when it, its folder or its project gets another name or place. */
public class MovesTest {
    private static final String PROGRAM = "const cap = 5;\nn : exp int[20] |-\nif n >= cap then abort";

    @Rule
    public final Workbench workbench = new Workbench();

    private interface Move {
        /** Returns the file at its new place. */
        IFile make(IFile file) throws CoreException;
    }

    private static ResultsView reliability() {
        return (ResultsView) page().findView(ResultsView.ID);
    }

    private void assertAllFollows(boolean unsaved, Move move) throws Exception {
        AutomatonView graph = (AutomatonView) page().showView(AutomatonView.ID);
        IaEditor editor = workbench.edit("sub/a.ia", PROGRAM);
        if (unsaved) {
            editor.document().replace(PROGRAM.length(), 0, " // not saved");
        }
        for (String command : List.of("sweepConstant", "computeExtremes", "checkSafety", "computeReliability")) {
            command(command);
            Waiting.awaitIdle();
        }
        Widgets.field(results(), "Constants").setText("cap = 14");
        Widgets.click(results(), "Rerun");
        await(true, () -> figures(editor).contains("3: then: 30 %"));
        Waiting.awaitIdle();
        List<String> figures = figures(editor);

        IFile moved = move.make(editor.source().file().orElseThrow());

        await(new FileEditorInput(moved), editor::getEditorInput);
        Waiting.awaitIdle();
        assertEquals(unsaved, editor.isDirty());
        await(figures, () -> figures(editor));
        String heading = graph.getContentDescription();
        assertTrue(
                heading,
                heading.startsWith(moved.getName())
                        && heading.contains("with cap = 14")
                        && heading.endsWith("widths show chances"));
        assertTrue(reliability()
                .runs()
                .get(0)
                .toJsonLine()
                .contains(moved.getFullPath().makeRelative().toString()));

        for (String analysis : List.of("Safety", "Best and worst case", "Reliability")) {
            Widgets.choose(reliability(), "Analysis", analysis);
            String texts = Widgets.texts(results());
            assertTrue(texts, texts.contains(moved.getName() + " — "));
            assertFalse(texts, texts.contains("Stale"));
        }
        assertEquals(5, History.of(Source.of(moved)).size());
        editor.document().replace(PROGRAM.indexOf("20"), 2, "28");
        awaitText("Stale", results());
        Widgets.click(results(), "Rerun");
        awaitText("failure 50 %", results());
    }

    private static IFile moveTo(IFile file, IFile target) throws CoreException {
        file.move(target.getFullPath(), true, null);
        return target;
    }

    @Test
    public void aRenamedFile() throws Exception {
        assertAllFollows(false, file -> moveTo(file, workbench.project.getFile("sub/b.ia")));
    }

    @Test
    public void aFileWithUnsavedChanges() throws Exception {
        assertAllFollows(true, file -> moveTo(file, workbench.project.getFile("b.ia")));
    }

    @Test
    public void aRenamedFolder() throws Exception {
        assertAllFollows(false, file -> {
            file.getParent().move(IPath.fromPortableString("other"), true, null);
            return workbench.project.getFile("other/a.ia");
        });
    }

    @Test
    public void aRenamedProject() throws Exception {
        assertAllFollows(false, file -> {
            workbench.project.move(IPath.fromPortableString("/other"), true, null);
            return file.getWorkspace().getRoot().getProject("other").getFile("sub/a.ia");
        });
    }

    @Test
    public void closedFilesThatChangePlacesKeepTheirRows() throws Exception {
        IFile first = workbench.file("sub/a.ia", "|- abort");
        IFile second = workbench.file("sub/b.ia", "|- skip");
        Workbench.commandOn("computeReliability", first.getParent());
        await(2, () -> reliability().runs().size());
        first.getWorkspace()
                .run(
                        (ICoreRunnable) monitor -> {
                            IFile aside = moveTo(first, workbench.project.getFile("c.ia"));
                            moveTo(second, first);
                            moveTo(aside, second);
                        },
                        null);
        Table files = Widgets.table(results(), "File");
        await(List.of("b.ia", "a.ia"), () -> Widgets.column(files, 0));
        assertEquals(List.of("0 %", "100 %"), Widgets.column(files, 1));
    }

    @Test
    public void aNewFileAtTheOldPlaceInheritsNothing() throws Exception {
        IFile file = workbench.file("a.ia", PROGRAM);
        Workbench.commandOn("computeReliability", file);
        Waiting.awaitIdle();
        moveTo(file, workbench.project.getFile("b.ia"));
        awaitText("b.ia — ", results());
        IaEditor editor = workbench.edit("a.ia", PROGRAM);
        awaitText("Choose Run", results());
        assertEquals(List.of(), figures(editor));
    }
}
