package org.playcount.ui.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.playcount.ui.tests.Waiting.await;
import static org.playcount.ui.tests.Workbench.command;
import static org.playcount.ui.tests.Workbench.page;
import static org.playcount.ui.tests.Workbench.type;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.link.ILinkedModeListener;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.jface.text.source.TextInvocationContext;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.ide.IDE;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.playcount.ui.Palette;
import org.playcount.ui.editor.CompletionProcessor;
import org.playcount.ui.editor.IaEditor;
import org.playcount.ui.editor.Marks;
import org.playcount.ui.editor.NameHover;
import org.playcount.ui.editor.QuickFixProcessor;

public class EditorTest {
    @Rule
    public final Workbench workbench = new Workbench();

    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    private static Optional<Color> colourOf(IaEditor editor, String word) {
        return Optional.ofNullable(editor.viewer()
                        .getTextWidget()
                        .getStyleRangeAtOffset(editor.document().get().lastIndexOf(word)))
                .map(style -> style.foreground);
    }

    @Test
    public void coloursKeywordsCommentsAndEachKindOfName() throws Exception {
        IaEditor editor =
                workbench.edit("a.ia", "const k = 1; free : exp int[2] |- new int local in local := free + k // note");
        Color background = editor.viewer().getTextWidget().getBackground();
        for (Map.Entry<String, Palette> word : Map.of(
                        "new",
                        Palette.KEYWORD,
                        "note",
                        Palette.COMMENT,
                        "free",
                        Palette.FREE,
                        "local",
                        Palette.LOCAL,
                        "k",
                        Palette.CONSTANT)
                .entrySet()) {
            await(Optional.of(word.getValue().on(background)), () -> colourOf(editor, word.getKey()));
        }
    }

    @Test
    public void aWordThatOnlyThePaperReservesIsANameInGameCheckersNotation() throws Exception {
        IaEditor editor = workbench.edit("a.ia", "int var; |- var = 1; : void");
        await(
                Optional.of(Palette.FREE.on(editor.viewer().getTextWidget().getBackground())),
                () -> colourOf(editor, "var"));
    }

    @Test
    public void completesANameAndATemplate() throws Exception {
        IaEditor editor = workbench.edit("a.ia", "speed : exp int[6] |-\n  wh‸; spe");
        CompletionProcessor processor =
                new CompletionProcessor(editor, editor.viewer().getTextWidget());
        ICompletionProposal name = processor
                .computeCompletionProposals(editor.viewer(), editor.document().getLength())[0];
        assertEquals("speed : exp int[6]", name.getDisplayString());
        name.apply(editor.document());
        ((ICompletionProposalExtension2) processor.computeCompletionProposals(editor.viewer(), editor.caret())[1])
                .apply(editor.viewer(), '\0', 0, editor.caret());
        assertEquals(
                "speed : exp int[6] |-\n  while condition do {\n    \n  }; speed",
                editor.document().get());
    }

    @Test
    public void hoversAndGoesToTheDeclaration() throws Exception {
        IaEditor editor = workbench.edit("a.ia", "int$6 die;\n|- if (‸die > 1) abort(); : void");
        String hover = new NameHover(editor)
                .getHoverInfo2(editor.viewer(), new Region(editor.caret(), 0))
                .html();
        assertTrue(hover, hover.contains("die : int$6") && hover.contains("fresh draw") && hover.contains("0..5"));
        command("openDeclaration");
        assertEquals(new Point(6, 3), editor.viewer().getSelectedRange());
    }

    @Test
    public void marksOccurrences() throws Exception {
        IaEditor editor = workbench.edit("a.ia", "|- new int x in x := ‸x + 1; new int x in x := x");
        await(List.of("x"), () -> Workbench.annotated(editor, Marks.OCCURRENCE));
        assertEquals(List.of("x", "x"), Workbench.annotated(editor, Marks.WRITE_OCCURRENCE));
    }

