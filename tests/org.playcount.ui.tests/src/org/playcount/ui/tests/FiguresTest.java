package org.playcount.ui.tests;

import static org.junit.Assert.assertEquals;
import static org.playcount.ui.tests.Minings.figures;
import static org.playcount.ui.tests.Minings.minings;
import static org.playcount.ui.tests.Waiting.await;
import static org.playcount.ui.tests.Waiting.awaitText;
import static org.playcount.ui.tests.Widgets.all;
import static org.playcount.ui.tests.Widgets.column;
import static org.playcount.ui.tests.Widgets.table;
import static org.playcount.ui.tests.Workbench.page;

import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.text.codemining.ICodeMining;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.junit.Rule;
import org.junit.Test;
import org.playcount.ui.editor.IaEditor;
import org.playcount.ui.editor.Marks;
import org.playcount.ui.preferences.Preferences;
import org.playcount.ui.runs.ResultsView;
import org.playcount.ui.workspace.Source;

public class FiguresTest {
    private static final String PROGRAM = """
            // Three ways to fail.
            n : exp int[10], a[2] : var int[2] |-
            new int m := n in
            if m < 5 then {
              if m > 7 then m := 0
            } else
              m := a[m - 5];
            while m = 1 do { abort; m := 0 }
            """;
    private static final List<String> FIGURES = List.of(
            "3: success 50 %",
            "3: failure 50 %",
            "3: no depth bound, calls 2",
            "4: then: 50 %",
            "5: then: never reached",
            "7: else: 50 %",
            "7: fails at a[m - 5]: 30 %",
            "8: body: 20 %",
            "8: fails at abort: 20 %");

    @Rule
    public final Workbench workbench = new Workbench();

    @Test
    public void theMeanStandsBesideTheTotals() throws Exception {
        IaEditor editor = workbench.edit("tries.ia", "|- new int tries := 1 in while coin do tries += 1; tries");
        Workbench.command("computeReliability");
        await(
                true,
                () -> minings(editor).stream().anyMatch(mining -> "mean given success: 2".equals(mining.getLabel())));
    }

    @Test
    public void aTermThatAssumesLeadsWithItsPosterior() throws Exception {
        IaEditor editor = workbench.edit(
                "given.ia", "|- new int x := uniform(1, 8) in\nif x > 4 then assume false;\nassert x > 1; x = 2");
        Workbench.command("computeReliability");
        await(
                List.of(
                        "1: given not rejected:",
                        "1: true 25 %",
                        "1: success 75 %",
                        "1: failure 25 %",
                        "1: rejected 50 % of all runs",
                        "1: no depth bound, calls 2",
                        "2: then: 50 % of all runs",
                        "3: fails at assert x > 1: 25 % given not rejected"),
                () -> figures(editor));
    }

    private IaEditor compute() throws Exception {
        IaEditor editor = workbench.edit("figures.ia", PROGRAM);
        Workbench.command("computeReliability");
        await(FIGURES, () -> figures(editor));
        return editor;
    }

    @Test
    public void aRunShowsTotalsBranchesAndFailuresAndMarksDeadCode() throws Exception {
        IaEditor editor = compute();
        await(List.of("m := 0"), () -> Workbench.annotated(editor, Marks.UNREACHED));
    }

    @Test
    public void theyVanishOnEdit() throws Exception {
        IaEditor editor = compute();
        Workbench.type(editor, " ");
        await(List.of(), () -> figures(editor));
        await(List.of(), () -> Workbench.annotated(editor, Marks.UNREACHED));
    }

    @Test
    public void oneCommandClearsThem() throws Exception {
        IaEditor editor = compute();
        Workbench.command("clearFigures");
        await(List.of(), () -> figures(editor));
    }

    @Test
    public void theyAppearWhenAComputedFileIsOpened() throws Exception {
        IFile file = workbench.file("figures.ia", PROGRAM);
        Workbench.commandOn("computeReliability", file);
        Waiting.awaitIdle();
        IaEditor editor = IaEditor.open(page(), Source.of(file)).orElseThrow();
        await(FIGURES, () -> figures(editor));
    }

    @Test
    public void aClickListsThePlaysBehindAFigure() throws Exception {
        IaEditor editor = compute();
        page().hideView(page().findView(ResultsView.ID));
        minings(editor).get(FIGURES.indexOf("8: body: 20 %")).getAction().accept(null);
        Composite view = Widgets.controlOf(page().findView(ResultsView.ID));
        awaitText("The most probable plays that reach the loop's body in line 8", view);
        assertEquals(List.of("10 %", "10 %"), column(table(view, "Outcome"), 1));

        minings(editor)
                .get(FIGURES.indexOf("7: fails at a[m - 5]: 30 %"))
                .getAction()
                .accept(null);
        awaitText("The most probable plays that fail first at the index in line 7", view);
        assertEquals(List.of("30 %"), column(table(view, "Outcome"), 1));

        all(Link.class, view).stream()
                .filter(link -> link.getText().contains("Show all"))
                .findFirst()
                .orElseThrow()
                .notifyListeners(SWT.Selection, new Event());
        assertEquals(5, table(view, "Outcome").getItemCount());
    }

    @Test
    public void withGreyTheFiguresAreIntervals() throws Exception {
        IaEditor editor = workbench.edit("grey.ia", "b : exp bool |-1\nwhile b do skip;\nif b then abort");
        Workbench.command("computeReliability");
        await(
                List.of(
                        "2: success 25 % to 75 %",
                        "2: failure 25 % to 75 %",
                        "2: grey 50 %",
                        "2: depth 0, calls 0",
                        "2: body: 50 %",
                        "3: then: 25 % to 75 %",
                        "3: fails at abort: 25 % to 75 %"),
                () -> figures(editor));
    }

    @Test
    public void savingRecomputesOnlyIfThePreferenceSaysSo() throws Exception {
        IaEditor editor = workbench.edit("figures.ia", "|- skip");
        editor.document().set("|- abort");
        editor.doSave(null);
        Waiting.awaitIdle();
        assertEquals(List.of(), figures(editor));

        Preferences.store().setValue(Preferences.RECOMPUTE_ON_SAVE, true);
        editor.document().set(PROGRAM);
        editor.doSave(null);
        await(FIGURES, () -> figures(editor));
    }

    @Test
    public void aFigureKeepsItsOwnGroundInASelection() throws Exception {
        IaEditor editor = workbench.edit("selected.ia", "|-\nassert coin");
        Workbench.compute("computeReliability");
        await(true, () -> figures(editor).contains("2: fails at assert coin: 50 %"));
        StyledText text = editor.viewer().getTextWidget();
        Image line = new Image(text.getDisplay(), 400, 40);
        GC gc = new GC(line);
        try {
            gc.setBackground(text.getSelectionBackground());
            gc.fillRectangle(line.getBounds());
            List<ICodeMining> all = Minings.minings(editor);
            all.get(all.size() - 1).draw(gc, text, text.getForeground(), 0, 0);
            ImageData pixels = line.getImageData();
            assertEquals(
                    text.getBackground().getRGB(), pixels.palette.getRGB(pixels.getPixel(5, text.getLineHeight() / 2)));
        } finally {
            gc.dispose();
            line.dispose();
        }
    }
}
