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
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.playcount.base.Budget;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.automaton.Transition;
import org.playcount.ia.source.Program;
import org.playcount.render.canvas.Spot;
import org.playcount.render.graph.Caption;
import org.playcount.render.graph.Drawing;
import org.playcount.render.graph.Fold;
import org.playcount.tasks.Report;
import org.playcount.tasks.Tasks;
import org.playcount.ui.Palette;
import org.playcount.ui.automaton.Origin;
import org.playcount.ui.editor.IaEditor;

/** Real and large automata in the Automaton view: labels, folds and the overview. */
public class GraphReadingTest {
    // One line, and four states, for each number.
    private static final String LONG = IntStream.range(0, 800)
            .mapToObj(i -> "if n = " + i + " then c;\n")
            .collect(Collectors.joining("", "n : exp int[1000], c : com |-\n", "skip"));

    @Rule
    public final Workbench workbench = new Workbench();

    private Graph graph;

    @Before
    public void openView() throws PartInitException {
        graph = new Graph();
    }

    private IaEditor show(String model) throws Exception {
        IaEditor editor = workbench.edit(model + ".ia", Files.readString(Path.of("models", model + ".ia")));
        await(true, () -> graph.view.getContentDescription().startsWith(model));
        return editor;
    }

    private void showLong() throws Exception {
        workbench.edit("long.ia", LONG);
        graph.awaitHeading("3203 states, 4002 transitions");
    }

    private Drawing.NodeShape fold(int position) {
        return graph.drawing().nodes().stream()
                .filter(node -> node.part() instanceof Fold)
                .toList()
                .get(position);
    }

    @Test
    public void realModelsAreWhollyInSightAndAsLegibleAsTheEditor() throws Exception {
        Workbench.shell().setBounds(0, 0, 1920, 1080);
        for (String model : List.of("brp", "crowds", "nand")) {
            show(model);
            page().toggleZoom(page().getReference(graph.view));
            try {
                await(true, () -> graph.canvas().getSize().x > 1800);
                Drawing drawing = graph.drawing();
                assertEquals(List.of(), graph.folds());
                double editorPixels =
                        JFaceResources.getTextFont().getFontData()[0].getHeight() * 96.0 / 72;
                assertTrue(
                        model + " at " + graph.canvas().zoom(),
                        graph.canvas().zoom() * Caption.FONT_SIZE * Caption.SMALL_SCALE >= editorPixels);
                drawing.shapes().forEach(shape -> {
                    assertTrue(model, graph.isInSight(shape.box()));
                    assertEquals(
                            model,
                            1,
                            drawing.shapes()
                                    .filter(other -> other.box().overlaps(shape.box()))
                                    .count());
                });
                assertTrue(model, drawing.keepsEdgesOffLabels());
                assertEquals(Optional.empty(), graph.canvas().overview());
            } finally {
                page().toggleZoom(page().getReference(graph.view));
            }
            await(true, () -> graph.drawing().flow().runsDown());
        }
    }

    @Test
    public void parallelEdgesAreOneWithAShortLabelAndTheRestOnHoverAndSelection() throws Exception {
        IaEditor editor = show("brp");
        assertEquals(13, graph.drawing().edges().size());
        Drawing.EdgeShape delivered = graph.edge("6 → 8");
        assertEquals("¬FrameLost, q^ackLost (×7)", delivered.edge().label().text());
        graph.click(delivered);
        for (String text : List.of(graph.hover(delivered), graph.details())) {
            assertTrue(text, text.startsWith("6 → 8, 7 transitions"));
            assertTrue(
                    text,
                    text.contains(
                            "[¬FrameLost ∧ ¬Heard ∧ Chunk = 1, Heard := tt, ReceiverBit := ¬SenderBit, q^ackLost⟩"));
            assertTrue(text, text.contains("line 23: if not ackLost then acked := true"));
        }
        assertEquals("ackLost", ((ITextSelection) editor.getSelectionProvider().getSelection()).getText());
    }

    @Test
    public void loopsFoldAndUnfoldByMouseAndByKeyboard() throws Exception {
        IaEditor editor = show("brp");
        graph.doubleClick(graph.drawing().nodeWith(6));
        await(1, () -> graph.folds().size());
        assertTrue(graph.details(), graph.details().matches("(?s)loop at line \\d+, 5 states.*while not acked.*"));
        press(graph.canvas(), SWT.BS, SWT.BS);
        await(true, () -> graph.details().contains("6 states"));
        // Until the heading is rid of the layout, Esc is for that.
        graph.awaitHeading("transitions");

        editor.selectAndReveal(editor.document().get().indexOf("not ackLost") + 5, 0);
        press(graph.canvas(), SWT.ESC, SWT.ESC);
        await(Optional.of(Palette.RELATED), () -> graph.canvas().haloOf(fold(0)));

        press(graph.canvas(), '\0', SWT.HOME);
        graph.walk(true);
        graph.walk(true);
        press(graph.canvas(), SWT.CR, SWT.CR);
        await(List.of(), graph::folds);
        Widgets.tool(graph.view, "Fold All").run();
        await(1, () -> graph.folds().size());
        Widgets.tool(graph.view, "Unfold All").run();
        await(List.of(), graph::folds);
    }

