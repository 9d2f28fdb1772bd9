package org.playcount.ui.automaton;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.playcount.render.graph.Diagram;
import org.playcount.render.graph.Drawing;
import org.playcount.render.graph.Fold;
import org.playcount.render.graph.Part;

/** What the mouse and the keyboard do on the graph. */
final class GraphGestures {
    static final double ZOOM_STEP = 1.25;

    private static final int PAN_STEP = 40;
    private static final int DRAG_THRESHOLD = 4;

    private final GraphPane pane;
    private final GraphCanvas canvas;
    private Optional<Point> grabbed = Optional.empty();
    private Optional<Overview> steering = Optional.empty();
    private boolean dragged;

    private GraphGestures(GraphPane pane) {
        this.pane = pane;
        this.canvas = pane.canvas();
    }

    static void install(GraphPane pane) {
        GraphGestures gestures = new GraphGestures(pane);
        GraphCanvas canvas = pane.canvas();
        canvas.addListener(SWT.MouseDown, gestures::press);
        canvas.addListener(SWT.MouseMove, gestures::move);
        canvas.addListener(SWT.MouseUp, gestures::release);
        canvas.addListener(SWT.MouseDoubleClick, gestures::doubleClick);
        canvas.addListener(SWT.MouseHover, gestures::hover);
        // Otherwise GTK shows the last hover again, wherever the pointer is by then.
        IntStream.of(SWT.MouseMove, SWT.MouseDown, SWT.MouseExit, SWT.MouseVerticalWheel, SWT.KeyDown)
                .forEach(type -> canvas.addListener(type, event -> canvas.setToolTipText(null)));
        canvas.addListener(SWT.MouseVerticalWheel, event -> gestures.wheel(event, (event.stateMask & SWT.SHIFT) != 0));
        canvas.addListener(SWT.MouseHorizontalWheel, event -> gestures.wheel(event, true));
        canvas.addListener(SWT.KeyDown, gestures::key);
        canvas.addListener(
                SWT.Traverse,
                event -> event.doit =
                        event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
    }

    private Optional<Overview> overviewUnder(Event event) {
        return canvas.overview().filter(overview -> overview.bounds().contains(event.x, event.y));
    }

    private Optional<Drawing.Shape> shapeUnder(Event event) {
        return canvas.shapeAt(event.x, event.y)
                .filter(shape -> overviewUnder(event).isEmpty());
    }

    private void hover(Event event) {
        canvas.setToolTipText(shapeUnder(event)
                .flatMap(pane::hoverOf)
                .map(text -> text.replace("&", "&&"))
                .orElse(null));
    }

    private void press(Event event) {
        canvas.setFocus();
        dragged = false;
        if (event.button == 3) {
            shapeUnder(event).ifPresent(shape -> pane.choose(Optional.of(shape)));
            return;
        }
        steering = overviewUnder(event);
        grabbed = steering.isPresent() ? Optional.empty() : Optional.of(new Point(event.x, event.y));
        move(event);
    }

    private void move(Event event) {
        steering.ifPresent(overview -> canvas.centreOn(overview.spotAt(event.x, event.y)));
        grabbed.filter(last -> dragged || Math.hypot(last.x - event.x, last.y - event.y) > DRAG_THRESHOLD)
                .ifPresent(last -> {
                    canvas.pan(last.x - event.x, last.y - event.y);
                    grabbed = Optional.of(new Point(event.x, event.y));
                    dragged = true;
                });
    }

    private void release(Event event) {
        if (grabbed.isPresent() && !dragged) {
            pane.choose(shapeUnder(event));
        }
        grabbed = Optional.empty();
        steering = Optional.empty();
    }

    private void doubleClick(Event event) {
        grabbed = Optional.empty();
        if (event.button == 1 && shapeUnder(event).orElse(null) instanceof Drawing.NodeShape node) {
            pane.choose(Optional.of(node));
            if (node.part() instanceof Fold) {
                pane.unfold();
            } else {
                pane.fold();
            }
        }
    }

    private void wheel(Event event, boolean sideways) {
        int distance = -event.count * PAN_STEP / 3;
        if ((event.stateMask & SWT.MOD1) != 0) {
            canvas.zoomBy(Math.pow(ZOOM_STEP, Integer.signum(event.count)), event.x, event.y);
        } else {
            canvas.pan(sideways ? distance : 0, sideways ? 0 : distance);
        }
    }

    private void key(Event event) {
        int right = event.keyCode == SWT.ARROW_RIGHT ? 1 : event.keyCode == SWT.ARROW_LEFT ? -1 : 0;
        int down = event.keyCode == SWT.ARROW_DOWN ? 1 : event.keyCode == SWT.ARROW_UP ? -1 : 0;
        if ((right != 0 || down != 0) && (event.stateMask & SWT.SHIFT) != 0) {
            canvas.pan(right * PAN_STEP, down * PAN_STEP);
        } else if (right != 0 || down != 0 || event.keyCode == SWT.HOME) {
            canvas.drawing().flatMap(drawing -> walk(drawing, right, down)).ifPresent(shape -> {
                pane.choose(Optional.of(shape));
                canvas.reveal(shape);
            });
        } else {
            switch (event.character) {
                case '+', '=' -> canvas.zoomBy(ZOOM_STEP);
                case '-' -> canvas.zoomBy(1 / ZOOM_STEP);
                case '0' -> canvas.fit();
                case SWT.CR -> pane.unfold();
                case SWT.BS -> pane.fold();
                case '*' -> pane.unfoldAll();
                case '/' -> pane.foldAll();
                case SWT.ESC -> pane.escape();
                default -> {}
            }
        }
    }

    /** Along the flow it goes on or back, and stops at folds. Across it goes to another edge from the same node. */
    private Optional<Drawing.Shape> walk(Drawing drawing, int right, int down) {
        int along = drawing.flow().runsDown() ? down : right;
        int across = drawing.flow().runsDown() ? right : down;
        Drawing.Shape current = canvas.selected().orElse(null);
        if (current == null || (right == 0 && down == 0)) {
            return edgeAt(drawing, drawing.nodes().get(0).part(), true);
        } else if (current instanceof Drawing.NodeShape node) {
            return edgeAt(drawing, node.part(), along >= 0);
        }
        Diagram.Edge edge = ((Drawing.EdgeShape) current).edge();
        if (along != 0) {
            Part next = along > 0 ? edge.to() : edge.from();
            return next instanceof Fold
                    ? Optional.of(drawing.nodeWith(next.states().get(0)))
                    : edgeAt(drawing, next, along > 0);
        }
        List<Drawing.EdgeShape> siblings = drawing.edges().stream()
                .filter(other -> other.edge().from().equals(edge.from()))
                .sorted(Comparator.comparingDouble(other -> drawing.flow().runsDown()
                        ? other.box().centre().x()
                        : other.box().centre().y()))
                .toList();
        return Optional.of(siblings.get(Math.floorMod(siblings.indexOf(current) + across, siblings.size())));
    }

    /** The first that leaves a node, or that enters it, from or to another. */
    private static Optional<Drawing.Shape> edgeAt(Drawing drawing, Part node, boolean leaving) {
        return drawing.edges().stream()
                .filter(shape -> shape.edge().from().equals(node) == leaving
                        && shape.edge().to().equals(node) != leaving)
                .<Drawing.Shape>map(shape -> shape)
                .findFirst();
    }
}
