package org.playcount.ui.debug;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.IBreakpointManager;
import org.eclipse.debug.core.model.LineBreakpoint;
import org.playcount.ui.Playcount;
import org.playcount.ui.workspace.Source;

/** Stops a play where it comes to a line. */
public final class PlayBreakpoint extends LineBreakpoint {
    private static final String MARKER = Playcount.ID + ".breakpoint";

    static void toggle(IFile file, int line) throws CoreException {
        List<PlayBreakpoint> present =
                in(file).filter(breakpoint -> breakpoint.line() == line).toList();
        for (PlayBreakpoint breakpoint : present) {
            breakpoint.delete();
        }
        if (present.isEmpty()) {
            PlayBreakpoint added = new PlayBreakpoint();
            added.setMarker(file.createMarker(
                    MARKER,
                    Map.of(
                            ID,
                            PlayElement.MODEL,
                            ENABLED,
                            true,
                            IMarker.LINE_NUMBER,
                            line,
                            IMarker.MESSAGE,
                            "Breakpoint")));
            manager().addBreakpoint(added);
        }
    }

    /** The lines of those that are neither disabled nor skipped. */
    static List<Integer> activeLines(Source source) {
        return source.file().stream()
                .flatMap(PlayBreakpoint::in)
                .filter(breakpoint ->
                        manager().isEnabled() && breakpoint.getMarker().getAttribute(ENABLED, false))
                .map(PlayBreakpoint::line)
                .toList();
    }

    private static Stream<PlayBreakpoint> in(IFile file) {
        return Stream.of(manager().getBreakpoints(PlayElement.MODEL))
                .filter(breakpoint -> breakpoint.getMarker().getResource().equals(file))
                .map(PlayBreakpoint.class::cast);
    }

    private static IBreakpointManager manager() {
        return DebugPlugin.getDefault().getBreakpointManager();
    }

    int line() {
        return getMarker().getAttribute(IMarker.LINE_NUMBER, 0);
    }

    @Override
    public String getModelIdentifier() {
        return PlayElement.MODEL;
    }
}