    @Test
    public void renamesInPlaceAndTakesACaptureBack() throws Exception {
        IaEditor editor = workbench.edit("a.ia", "y : exp int |- new int ‸x in x := y");
        command("rename");
        type(editor, "z");
        LinkedModeModel.closeAllModels(editor.document());
        assertEquals("y : exp int |- new int z in z := y", editor.document().get());
        command("rename");
        type(editor, "y");
        LinkedModeModel.getModel(editor.document(), editor.caret()).exit(ILinkedModeListener.NONE);
        await("y : exp int |- new int z in z := y", () -> editor.document().get());
    }

    @Test
    public void aRefusalLeavesTheStatusLineWithTheNextAction() throws Exception {
        IaEditor editor = workbench.edit("a.ia", "y : exp int |- new int ‸x in x := y");
        Callable<String> status = () -> Widgets.all(CLabel.class, Workbench.shell()).stream()
                .map(CLabel::getText)
                .filter(text -> text != null && text.contains("renam"))
                .collect(Collectors.joining());
        command("rename");
        type(editor, "y");
        LinkedModeModel.getModel(editor.document(), editor.caret()).exit(ILinkedModeListener.NONE);
        await("'y' is in use there, so renaming would change what the program means.", status);
        editor.selectAndReveal(5, 0);
        await("", status);
        command("rename");
        await("Put the cursor on a declared name to rename it.", status);
        editor.document().replace(editor.document().getLength(), 0, " ");
        await("", status);
        command("rename");
        await("Put the cursor on a declared name to rename it.", status);
        workbench.edit("b.ia", "|- skip");
        await("", status);
    }

    @Test
    public void theOutlineIsLinkedBothWays() throws Exception {
        Composite outline = Widgets.controlOf(page().showView(IPageLayout.ID_OUTLINE));
        IaEditor editor = workbench.edit("a.ia", "n : exp int[3] |-\nnew int x in x := ‸n");
        Tree tree = Widgets.all(Tree.class, outline).get(0);
        await(
                List.of("n : exp int[3]"),
                () -> Stream.of(tree.getSelection()).map(TreeItem::getText).toList());
        tree.setSelection(tree.getItem(1));
        tree.notifyListeners(SWT.Selection, new Event());
        assertEquals(new Point(26, 1), editor.viewer().getSelectedRange());
    }

    @Test
    public void theOutlineShowsTheValuesOfConstants() throws Exception {
        Composite outline = Widgets.controlOf(page().showView(IPageLayout.ID_OUTLINE));
        workbench.edit(
                "a.ia",
                "const N = 8 * 8; const p = 0.02; const t = [1, 2];\nn : exp int[N] |- assert coin(p) || n > t[0]");
        Tree tree = Widgets.all(Tree.class, outline).get(0);
        await(
                List.of("N = 64", "p = 0.02", "t[2] = [1, 2]", "n : exp int[64]"),
                () -> Stream.of(tree.getItems()).map(TreeItem::getText).toList());
    }

    @Test
    public void foldsBlocks() throws Exception {
        IaEditor editor = workbench.edit("a.ia", "|- {\nskip;\nskip\n};\nabort");
        await(
                true,
                () -> editor.viewer()
                        .getProjectionAnnotationModel()
                        .getAnnotationIterator()
                        .hasNext());
        editor.viewer().doOperation(ProjectionViewer.COLLAPSE_ALL);
        assertEquals("|- {\nabort", editor.viewer().getTextWidget().getText());
    }

    @Test
    public void indentsAndMatchesBrackets() throws Exception {
        IaEditor editor = workbench.edit("a.ia", "|-\n‸");
        type(editor, "while tt do {\nif tt then\nskip;\nskip");
        // Without the brace that was closed unasked.
        editor.document().replace(editor.caret(), 2, "");
        type(editor, "\n}");
        assertEquals(
                "|-\nwhile tt do {\n  if tt then\n    skip;\n  skip\n}",
                editor.document().get());
        command("matchingBracket");
        assertEquals(16, editor.caret());
    }

