package org.playcount.ui.automaton;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.playcount.base.Budget;
import org.playcount.base.DeepStack;
import org.playcount.games.automaton.Automaton;
import org.playcount.render.AutomatonFormat;
import org.playcount.render.canvas.Box;
import org.playcount.render.graph.Drawing;
import org.playcount.render.graph.LabelStyle;
import org.playcount.ui.SaveAs;

/** Writes an automaton to a file. */
public final class GraphExports {
    private static final double PNG_ZOOM = 2;
    private static final double MOST_PIXELS = 40e6;
    private static final double LONGEST_SIDE = 16_000;

    private GraphExports() {}

    /** The whole automaton, with full labels. */
    public static Job inFull(Automaton automaton, AutomatonFormat format, Path file) {
        return text(file, budget -> format.write(automaton, LabelStyle.FULL, budget));
    }

    /** With the short labels, the folds and the flow of the view. */
    public static Job asDrawn(Drawing drawing, AutomatonFormat format, Path file) {
        return text(file, budget -> format.write(drawing.diagram(), drawing.flow(), budget));
    }

    private static Job text(Path file, Function<Budget, String> writer) {
        return SaveAs.write(
                file, budget -> DeepStack.call(() -> writer.apply(budget)).getBytes(UTF_8));
    }

    /** As the view has it, on white, at twice the normal size or as near to that as memory allows. */
    public static Job png(Drawing drawing, Look look, Display display, Path file) {
        double zoom = Math.min(
                Math.min(PNG_ZOOM, LONGEST_SIDE / Math.max(drawing.width(), drawing.height())),
                Math.sqrt(MOST_PIXELS / (drawing.width() * drawing.height())));
        return SaveAs.png(
                file,
                display,
                drawing.width() * zoom,
                drawing.height() * zoom,
                (gc, white) -> GraphPainter.paint(
                        gc,
                        new GraphPainter.Scene(drawing, look, shape -> Optional.empty()),
                        new Box(0, 0, drawing.width(), drawing.height()),
                        zoom,
                        white));
    }
}
