package org.playcount.ui.debug;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import org.playcount.ia.source.SourceFiles;
import org.playcount.tasks.stepping.Playback;
import org.playcount.tasks.stepping.StopPoint;

/** Where the breakpoints stop a run. Any thread may invalidate; all else is for the thread that moves the run. */
final class Stops {
    private final FoundPlay found;
    private final Playback playback;
    private final AtomicBoolean valid = new AtomicBoolean();
    /** By the line of the run's text. */
    private final Map<Integer, List<PlayBreakpoint>> breakpoints = new HashMap<>();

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
        return List.copyOf(breakpoints.getOrDefault(stopPoint.range().line(), List.of()));
    }

    /** The halts at which a breakpoint in this line of the editor would stop. */
    Predicate<StopPoint> atLine(int line) {
        Optional<Integer> start = statementLine(line, editedLines());
        return stopPoint -> opensLine(stopPoint)
                && start.equals(Optional.of(stopPoint.range().line()));
    }

    private static boolean opensLine(StopPoint stopPoint) {
        return stopPoint.kind() == StopPoint.Kind.STATEMENT && stopPoint.startsLine();
    }

    private void readBreakpoints() {
        breakpoints.clear();
        List<PlayBreakpoint> active = PlayBreakpoint.activeIn(found.source());
        if (!active.isEmpty()) {
            EditedLines edited = editedLines();
            active.forEach(breakpoint -> breakpoint
                    .line()
                    .flatMap(line -> statementLine(line, edited))
                    .ifPresent(line -> breakpoints
                            .computeIfAbsent(line, absent -> new ArrayList<>())
                            .add(breakpoint)));
        }
    }

    /** A line in which no statement starts stands for the next in which one does. */
    private Optional<Integer> statementLine(int editorLine, EditedLines edited) {
        return playback.statementLineFrom(edited.original(editorLine));
    }

    private EditedLines editedLines() {
        try {
            return new EditedLines(found.text(), found.source().text());
        } catch (SourceFiles.UnreadableException gone) {
            return new EditedLines(found.text(), found.text());
        }
    }
}
