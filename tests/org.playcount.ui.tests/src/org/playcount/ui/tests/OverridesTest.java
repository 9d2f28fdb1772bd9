package org.playcount.ui.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static org.playcount.ui.tests.Minings.figures;
import static org.playcount.ui.tests.Waiting.await;
import static org.playcount.ui.tests.Waiting.awaitText;
import static org.playcount.ui.tests.Waiting.settle;
import static org.playcount.ui.tests.Workbench.command;
import static org.playcount.ui.tests.Workbench.page;
import static org.playcount.ui.tests.Workbench.results;

import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.text.link.ILinkedModeListener;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.swt.widgets.Table;
import org.junit.Rule;
import org.junit.Test;
import org.playcount.ui.editor.IaEditor;
import org.playcount.ui.editor.Marks;
import org.playcount.ui.reliability.ReliabilityRuns;
import org.playcount.ui.reliability.ResultExports;
import org.playcount.ui.runs.ResultsView;
import org.playcount.ui.workspace.Source;

/** A constant that is set in a view is never set unseen. */
public class OverridesTest {
    private static final String PROGRAM = "// A queue.\nconst ‸cap = 5;\nn : exp int[20] |-\nif n >= cap then abort";
    private static final String USED = " is used for reliability, sweeps (click to clear)";

    @Rule
    public final Workbench workbench = new Workbench();

    private static String field() {
        return Widgets.field(results(), "Constants").getText();
    }

    private static void set(String command, String constants) throws Exception {
        command(command);
        Waiting.awaitIdle();
        Widgets.field(results(), "Constants").setText(constants);
        Widgets.click(results(), "Rerun");
        Waiting.awaitIdle();
    }

    private IaEditor editWith(String text, String constants) throws Exception {
        IaEditor editor = workbench.edit("sub/queue.ia", text);
        set("computeReliability", constants);
        return editor;
    }

    private static void awaitMarks(IaEditor editor, String... expected) throws Exception {
        await(
                List.of(expected),
                () -> figures(editor).stream()
                        .filter(label -> label.endsWith("(click to clear)"))
                        .toList());
    }

    private static void rename(IaEditor editor, String from, String to) throws Exception {
        page().activate(editor);
        editor.selectAndReveal(editor.document().get().indexOf(from), 0);
        command("rename");
        Workbench.type(editor, to);
        LinkedModeModel.getModel(editor.document(), editor.caret()).exit(ILinkedModeListener.NONE);
        settle();
    }

    private static void replace(IaEditor editor, String old, String text) throws Exception {
        editor.document().replace(editor.document().get().indexOf(old), old.length(), text);
    }

    private static void assertComputes(IFile file, String heading, String failure) throws Exception {
        Workbench.commandOn("computeReliability", file);
        Waiting.awaitIdle();
        awaitText("queue.ia — " + heading, results());
        awaitText("failure " + failure, results());
    }

    private static IFile fileOf(IaEditor editor) {
        return editor.source().file().orElseThrow();
    }

    @Test
    public void theEditorMarksItAndOneClickClearsIt() throws Exception {
        IaEditor editor = editWith(PROGRAM, "cap = 14");
        awaitMarks(editor, "2: cap = 14" + USED);
        assertEquals(List.of("cap"), Workbench.annotated(editor, Marks.OVERRIDDEN));
        await(true, () -> figures(editor).contains("4: with cap = 14; no depth bound, calls 2"));

        Minings.click(editor, "cap = 14");

        await(List.of(), () -> figures(editor));
        assertEquals(List.of(), Workbench.annotated(editor, Marks.OVERRIDDEN));
        awaitText("Stale: the constants that are set have changed since. queue.ia — with cap = 14", results());
        assertEquals("", field());
        assertEquals("", Widgets.field(results(), "Constants").getMessage());
        Widgets.click(results(), "Rerun");
        awaitText("failure 75 %", results());
        assertFalse(Widgets.texts(results()).contains("Stale"));
    }

    @Test
    public void eachValueHasItsMarkAlsoInAnEditorThatOpensLater() throws Exception {
        IaEditor first = editWith(PROGRAM, "cap = 14");
        set("checkSafety", "cap = 20");
        awaitText("queue.ia — with cap = 20", results());
        set("computeExtremes", "cap = 14");
        awaitText("queue.ia — with cap = 14", results());
        Source source = first.source();
        page().closeAllEditors(false);
        IaEditor editor = IaEditor.open(page(), source).orElseThrow();
        String safety = "2: cap = 20 is used for safety (click to clear)";
        awaitMarks(editor, "2: cap = 14 is used for reliability, sweeps, best and worst case (click to clear)", safety);
        Minings.click(editor, "cap = 14");
        awaitMarks(editor, safety);
    }

