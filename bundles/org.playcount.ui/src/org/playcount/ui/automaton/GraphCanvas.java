package org.playcount.ui.automaton;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.playcount.games.automaton.Transition;
import org.playcount.render.canvas.Box;
import org.playcount.render.canvas.Spot;
import org.playcount.render.graph.Drawing;
import org.playcount.render.graph.Fold;
import org.playcount.render.graph.Weights;
import org.playcount.ui.Palette;

/** A window onto a drawing, with a selection and highlights. */
public final class GraphCanvas extends Canvas {
    // As shares of the zoom at which the text is as large as the editor's.
    private static final double MOST_FITTED_ZOOM = 1.1;
    private static final double READABLE_ZOOM = 0.5;
    private static final double REACH = 6;

    private final Viewport viewport = new Viewport(this::getClientArea);
    private final Runnable onSelection;
    // The same diagram for windows of several shapes, and the one that is shown.
    private List<Drawing> alternatives = List.of();
    private Optional<GraphPainter.Scene> scene = Optional.empty();
    private Weights weights = Weights.NONE;
    private Optional<Drawing.Shape> selected = Optional.empty();
    private Set<Integer> path = Set.of();
    private Set<Integer> related = Set.of();
    // The states that transitions of those two leave.
    private Set<Integer> pathStates = Set.of();
    private Set<Integer> relatedStates = Set.of();

    GraphCanvas(Composite parent, Runnable onSelection) {
        super(parent, SWT.DOUBLE_BUFFERED);
        this.onSelection = onSelection;
        addPaintListener(event -> scene.ifPresent(shown -> {
            GraphPainter.paint(event.gc, shown, visible(), zoom(), getBackground());
            overview().ifPresent(overview -> overview.paint(event.gc, visible(), getBackground()));
        }));
        addListener(SWT.Resize, event -> {
            if (viewport.isFitted()) {
                fit();
            }
        });
    }

    public Optional<Drawing> drawing() {
        return scene.map(GraphPainter.Scene::drawing);
    }

    public Optional<Look> look() {
        return scene.map(GraphPainter.Scene::look);
    }

    public Optional<Drawing.Shape> selected() {
        return selected;
    }

    public double zoom() {
        return viewport.zoom();
    }

    /** The part of the drawing that is in sight. */
    public Box visible() {
        return viewport.visible();
    }

    /** It is there while some of the drawing is out of sight. */
    public Optional<Overview> overview() {
        return drawing()
                .filter(shown -> !visible().contains(new Box(1, 1, shown.width() - 2, shown.height() - 2)))
                .map(shown -> Overview.of(shown, getClientArea()));
    }

    /** The colour behind an edge or a node, if it is highlighted. A fold is if something in it would be. */
    public Optional<Palette> haloOf(Drawing.Shape shape) {
        if (selected.filter(shape::isSameAs).isPresent()) {
            return Optional.of(Palette.SELECTED);
        } else if (isMarked(shape, path, pathStates)) {
            return Optional.of(Palette.PLAY);
        } else if (isMarked(shape, related, relatedStates)) {
            return Optional.of(Palette.RELATED);
        }
        return look().filter(look -> shape instanceof Drawing.EdgeShape edge && look.isWayToAbort(edge.edge()))
                .map(look -> Palette.DANGER);
    }

    private static boolean isMarked(Drawing.Shape shape, Set<Integer> transitions, Set<Integer> states) {
        return shape instanceof Drawing.EdgeShape edge
                ? edge.edge().transitions().stream().anyMatch(transition -> transitions.contains(transition.id()))
                : ((Drawing.NodeShape) shape).part() instanceof Fold fold
                        && fold.states().stream().anyMatch(states::contains);
    }

    /** Keeps the zoom and the place if asked to, and if the user had chosen them. */
    void setDrawings(List<Drawing> next, boolean keepPlace) {
        Optional<Drawing> sameFlow = next.stream()
                .filter(other -> drawing().map(Drawing::flow).equals(Optional.of(other.flow())))
                .findFirst();
        alternatives = next;
        selected = Optional.empty();
        if (keepPlace && !viewport.isFitted() && sameFlow.isPresent()) {
            show(sameFlow.get());
            pan(0, 0);
        } else {
            fit();
        }
        onSelection.run();
    }

    void setWeights(Weights next) {
        weights = next;
        drawing().ifPresent(this::show);
    }

    private void show(Drawing drawing) {
        scene = Optional.of(new GraphPainter.Scene(drawing, new Look(drawing.diagram(), weights), this::haloOf));
        selected = selected.flatMap(
                chosen -> drawing.shapes().filter(chosen::isSameAs).findFirst());
        redraw();
    }

    void setPath(Collection<Transition> transitions) {
        path = each(transitions, Transition::id);
        pathStates = each(transitions, Transition::from);
        redraw();
    }

    void setRelated(Collection<Transition> transitions) {
        related = each(transitions, Transition::id);
        relatedStates = each(transitions, Transition::from);
        redraw();
    }

    private static Set<Integer> each(Collection<Transition> transitions, Function<Transition, Integer> number) {
        return transitions.stream().map(number).collect(Collectors.toSet());
    }

    void select(Optional<Drawing.Shape> shape) {
        selected = shape;
        onSelection.run();
        redraw();
    }

    /** Brings a shape into sight, large enough to be read. */
    void reveal(Drawing.Shape shape) {
        double natural = GraphPainter.zoomOfEditorText(this);
        boolean tooSmall = zoom() < READABLE_ZOOM * natural;
        if (!getClientArea().isEmpty() && (tooSmall || !visible().contains(shape.box()))) {
            move(shown -> viewport.centreOn(shape.box().centre(), tooSmall ? natural * 0.8 : zoom(), shown));
        }
    }

    void fit() {
        if (!alternatives.isEmpty()) {
            show(viewport.fit(alternatives, MOST_FITTED_ZOOM * GraphPainter.zoomOfEditorText(this)));
        }
    }

    void zoomBy(double factor) {
        zoomBy(factor, getClientArea().width / 2, getClientArea().height / 2);
    }

    void zoomBy(double factor, int x, int y) {
        move(shown -> viewport.zoomBy(factor, x, y, shown));
    }

    /** By pixels. */
    void pan(int right, int down) {
        move(shown -> viewport.moveTo(viewport.spotAt(right, down), shown));
    }

    void centreOn(Spot spot) {
        move(shown -> viewport.centreOn(spot, zoom(), shown));
    }

    private void move(Consumer<Drawing> change) {
        drawing().ifPresent(change);
        redraw();
    }

    Optional<Drawing.Shape> shapeAt(int x, int y) {
        Spot spot = viewport.spotAt(x, y);
        ToDoubleFunction<Drawing.Shape> distance = shape -> shape.box().contains(spot)
                ? 0
                : shape instanceof Drawing.EdgeShape edge ? edge.arrow().distanceTo(spot) : Double.POSITIVE_INFINITY;
        return drawing()
                .flatMap(shown -> shown.shapes().min(Comparator.comparingDouble(distance)))
                .filter(shape -> distance.applyAsDouble(shape) <= REACH / Math.min(1, zoom()));
    }
}
