package org.playcount.ui.editor;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.playcount.games.term.SourceRange;
import org.playcount.ia.source.SourceText;

/** Keeps the folds up to date. One that still fits stays as it is, open or closed. */
record Folding(ProjectionViewer viewer) implements Consumer<Snapshot> {
    @Override
    public void accept(Snapshot snapshot) {
        ProjectionAnnotationModel model = viewer.getProjectionAnnotationModel();
        if (model == null) {
            return;
        }
        SourceText text = snapshot.checked().source();
        Set<Position> wanted = new HashSet<>();
        for (SourceRange fold : snapshot.folds()) {
            int last = text.lineOf(fold.end());
            // The line of a closing brace stays in sight if more follows there, such as an else.
            boolean goesOn = text.line(last)
                            .substring(Math.min(text.line(last).length(), fold.end() - text.lineStart(last)))
                            .strip()
                            .length()
                    > 1;
            int end = goesOn ? text.lineStart(last) : text.lineEnd(last);
            if (!goesOn || last > fold.line() + 1) {
                wanted.add(new Position(text.lineStart(fold.line()), end - text.lineStart(fold.line())));
            }
        }
        List<Annotation> gone = new ArrayList<>();
        model.getAnnotationIterator().forEachRemaining(annotation -> {
            if (!wanted.remove(model.getPosition(annotation))) {
                gone.add(annotation);
            }
        });
        model.modifyAnnotations(
                gone.toArray(Annotation[]::new),
                wanted.stream().collect(Collectors.toMap(position -> new ProjectionAnnotation(), position -> position)),
                null);
    }
}
