package org.playcount.ui.automaton;

import java.util.Collection;
import java.util.Comparator;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.playcount.games.automaton.Transition;
import org.playcount.render.ReliabilityText;
import org.playcount.render.canvas.Box;
import org.playcount.render.canvas.Spot;
import org.playcount.render.graph.Drawing;
import org.playcount.render.graph.Labels;
import org.playcount.ui.Palette;

/** A window onto a drawing: zoom, pan, selection, and the highlights. */
public final class GraphCanvas extends Canvas {
    private static final double LEAST_ZOOM = 0.02;
    private static final double MOST_ZOOM = 6;
    private static final double LEAST_FIRST_ZOOM = 0.6;
    private static final double MOST_FITTED_ZOOM = 1.25;
    private static final double REACH = 6;

    private final Consumer<Transition> onChoice;
    private Optional<Drawing> drawing = Optional.empty();
    private Optional<Transition> selected = Optional.empty();
    private Set<Integer> path = Set.of();
    private Set<Integer> related = Set.of();
    private Spot origin = new Spot(0, 0);
    private double zoom = 1;
    // Until the user zooms or pans, the drawing is fitted again whenever the view is resized.
    private boolean untouched = true;

    /** The listener hears of the edges that the user picks. */
    GraphCanvas(Composite parent, Consumer<Transition> onChoice) {
        super(parent, SWT.DOUBLE_BUFFERED);
        this.onChoice = onChoice;
        addPaintListener(event -> drawing.ifPresent(
                shown -> GraphPainter.paint(event.gc, shown, visible(), zoom, getBackground(), this::haloOf)));
        addListener(SWT.Resize, event -> {
            if (untouched) {
                showBeginning();
            }
        });
        getAccessible()
                .addAccessibleListener(AccessibleListener.getNameAdapter(event ->
                        event.result = selected.map(GraphCanvas::describe).orElse("Automaton")));
        GraphGestures.install(this);
    }

    static String describe(Transition transition) {
        return transition.from() + " → " + transition.to() + "  " + ReliabilityText.shortened(Labels.text(transition));
    }

    public Optional<Drawing> drawing() {
        return drawing;
    }

    public Optional<Transition> selected() {
        return selected;
    }

    public double zoom() {
        return zoom;
    }

    /** The colour behind an edge, if it is highlighted. */
    public Optional<Palette> haloOf(Transition transition) {
        if (selected.filter(chosen -> chosen.id() == transition.id()).isPresent()) {
            return Optional.of(Palette.SELECTED);
        }
        return path.contains(transition.id())
                ? Optional.of(Palette.PLAY)
                : related.contains(transition.id()) ? Optional.of(Palette.RELATED) : Optional.empty();
    }

    /** Keeps the zoom and the place if asked to, and if the user had chosen them. */
    void setDrawing(Drawing next, boolean keepPlace) {
        drawing = Optional.of(next);
        selected = Optional.empty();
        path = Set.of();
        related = Set.of();
        if (!keepPlace || untouched) {
            showBeginning();
        }
        redraw();
    }

    void setPath(Collection<Transition> transitions) {
        path = idsOf(transitions);
        selected = Optional.empty();
        redraw();
    }

    void setRelated(Collection<Transition> transitions) {
        related = idsOf(transitions);
        redraw();
    }

    void select(Optional<Transition> transition) {
        selected = transition;
        transition
                .flatMap(chosen ->
                        drawing.map(shown -> shown.edges().get(chosen.id()).labelBox()))
                .ifPresent(this::reveal);
        redraw();
    }

    /** Selects on the user's behalf. */
    void choose(Transition transition) {
        select(Optional.of(transition));
        onChoice.accept(transition);
    }

    void fit() {
        drawing.ifPresent(shown -> centre(shown, fitting(shown)));
        untouched = false;
    }

    /** The whole drawing if it is legible that way, and otherwise its top. */
    private void showBeginning() {
        drawing.filter(shown -> !getClientArea().isEmpty()).ifPresent(shown -> {
            centre(shown, Math.max(LEAST_FIRST_ZOOM, fitting(shown)));
            double left = shown.width() > visible().width()
                    ? shown.states().get(0).centre().x() - visible().width() / 2
                    : origin.x();
            origin = new Spot(left, shown.height() > visible().height() ? 0 : origin.y());
        });
        untouched = true;
    }

    private double fitting(Drawing shown) {
        return Math.max(
                LEAST_ZOOM / 10,
                Math.min(
                        MOST_FITTED_ZOOM,
                        Math.min(getClientArea().width / shown.width(), getClientArea().height / shown.height())));
    }

    private void centre(Drawing shown, double factor) {
        zoom = factor;
        origin = new Spot(
                (shown.width() - visible().width()) / 2,
                (shown.height() - visible().height()) / 2);
        redraw();
    }

    void zoomBy(double factor) {
        zoomBy(factor, getClientArea().width / 2, getClientArea().height / 2);
    }

    /** What is under the given pixel stays there. */
    void zoomBy(double factor, int x, int y) {
        Spot fixed = spotAt(x, y);
        zoom = Math.max(Math.min(LEAST_ZOOM, zoom), Math.min(MOST_ZOOM, zoom * factor));
        moveTo(new Spot(fixed.x() - x / zoom, fixed.y() - y / zoom));
    }

    /** By pixels. */
    void pan(int right, int down) {
        moveTo(spotAt(right, down));
    }

    /** Some of the drawing always stays in sight. */
    private void moveTo(Spot corner) {
        Box window = visible();
        drawing.ifPresent(shown -> origin = new Spot(
                Math.max(-0.8 * window.width(), Math.min(shown.width() - 0.2 * window.width(), corner.x())),
                Math.max(-0.8 * window.height(), Math.min(shown.height() - 0.2 * window.height(), corner.y()))));
        untouched = false;
        redraw();
    }

    private void reveal(Box box) {
        Box window = visible();
        if (!window.contains(new Spot(box.x(), box.y()))
                || !window.contains(new Spot(box.x() + box.width(), box.y() + box.height()))) {
            moveTo(new Spot(box.centre().x() - window.width() / 2, box.centre().y() - window.height() / 2));
        }
    }

    Optional<Drawing.EdgeShape> edgeAt(int x, int y) {
        Spot spot = spotAt(x, y);
        ToDoubleFunction<Drawing.EdgeShape> distance =
                edge -> edge.labelBox().contains(spot) ? 0 : edge.arrow().distanceTo(spot);
        return drawing.flatMap(shown -> shown.edges().stream().min(Comparator.comparingDouble(distance)))
                .filter(edge -> distance.applyAsDouble(edge) <= REACH / Math.min(1, zoom));
    }

    /** The part of the drawing that is in sight. */
    public Box visible() {
        return new Box(origin.x(), origin.y(), getClientArea().width / zoom, getClientArea().height / zoom);
    }

    private Spot spotAt(int x, int y) {
        return new Spot(origin.x() + x / zoom, origin.y() + y / zoom);
    }

    private static Set<Integer> idsOf(Collection<Transition> transitions) {
        return transitions.stream().map(Transition::id).collect(Collectors.toSet());
    }
}
