package org.playcount.ui.widgets;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Path;
import org.playcount.render.canvas.Spot;

/** Paths through spots, which unlike SWT's polygons need not lie on whole pixels. */
public final class Strokes {
    private Strokes() {}

    public static void trace(GC gc, List<Spot> spots, Consumer<Path> use) {
        Path path = new Path(gc.getDevice());
        path.moveTo((float) spots.get(0).x(), (float) spots.get(0).y());
        spots.stream().skip(1).forEach(spot -> path.lineTo((float) spot.x(), (float) spot.y()));
        use.accept(path);
        path.dispose();
    }
}
