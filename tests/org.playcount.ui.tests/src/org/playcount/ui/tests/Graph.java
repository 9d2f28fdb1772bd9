package org.playcount.ui.tests;

import static org.playcount.ui.tests.Workbench.page;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.PartInitException;
import org.playcount.render.canvas.Box;
import org.playcount.render.canvas.Spot;
import org.playcount.render.graph.Drawing;
import org.playcount.render.graph.Fold;
import org.playcount.render.graph.Part;
import org.playcount.ui.automaton.AutomatonView;
import org.playcount.ui.automaton.GraphCanvas;
import org.playcount.ui.automaton.Look;

/** Reads and works the Automaton view as a user would. */
final class Graph {
    final AutomatonView view;

    Graph() throws PartInitException {
        view = (AutomatonView) page().showView(AutomatonView.ID);
    }

    GraphCanvas canvas() {
        return Widgets.all(GraphCanvas.class, Widgets.controlOf(view)).get(0);
    }

    Drawing drawing() {
        return canvas().drawing().orElseThrow();
    }

    void awaitHeading(String end) throws Exception {
        Waiting.await(end, () -> view.getContentDescription().endsWith(end) ? end : view.getContentDescription());
    }

    /** As {@code 6 → 8}. */
    static String nameOf(Drawing.EdgeShape shape) {
        return shape.edge().from().name() + " → " + shape.edge().to().name();
    }

    Drawing.EdgeShape edge(String name) {
        return drawing().edges().stream()
                .filter(shape -> nameOf(shape).equals(name))
                .findFirst()
                .orElseThrow(() -> new AssertionError(
                        drawing().edges().stream().map(Graph::nameOf).toList()));
    }

    /** The names in the boxes. */
    List<String> folds() {
        return drawing().nodes().stream()
                .map(Drawing.NodeShape::part)
                .filter(Fold.class::isInstance)
                .map(Part::name)
                .toList();
    }

    Look.Stroke strokeOf(String edge) {
        return canvas().look().orElseThrow().of(edge(edge).edge());
    }

    boolean isInSight(Box box) {
        return canvas().visible().contains(box);
    }

    String details() {
        return Widgets.all(StyledText.class, Widgets.controlOf(view)).get(0).getText();
    }

    Event mouseOn(Spot spot) {
        Event event = new Event();
        event.button = 1;
        event.x = (int) ((spot.x() - canvas().visible().x()) * canvas().zoom());
        event.y = (int) ((spot.y() - canvas().visible().y()) * canvas().zoom());
        return event;
    }

    void click(Drawing.Shape shape) {
        send(shape, SWT.MouseDown, SWT.MouseUp);
    }

    void doubleClick(Drawing.Shape shape) {
        send(shape, SWT.MouseDown, SWT.MouseUp, SWT.MouseDown, SWT.MouseDoubleClick, SWT.MouseUp);
    }

    String hover(Drawing.Shape shape) {
        send(shape, SWT.MouseHover);
        return canvas().getToolTipText();
    }

    private void send(Drawing.Shape shape, int... types) {
        IntStream.of(types)
                .forEach(type ->
                        canvas().notifyListeners(type, mouseOn(shape.box().centre())));
    }

    /** Presses the arrow that points along the flow, or across it. */
    void walk(boolean along) {
        Widgets.press(canvas(), '\0', along == drawing().flow().runsDown() ? SWT.ARROW_DOWN : SWT.ARROW_RIGHT);
    }
}
