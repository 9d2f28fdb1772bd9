package org.playcount.ui.debug;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import org.playcount.ia.source.SourceFiles;
import org.playcount.ia.source.SourceText;
import org.playcount.tasks.stepping.Playback;
import org.playcount.tasks.stepping.StopPoint;
import org.playcount.ui.workspace.Source;

/** Where the breakpoints stop a run. Any thread may invalidate; all else is for the thread that moves the run. */
final class Stops {
    /** A line of the text that one of the run's files had. */
    private record Line(String file, int number) {
        static Line of(StopPoint stopPoint) {
            return new Line(stopPoint.range().file(), stopPoint.range().line());
        }
    }

    private final FoundPlay found;
    private final Playback playback;
    private final AtomicBoolean valid = new AtomicBoolean();
    private final Map<Line, List<PlayBreakpoint>> breakpoints = new HashMap<>();

    Stops(FoundPlay found, Playback playback) {
        this.found = found;
        this.playback = playback;
    }

    /** Has the breakpoints read again before the next statement. */
    void invalidate() {
        valid.set(false);
    }

    boolean isAt(StopPoint stopPoint) {
        return !at(stopPoint).isEmpty();
    }

    List<PlayBreakpoint> at(StopPoint stopPoint) {
        if (!opensLine(stopPoint)) {
            return List.of();
        }
        if (valid.compareAndSet(false, true)) {
            readBreakpoints();
        }
        return List.copyOf(breakpoints.getOrDefault(Line.of(stopPoint), List.of()));
    }

    /** The halts at which a breakpoint in this line of the editor would stop. */
    Predicate<StopPoint> atLine(Source file, int line) {
        Optional<Line> start = found.program()
                .files()
                .filter(text -> sourceOf(text).equals(file))
                .findFirst()
                .flatMap(text -> statementLine(text, line, editedLines(text)));
        return stopPoint -> opensLine(stopPoint) && start.equals(Optional.of(Line.of(stopPoint)));
    }

    private static boolean opensLine(StopPoint stopPoint) {
        return stopPoint.kind() == StopPoint.Kind.STATEMENT && stopPoint.startsLine();
    }

    private void readBreakpoints() {
        breakpoints.clear();
        found.program().files().forEach(text -> {
            List<PlayBreakpoint> active = PlayBreakpoint.activeIn(sourceOf(text));
            if (!active.isEmpty()) {
                EditedLines edited = editedLines(text);
                active.forEach(breakpoint -> breakpoint
                        .line()
                        .flatMap(line -> statementLine(text, line, edited))
                        .ifPresent(line -> breakpoints
                                .computeIfAbsent(line, absent -> new ArrayList<>())
                                .add(breakpoint)));
            }
        });
    }

    private Source sourceOf(SourceText text) {
        return found.source().fileNamed(text.file());
    }

    /** A line in which no statement starts stands for the next in which one does. */
    private Optional<Line> statementLine(SourceText text, int editorLine, EditedLines edited) {
        return playback.statementLineFrom(text.file(), edited.original(editorLine))
                .map(number -> new Line(text.file(), number));
    }

    private EditedLines editedLines(SourceText text) {
        try {
            return new EditedLines(text.text(), sourceOf(text).text());
        } catch (SourceFiles.UnreadableException gone) {
            return new EditedLines(text.text(), text.text());
        }
    }
}