    @Test
    public void thousandsOfStatesOpenFoldedAndFitted() throws Exception {
        showLong();
        assertEquals(8, graph.folds().size());
        assertTrue(graph.folds().get(0), graph.folds().get(0).matches("lines 2–\\d+"));
        assertTrue(graph.drawing().shapes().allMatch(shape -> graph.isInSight(shape.box())));
        graph.doubleClick(fold(7));
        await(15, () -> graph.folds().size());
        assertTrue(graph.isInSight(fold(7).box()));
    }

    @Test
    public void theOverviewLeadsToWhatIsOutOfSight() throws Exception {
        showLong();
        IntStream.range(0, 6).forEach(step -> press(graph.canvas(), '+', '+'));
        assertFalse(graph.isInSight(graph.drawing().nodeWith(0).box()));
        Rectangle overview = graph.canvas().overview().orElseThrow().bounds();
        Spot start = graph.drawing().nodeWith(0).box().centre();
        Event click = new Event();
        click.button = 1;
        click.x = overview.x + (int) (start.x() / graph.drawing().width() * overview.width);
        click.y = overview.y + (int) (start.y() / graph.drawing().height() * overview.height);
        graph.canvas().notifyListeners(SWT.MouseDown, click);
        graph.canvas().notifyListeners(SWT.MouseUp, click);
        assertTrue(graph.isInSight(graph.drawing().nodeWith(0).box()));
    }

    @Test
    public void aRunsPlaceAndWhatIsFoundAreUnfoldedForAsLongAsTheyAreMarked() throws Exception {
        showLong();
        Origin origin = graph.view.shown().orElseThrow();
        List<Transition> transitions = origin.automaton().transitions();
        for (int id : List.of(1000, 3000)) {
            graph.view.showCurrent(origin, transitions.subList(0, id), transitions.get(id));
            await(Optional.of(id), () -> graph.view.current().map(Transition::id));
            Drawing.EdgeShape edge =
                    (Drawing.EdgeShape) graph.canvas().selected().orElseThrow();
            assertEquals(Set.of(id), edge.edge().ids());
            assertTrue(graph.isInSight(edge.box()));
            assertEquals(Optional.of(Palette.PLAY), graph.canvas().haloOf(fold(0)));
        }
        assertTrue(graph.drawing().shapeOf(transitions.get(1000)) instanceof Drawing.NodeShape);

        Widgets.tool(graph.view, "Find").run();
        Widgets.all(Text.class, Widgets.controlOf(graph.view)).get(0).setText("n = 123,");
        await(true, () -> graph.details().contains("[N = 123, run^c⟩"));
    }

    @Test
    public void aRunsPlaceWaitsForItsAutomaton() throws Exception {
        IaEditor editor = show("brp");
        Report<Automaton> other =
                Tasks.automaton(Program.of(editor.document().get()), Map.of("N", "3"), Budget.unlimited());
        Automaton automaton = other.result().orElseThrow();
        graph.view.showCurrent(
                new Origin(editor.source(), other.program(), automaton, Map.of()),
                List.of(),
                automaton.transitions().get(2));
        await(Optional.of(2), () -> graph.view.current().map(Transition::id));
        assertTrue(graph.details(), graph.details().contains("Chunk ≤ 3"));
    }

    @Test
    public void aLayoutLeavesTheWindowAliveAndCanBeCancelled() throws Exception {
        IDE.openEditor(page(), workbench.file("long.ia", LONG));
        assertTrue(Widgets.texts(Widgets.controlOf(graph.view)).contains("<a>Cancel</a>"));
        Link link = Widgets.all(Link.class, Widgets.controlOf(graph.view)).get(0);
        link.notifyListeners(SWT.Selection, new Event());
        awaitText("was cancelled", Widgets.controlOf(graph.view));
        link.notifyListeners(SWT.Selection, new Event());
        graph.awaitHeading("transitions");

        press(graph.canvas(), '*', '*');
        assertTrue(graph.view.getContentDescription().endsWith("laying out; Esc cancels"));
        press(graph.canvas(), SWT.ESC, SWT.ESC);
        Waiting.awaitIdle();
        graph.awaitHeading("transitions");
        assertEquals(8, graph.folds().size());
    }
}