    @Test
    public void theTableOfFilesAndItsExportsNameIt() throws Exception {
        IaEditor editor = editWith(PROGRAM, "cap = 14");
        Widgets.field(results(), "Depth").setText("3");
        Widgets.click(results(), "Rerun");
        Waiting.awaitIdle();
        workbench.file("sub/plain.ia", "const cap = 1; |- skip");
        Workbench.commandOn("computeReliability", fileOf(editor).getParent());
        Waiting.awaitIdle();
        Table files = Widgets.table(results(), "File");
        assertEquals(List.of("", "cap = 14, depth 3"), Widgets.column(files, 5));
        assertTrue(files.getColumn(5).getWidth() > 0);
        ResultsView view = (ResultsView) page().findView(ResultsView.ID);
        assertEquals(
                List.of(
                        "file,success,failure,grey,divergence,rejected,constants,depth,calls,digits",
                        "test project/sub/plain.ia,1,0,0,0,0,,,2,",
                        "test project/sub/queue.ia,7/10,3/10,0,0,0,cap = 14,3,2,"),
                ResultExports.csv(view.runs(ReliabilityRuns.ANALYSIS)).lines().toList());
        assertTrue(view.runs().get(1).toJsonLine().replace(" ", "").contains("\"constants\":{\"cap\":\"14\"}"));
    }

    @Test
    public void aRenameCarriesItAndUndoCarriesItBackAlsoAfterASave() throws Exception {
        IaEditor editor = editWith(PROGRAM, "cap = 14");
        rename(editor, "cap", "z");
        awaitMarks(editor, "2: z = 14" + USED);
        await("z = 14", OverridesTest::field);
        assertComputes(fileOf(editor), "with z = 14", "30 %");
        page().saveEditor(editor, false);
        awaitMarks(editor, "2: z = 14" + USED);
        while (editor.viewer().getUndoManager().undoable()) {
            editor.viewer().getUndoManager().undo();
        }
        awaitMarks(editor, "2: cap = 14" + USED);
        IFile file = fileOf(editor);
        page().closeAllEditors(false);
        assertComputes(file, "with z = 14", "30 %");
    }

    @Test
    public void aRenameThatIsNotSavedLeavesItWithTheOldName() throws Exception {
        IaEditor editor = editWith(PROGRAM, "cap = 14");
        rename(editor, "cap", "limit");
        set("computeReliability", "limit = 10");
        IFile file = fileOf(editor);
        page().closeAllEditors(false);
        await("cap = 10", OverridesTest::field);
        assertComputes(file, "with cap = 10", "50 %");
    }

    @Test
    public void constantsThatExchangeNamesKeepTheirValues() throws Exception {
        IaEditor editor =
                editWith("const aa = 1;\nconst bb = 1;\nx : exp int[20] |- assert x < aa + 2 * bb", "aa = 4, bb = 3");
        rename(editor, "aa", "cc");
        rename(editor, "bb", "aa");
        rename(editor, "cc", "bb");
        awaitMarks(editor, "1: bb = 4" + USED, "2: aa = 3" + USED);
        page().saveEditor(editor, false);
        IFile file = fileOf(editor);
        page().closeAllEditors(false);
        assertComputes(file, "with bb = 4, aa = 3", "50 %");
    }

    @Test
    public void aRenameByHandCarriesItToo() throws Exception {
        IaEditor editor = editWith("const k = 1;\nx[k] : var int[2] |- assert x[1] = 0", "k = 2");
        replace(editor, "k =", "size =");
        awaitMarks(editor, "1: size = 2" + USED);
        replace(editor, "[k]", "[size]");
        replace(editor, "= 1;", "= 0;");
        page().saveEditor(editor, false);
        assertComputes(fileOf(editor), "with size = 2", "50 %");
    }

    @Test
    public void anUnknownLengthIsMarkedAndCarried() throws Exception {
        IaEditor editor = editWith("\nx[k] : var int[2] |- assert x[1] = 0", "k = 2");
        awaitMarks(editor, "2: k = 2" + USED);
        rename(editor, "k", "m");
        awaitMarks(editor, "2: m = 2" + USED);
    }

    @Test
    public void oneWhoseConstantIsGoneIsIgnoredUntilThatIsBack() throws Exception {
        IaEditor editor = editWith(PROGRAM, "cap = 14");
        String text = editor.document().get();
        editor.document().set("const other = 7;\nn : exp int[20] |- if n >= other then abort");
        awaitMarks(editor, "1: cap = 14 is ignored: there is no such constant (click to clear)");
        await("", OverridesTest::field);
        assertComputes(fileOf(editor), "no depth bound", "65 %");
        page().activate(editor);
        command("sweepDepth");
        awaitText("queue.ia — calls 2", results());
        editor.document().set(text);
        awaitMarks(editor, "2: cap = 14" + USED);
    }

    @Test
    public void aClosedFileThatLosesTheConstantStillReruns() throws Exception {
        editWith(PROGRAM, "cap = 14");
        page().closeAllEditors(false);
        workbench.file("sub/queue.ia", "n : exp int[20] |- if n >= 2 then abort");
        Widgets.click(results(), "Rerun");
        awaitText("failure 90 %", results());
    }

    @Test
    public void aMistypedNameIsRefusedButDoesNotBlockTheNextCommand() throws Exception {
        IaEditor editor = editWith(PROGRAM, "cpa = 14");
        awaitText("the file has no constant of that name", results());
        assertEquals("cpa = 14", field());
        assertComputes(fileOf(editor), "no depth bound", "75 %");
        Minings.click(editor, "cpa = 14 is ignored");
        awaitMarks(editor);
    }
}
