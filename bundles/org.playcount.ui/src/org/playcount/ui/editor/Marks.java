package org.playcount.ui.editor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.playcount.games.term.SourceRange;
import org.playcount.ia.source.SourceText;
import org.playcount.ui.Playcount;

/** The annotations that the editor shows beside those of markers. */
public final class Marks {
    public static final String PLAY = Playcount.ID + ".play";
    public static final String OCCURRENCE = Playcount.ID + ".occurrence";
    public static final String WRITE_OCCURRENCE = Playcount.ID + ".writeOccurrence";

    public static final String UNREACHED = Playcount.ID + ".unreached";
    public static final String OVERRIDDEN = Playcount.ID + ".overridden";
    /** The types of this group end in the verdict's word. */
    public static final String EXPECTATION = Playcount.ID + ".expectation";

    public static final String CURRENT_TERM = Playcount.ID + ".currentTerm";
    public static final String CALLER = "org.eclipse.debug.ui.secondaryIP";
    private static final String PROBLEM_PREFIX = "org.eclipse.ui.workbench.texteditor.";

    /** An annotation of one of the groups that are replaced as a whole. */
    private static final class Mark extends Annotation {
        final String group;

        Mark(String group, String type, String text) {
            super(type, false, text);
            this.group = group;
        }
    }

    public record Remark(String type, SourceRange range, String text) {}

    private Marks() {}

    /** Highlights the lines in which the ranges start, and no others. */
    public static void showPlay(IaEditor editor, SourceText text, List<SourceRange> ranges) {
        Map<Annotation, Position> marks = new HashMap<>();
        ranges.stream()
                .filter(range -> range.file().equals(text.file()))
                .map(SourceRange::line)
                .distinct()
                .forEach(line -> {
                    int indent = text.line(line).length()
                            - text.line(line).stripLeading().length();
                    marks.put(
                            new Mark(PLAY, PLAY, "The selected play passes this line."),
                            new Position(
                                    text.lineStart(line) + indent,
                                    text.line(line).length() - indent));
                });
        replace(editor, PLAY, marks);
    }

    public static void clearPlay(IaEditor editor) {
        replace(editor, PLAY, Map.of());
    }

    /** Where a run that is being debugged is, and where the caller that is selected is. */
    public static void showRun(IaEditor editor, Optional<SourceRange> current, Optional<SourceRange> caller) {
        Map<Annotation, Position> marks = new HashMap<>();
        current.ifPresent(
                range -> marks.put(new Mark(CURRENT_TERM, CURRENT_TERM, "The run is here."), position(range)));
        caller.ifPresent(
                range -> marks.put(new Mark(CURRENT_TERM, CALLER, "The run is inside this use."), position(range)));
        replace(editor, CURRENT_TERM, marks);
    }

    public static void showUnreached(IaEditor editor, List<SourceRange> blocks) {
        Map<Annotation, Position> marks = new HashMap<>();
        blocks.forEach(block -> marks.put(
                new Mark(UNREACHED, UNREACHED, "Within the bounds used, no run gets here without having failed."),
                position(block)));
        replace(editor, UNREACHED, marks);
    }

    /** Frames the names of constants, each with a sentence on the value that runs use in place of the file's. */
    public static void showOverridden(IaEditor editor, Map<SourceRange, String> sentences) {
        Map<Annotation, Position> marks = new HashMap<>();
        sentences.forEach(
                (name, sentence) -> marks.put(new Mark(OVERRIDDEN, OVERRIDDEN, sentence + "."), position(name)));
        replace(editor, OVERRIDDEN, marks);
    }

    public static void showExpectations(IaEditor editor, List<Remark> remarks) {
        Map<Annotation, Position> marks = new HashMap<>();
        remarks.forEach(remark -> marks.put(new Mark(EXPECTATION, remark.type, remark.text), position(remark.range)));
        replace(editor, EXPECTATION, marks);
    }

    static void showOccurrences(IaEditor editor) {
        Map<Annotation, Position> marks = new HashMap<>();
        editor.readySnapshot()
                .ifPresent(snapshot -> snapshot.names()
                        .likeAt(editor.caret())
                        .forEach(occurrence -> marks.put(
                                new Mark(
                                        OCCURRENCE,
                                        occurrence.writes() || occurrence.declares() ? WRITE_OCCURRENCE : OCCURRENCE,
                                        "Occurrence of " + occurrence.symbol().name()),
                                position(occurrence.range()))));
        replace(editor, OCCURRENCE, marks);
    }

    /** A file outside the workspace cannot have markers. */
    static void showProblems(IaEditor editor, Snapshot snapshot) {
        Map<Annotation, Position> marks = new HashMap<>();
        if (editor.source().file().isEmpty()) {
            snapshot.checked()
                    .problems()
                    .forEach(problem -> marks.put(
                            new Mark(
                                    PROBLEM_PREFIX,
                                    PROBLEM_PREFIX + problem.severity().id(),
                                    problem.shortMessage()),
                            position(problem.range())));
        }
        replace(editor, PROBLEM_PREFIX, marks);
    }

    private static Position position(SourceRange range) {
        return new Position(range.offset(), range.length());
    }

    private static void replace(IaEditor editor, String group, Map<Annotation, Position> marks) {
        IAnnotationModel model =
                editor.viewer() == null ? null : editor.viewer().getAnnotationModel();
        if (model instanceof IAnnotationModelExtension replaceable) {
            List<Annotation> old = new ArrayList<>();
            model.getAnnotationIterator().forEachRemaining(annotation -> {
                if (annotation instanceof Mark mark && mark.group.equals(group)) {
                    old.add(annotation);
                }
            });
            if (!old.isEmpty() || !marks.isEmpty()) {
                replaceable.replaceAnnotations(old.toArray(Annotation[]::new), marks);
            }
        }
    }
}
