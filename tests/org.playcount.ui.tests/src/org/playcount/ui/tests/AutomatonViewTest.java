package org.playcount.ui.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static org.playcount.ui.tests.Waiting.await;
import static org.playcount.ui.tests.Waiting.awaitText;
import static org.playcount.ui.tests.Widgets.press;
import static org.playcount.ui.tests.Workbench.page;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PartInitException;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.playcount.render.AutomatonFormat;
import org.playcount.render.canvas.Box;
import org.playcount.render.canvas.Spot;
import org.playcount.render.graph.Drawing;
import org.playcount.render.graph.Labels;
import org.playcount.ui.automaton.AutomatonView;
import org.playcount.ui.automaton.GraphCanvas;
import org.playcount.ui.automaton.GraphExports;
import org.playcount.ui.editor.IaEditor;

public class AutomatonViewTest {
    @Rule
    public final Workbench workbench = new Workbench();

    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    private Graph graph;
    private AutomatonView view;

    @Before
    public void openView() throws PartInitException {
        graph = new Graph();
        view = graph.view;
    }

    private GraphCanvas canvas() {
        return graph.canvas();
    }

    private IaEditor showSearch() throws Exception {
        IaEditor editor = workbench.edit("search.ia", ReliabilityViewTest.SEARCH);
        await("search.ia: 9 states, 12 transitions", view::getContentDescription);
        return editor;
    }

    @Test
    public void followsTheActiveEditorAndRefreshesOnSave() throws Exception {
        awaitText("Open an .ia file", Widgets.controlOf(view));
        IaEditor search = showSearch();
        IaEditor other = workbench.edit("other.ia", "|- skip‸");
        await("other.ia: 3 states, 2 transitions", view::getContentDescription);
        Workbench.type(other, "; abort");
        other.doSave(new NullProgressMonitor());
        await("other.ia: 5 states, 4 transitions", view::getContentDescription);
        Workbench.type(other, "x");
        other.doSave(new NullProgressMonitor());
        awaitText("abortx is not declared", Widgets.controlOf(view));
        page().activate(search);
        await("search.ia: 9 states, 12 transitions", view::getContentDescription);
    }

    @Test
    public void edgesAndSourceLeadToEachOther() throws Exception {
        IaEditor editor = showSearch();
        Drawing.EdgeShape abort = graph.edge("6 → 7");
        graph.click(abort);
        assertEquals("abort", ((ITextSelection) editor.getSelectionProvider().getSelection()).getText());
        assertTrue(graph.hover(abort).contains("[P = X, run^abort⟩"));

        press(canvas(), SWT.ESC, SWT.ESC);
        editor.selectAndReveal(editor.document().get().indexOf("y in"), 0);
        await(
                List.of("q^y", "?Y"),
                () -> graph.drawing().edges().stream()
                        .filter(edge -> canvas().haloOf(edge).isPresent())
                        .map(edge -> edge.edge().label().text())
                        .toList());
    }

    @Test
    public void zoomsPansFitsAndWalksByKeyboard() throws Exception {
        showSearch();
        Widgets.tool(view, "Fit").run();
        Box fitted = canvas().visible();
        press(canvas(), '+', '+');
        assertEquals(fitted.width() / 1.25, canvas().visible().width(), 1e-6);
        double top = canvas().visible().y();
        Event grab = graph.mouseOn(canvas().visible().centre());
        canvas().notifyListeners(SWT.MouseDown, grab);
        grab.y -= 30;
        canvas().notifyListeners(SWT.MouseMove, grab);
        assertEquals(top + 30 / canvas().zoom(), canvas().visible().y(), 1e-6);
        press(canvas(), '0', '0');
        assertEquals(fitted, canvas().visible());
        press(canvas(), '\0', SWT.HOME);
        IntStream.range(0, 3).forEach(step -> graph.walk(true));
        assertTrue(graph.details(), graph.details().contains("P := Y, read^x[I]⟩"));
        graph.walk(false);
        assertTrue(graph.details(), graph.details().contains("[I ≥ 3, done⟩"));
    }

    @Test
    public void findsLabels() throws Exception {
        showSearch();
        Widgets.tool(view, "Find").run();
        Text field = Widgets.all(Text.class, Widgets.controlOf(view)).get(0);
        field.setText("i >= 2");
        assertEquals("[P ≠ X ∧ I ≥ 2, done⟩", Labels.text(view.current().orElseThrow()));
        field.notifyListeners(SWT.DefaultSelection, new Event());
        assertEquals("[I ≥ 2, done⟩", Labels.text(view.current().orElseThrow()));
    }

    @Test
    public void exportsEachFormat() throws Exception {
        showSearch();
        Path png = folder.getRoot().toPath().resolve("a.png");
        Drawing drawing = canvas().drawing().orElseThrow();
        GraphExports.png(drawing, canvas().look().orElseThrow(), canvas().getDisplay(), png)
                .join();
        ImageData image = new ImageData(png.toString());
        Spot start = drawing.start().bounds().centre();
        assertEquals(new RGB(255, 255, 255), image.palette.getRGB(image.getPixel(0, 0)));
        assertTrue(image.palette.getRGB(image.getPixel((int) (2 * start.x()), (int) (2 * start.y()))).red < 160);
        for (Map.Entry<AutomatonFormat, String> format : Map.of(
                        AutomatonFormat.SVG,
                        "<svg",
                        AutomatonFormat.DOT,
                        "digraph",
                        AutomatonFormat.TIKZ,
                        "\\documentclass")
                .entrySet()) {
            Path file = folder.getRoot().toPath().resolve("a." + format.getKey().extension());
            GraphExports.inFull(view.shown().orElseThrow().automaton(), format.getKey(), file)
                    .join();
            assertTrue(Files.readString(file).startsWith(format.getValue()));
            assertTrue(Files.readString(file).contains(":="));
            GraphExports.asDrawn(drawing, format.getKey(), file).join();
            assertTrue(Files.readString(file).startsWith(format.getValue()));
            assertFalse(Files.readString(file)
                    .replaceAll("(?s)<title>.*?</title>", "")
                    .contains(":="));
        }
    }
}
