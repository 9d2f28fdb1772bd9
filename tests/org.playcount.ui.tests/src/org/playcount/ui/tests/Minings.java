package org.playcount.ui.tests;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.codemining.ICodeMining;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.inlined.AbstractInlinedAnnotation;
import org.playcount.ui.editor.IaEditor;

/** Reads and clicks what an editor shows between and after its lines. */
final class Minings {
    private Minings() {}

    /** The minings that the editor really holds, in the order of their lines. */
    static List<ICodeMining> minings(IaEditor editor) {
        List<ICodeMining> minings = new ArrayList<>();
        editor.viewer()
                .getAnnotationModel()
                .getAnnotationIterator()
                .forEachRemaining(annotation -> minings.addAll(miningsOf(annotation)));
        minings.sort(Comparator.comparingInt(mining -> mining.getPosition().offset));
        return minings;
    }

    /** The platform has no API that tells them. */
    private static List<ICodeMining> miningsOf(Annotation annotation) {
        if (!(annotation instanceof AbstractInlinedAnnotation) || annotation.isMarkedDeleted()) {
            return List.of();
        }
        try {
            Field field = annotation.getClass().getDeclaredField("fMinings");
            field.setAccessible(true);
            return Stream.of(((List<?>) field.get(annotation)).toArray())
                    .map(ICodeMining.class::cast)
                    .toList();
        } catch (ReflectiveOperationException failure) {
            throw new LinkageError(failure.getMessage(), failure);
        }
    }

    static List<String> figures(IaEditor editor) throws BadLocationException {
        List<String> figures = new ArrayList<>();
        for (ICodeMining mining : minings(editor)) {
            figures.add((editor.document()
                                    .getLineOfOffset(Math.min(
                                            mining.getPosition().offset,
                                            editor.document().getLength()))
                            + 1)
                    + ": " + mining.getLabel().strip());
        }
        return figures;
    }

    static void click(IaEditor editor, String start) {
        minings(editor).stream()
                .filter(mining -> mining.getLabel().startsWith(start))
                .findFirst()
                .orElseThrow()
                .getAction()
                .accept(null);
    }
}
