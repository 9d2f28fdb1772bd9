package org.playcount.ui.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static org.playcount.ui.tests.Waiting.await;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.eclipse.jface.action.IAction;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.playcount.render.graph.Drawing;
import org.playcount.render.graph.Fold;
import org.playcount.ui.Palette;
import org.playcount.ui.Precedence;
import org.playcount.ui.automaton.Look;
import org.playcount.ui.editor.IaEditor;
import org.playcount.ui.reliability.EditorFigures;
import org.playcount.ui.runs.ResultsView;

/** What the graph shows of a run. */
public class GraphWeightsTest {
    // The loop's body is entered by half of the runs, and once on average.
    private static final String PROGRAM = """
            const limit = 2;
            again : exp bool, n : exp int[4], c : com |-
            while again do c;
            c;
            new int x := n in
            if x > limit then abort else if x * x = 2 then { c; abort }‸
            """;

    @Rule
    public final Workbench workbench = new Workbench();

    private Graph graph;
    private IaEditor editor;

    @Before
    public void run() throws Exception {
        graph = new Graph();
        editor = workbench.edit("weights.ia", PROGRAM);
        graph.awaitHeading("transitions");
        Workbench.command("computeReliability");
        graph.awaitHeading("widths show chances");
    }

    private Drawing.EdgeShape edge(String label) {
        return graph.drawing().edges().stream()
                .filter(shape -> shape.edge().label().text().matches(label))
                .findFirst()
                .orElseThrow();
    }

    private Look.Stroke stroke(String label) {
        return graph.strokeOf(Graph.nameOf(edge(label)));
    }

    private String chance(String label) {
        return graph.hover(edge(label)).lines().findFirst().orElseThrow().replaceFirst(".*·  ", "");
    }

    @Test
    public void anEdgeShowsTheChanceOfBeingTakenAtLeastOnce() {
        assertEquals("taken in 100 % of runs", chance("run"));
        assertEquals("taken in 50 % of runs", chance("Again, run.c"));
        assertEquals(
                List.of(4f, 2.5f, 1.75f),
                Stream.of("run", "Again, run.c", "N.* 3, run.abort")
                        .map(label -> stroke(label).width())
                        .toList());
    }

    @Test
    public void edgesThatAreNeverTakenFadeAndTheWaysToAbortAreMarked() {
        assertEquals("never taken", chance(".*N·N = 2, run.c"));
        assertTrue(stroke(".*N·N = 2, run.c").faded());
        assertTrue(stroke("run.abort").faded());
        assertEquals(
                List.of(edge("N.* 3, run.abort")),
                graph.drawing().edges().stream()
                        .filter(shape -> graph.canvas().haloOf(shape).equals(Optional.of(Palette.DANGER)))
                        .toList());
        assertEquals("a run goes on after abort", "taken in 25 % of runs", chance("done.abort"));
    }

    @Test
    public void theFiguresVanishWithAnEditAndWithTheEditors() throws Exception {
        Workbench.type(editor, " ");
        graph.awaitHeading("transitions");
        assertEquals(new Look.Stroke(Palette.TEXT, 1, false), stroke("run"));
        assertFalse(graph.hover(edge("run")).contains("%"));

        Workbench.command("computeReliability");
        graph.awaitHeading("widths show chances");
        EditorFigures.clear();
        graph.awaitHeading("transitions");
    }

    @Test
    public void theGraphFollowsTheRunsConstantsAndGivesBoundsWhereADepthCuts() throws Exception {
        Widgets.field(Workbench.results(), "Constants").setText("limit = 1");
        Widgets.field(Workbench.results(), "Depth").setText("0");
        Widgets.click(Workbench.results(), "Rerun");
        await(
                true,
                () -> graph.drawing().edges().stream()
                        .anyMatch(shape -> shape.edge().label().text().startsWith("N ≥ 2")));
        graph.awaitHeading("widths show chances");
        assertEquals("taken in 25 % to 75 % of runs", chance("N ≥ 2, run.abort"));
    }

    @Test
    public void foldsGetTheChancesOfTheirEdges() throws Exception {
        Widgets.tool(graph.view, "Fold All").run();
        await(false, () -> graph.folds().isEmpty());
        graph.awaitHeading("widths show chances");
        Drawing.EdgeShape last = graph.drawing().edges().stream()
                .filter(shape ->
                        shape.edge().from() instanceof Fold && shape.edge().fails())
                .findFirst()
                .orElseThrow();
        assertTrue(graph.hover(last), graph.hover(last).contains("taken in 25 % of runs"));
    }

    @Test
    public void theFiguresWaitForRunsAndNoRunForThem() throws Exception {
        CompletableFuture<Boolean> otherRun = new CompletableFuture<>();
        new Thread(() -> Precedence.take(otherRun::join)).start();
        try {
            await(true, Precedence::isTaken);
            Workbench.command("computeReliability");
            graph.awaitHeading("computing the chances of edges...");
            Waiting.awaitText("failure 25 %", Widgets.controlOf(Workbench.page().findView(ResultsView.ID)));
            assertFalse(graph.hover(edge("run")).contains("%"));
        } finally {
            otherRun.complete(true);
        }
        graph.awaitHeading("widths show chances");
        assertEquals("taken in 100 % of runs", chance("run"));
    }

    @Test
    public void theWidthsCanShowHowOftenEdgesAreTaken() throws Exception {
        workbench.edit("loop.ia", "|- new int n in while coin(3/4) do n += 1; assert n >= 0");
        Workbench.compute("computeReliability");
        graph.awaitHeading("widths show chances");
        assertEquals(graph.strokeOf("0 → 1").width(), graph.strokeOf("2 → 3").width(), 0);
        IAction toggle = Widgets.tool(graph.view, "Widths Show");
        toggle.setChecked(true);
        toggle.run();
        graph.awaitHeading("widths show mean visits");
        assertEquals(
                List.of(2.5f, 7f, 5.5f),
                Stream.of("0 → 1", "2 → 3", "3 → 2")
                        .map(edge -> graph.strokeOf(edge).width())
                        .toList());
        graph.click(graph.edge("3 → 2"));
        assertTrue(graph.details(), graph.details().contains("taken in 75 % of runs; mean visits in a run: 3"));
    }
}