    @Test
    public void togglesCommentsAndFormatsInOneUndoStep() throws Exception {
        IaEditor editor = workbench.edit("a.ia", "‸|-skip;abort");
        command("toggleComment");
        assertEquals("//|-skip;abort", editor.document().get());
        command("toggleComment");
        command("format");
        assertEquals("|-\nskip;\nabort\n", editor.document().get());
        editor.viewer().doOperation(ITextOperationTarget.UNDO);
        assertEquals("|-skip;abort", editor.document().get());
    }

    @Test
    public void quickFixesWorkInTheEditorAndFromAMarker() throws Exception {
        IaEditor editor = workbench.edit("a.ia", "|- ‸abrot;\nskpi");
        new QuickFixProcessor(editor)
                .computeQuickAssistProposals(new TextInvocationContext(editor.viewer(), editor.caret(), 0))[0].apply(
                        editor.document());
        IFile file = editor.source().file().orElseThrow();
        await(List.of("2: skpi is not declared"), () -> Workbench.markers(file));
        IMarker marker = file.findMarkers(IMarker.PROBLEM, true, 0)[0];
        IDE.getMarkerHelpRegistry().getResolutions(marker)[0].run(marker);
        assertEquals("|- abort;\nskip", editor.document().get());
    }

    @Test
    public void aMarkerShowsOnceAfterASaveAndGoesWithDiscardedText() throws Exception {
        IaEditor editor = workbench.edit("a.ia", "|- ‸skip");
        IFile file = editor.source().file().orElseThrow();
        type(editor, "new int x in ");
        await(List.of("1: x is never used"), () -> Workbench.markers(file));
        editor.doSave(new NullProgressMonitor());
        Waiting.settle();
        assertEquals(List.of("1: x is never used"), Workbench.markers(file));
        type(editor, "oops; ");
        await(List.of("1: oops is not declared"), () -> Workbench.markers(file));
        page().closeEditor(editor, false);
        await(List.of("1: x is never used"), () -> Workbench.markers(file));
    }

    @Test
    public void aFileOutsideTheWorkspaceShowsItsProblems() throws Exception {
        Path file = Files.writeString(folder.getRoot().toPath().resolve("outside.ia"), "|- oops");
        IaEditor editor = (IaEditor)
                IDE.openEditorOnFileStore(page(), EFS.getLocalFileSystem().getStore(file.toUri()));
        await(List.of("oops"), () -> Workbench.annotated(editor, "org.eclipse.ui.workbench.texteditor.error"));
    }

    @Test
    public void readsFilesInOtherEncodings() throws Exception {
        String text = "// café\r\n|- été";
        for (String charset : List.of("UTF-16", "UTF-16LE", "windows-1252", "UTF-8")) {
            IFile file = workbench.project.getFile(charset + ".IA");
            file.create(((charset.equals("UTF-8") ? "\uFEFF" : "") + text).getBytes(charset), true, false, null);
            IaEditor editor = (IaEditor) IDE.openEditor(page(), file);
            assertEquals(charset, text, editor.document().get());
            await(List.of("été"), () -> Workbench.annotated(editor, "org.eclipse.ui.workbench.texteditor.error"));
        }
    }

    @Test
    public void anyIsColouredAsAKeywordUntilAConstantHasThatName() throws Exception {
        IaEditor editor = workbench.edit("a.ia", "‸\ngo : exp bool ~ any |- assert go");
        Color background = editor.viewer().getTextWidget().getBackground();
        await(Optional.of(Palette.KEYWORD.on(background)), () -> colourOf(editor, "any"));
        editor.document().replace(0, 0, "const any = 0.5;");
        await(Optional.of(Palette.CONSTANT.on(background)), () -> colourOf(editor, "any"));
        editor.document().replace(0, "const any = 0.5;".length(), "");
        await(Optional.of(Palette.KEYWORD.on(background)), () -> colourOf(editor, "any"));
    }
}
