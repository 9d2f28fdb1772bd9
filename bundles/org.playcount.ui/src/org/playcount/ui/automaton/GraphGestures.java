package org.playcount.ui.automaton;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.playcount.games.automaton.Transition;
import org.playcount.render.graph.Drawing;

/** What the mouse and the keyboard do on the graph. */
final class GraphGestures {
    static final double ZOOM_STEP = 1.25;

    private static final int PAN_STEP = 40;
    private static final int DRAG_THRESHOLD = 4;

    private final GraphCanvas canvas;
    private Optional<Point> grabbed = Optional.empty();
    private boolean dragged;

    private GraphGestures(GraphCanvas canvas) {
        this.canvas = canvas;
    }

    static void install(GraphCanvas canvas) {
        GraphGestures gestures = new GraphGestures(canvas);
        canvas.addListener(SWT.MouseDown, gestures::press);
        canvas.addListener(SWT.MouseMove, gestures::move);
        canvas.addListener(SWT.MouseUp, gestures::release);
        canvas.addListener(
                SWT.MouseHover,
                event -> canvas.setToolTipText(canvas.edgeAt(event.x, event.y)
                        .map(edge -> GraphCanvas.describe(edge.transition()).replace("&", "&&"))
                        .orElse(null)));
        canvas.addListener(SWT.MouseVerticalWheel, event -> gestures.wheel(event, (event.stateMask & SWT.SHIFT) != 0));
        canvas.addListener(SWT.MouseHorizontalWheel, event -> gestures.wheel(event, true));
        canvas.addListener(SWT.KeyDown, gestures::key);
        canvas.addListener(
                SWT.Traverse,
                event -> event.doit =
                        event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
    }

    private void press(Event event) {
        canvas.setFocus();
        grabbed = event.button == 3 ? Optional.empty() : Optional.of(new Point(event.x, event.y));
        dragged = false;
    }

    private void move(Event event) {
        grabbed.filter(last -> dragged || Math.hypot(last.x - event.x, last.y - event.y) > DRAG_THRESHOLD)
                .ifPresent(last -> {
                    canvas.pan(last.x - event.x, last.y - event.y);
                    grabbed = Optional.of(new Point(event.x, event.y));
                    dragged = true;
                });
    }

    private void release(Event event) {
        if (grabbed.isPresent() && !dragged) {
            canvas.edgeAt(event.x, event.y)
                    .ifPresentOrElse(edge -> canvas.choose(edge.transition()), () -> canvas.select(Optional.empty()));
        }
        grabbed = Optional.empty();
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
            walk(right, down);
        } else if (event.character == '+' || event.character == '=' || event.character == '-') {
            canvas.zoomBy(event.character == '-' ? 1 / ZOOM_STEP : ZOOM_STEP);
        } else if (event.character == '0') {
            canvas.fit();
        } else if (event.character == SWT.ESC) {
            canvas.select(Optional.empty());
        }
    }

    /** Down goes on to an edge that follows, up back to one before, and sideways to another from the same state. */
    private void walk(int right, int down) {
        List<Transition> all = canvas.drawing().stream()
                .flatMap(drawing -> drawing.edges().stream())
                .map(Drawing.EdgeShape::transition)
                .toList();
        Transition current = canvas.selected().orElse(null);
        if (current == null || (right == 0 && down == 0)) {
            all.stream().findFirst().ifPresent(canvas::choose);
        } else if (down != 0) {
            all.stream()
                    .filter(other -> other.id() != current.id()
                            && (down > 0 ? other.from() == current.to() : other.to() == current.from()))
                    .findFirst()
                    .ifPresent(canvas::choose);
        } else {
            List<Transition> siblings =
                    all.stream().filter(other -> other.from() == current.from()).toList();
            canvas.choose(siblings.get(Math.floorMod(
                    siblings.stream().map(Transition::id).toList().indexOf(current.id()) + right, siblings.size())));
        }
    }
}
