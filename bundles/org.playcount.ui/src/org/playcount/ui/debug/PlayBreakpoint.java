package org.playcount.ui.debug;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.IBreakpointManager;
import org.eclipse.debug.core.model.LineBreakpoint;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocumentExtension4;
import org.eclipse.jface.text.Position;
import org.eclipse.ui.texteditor.AbstractMarkerAnnotationModel;
import org.playcount.ui.Playcount;
import org.playcount.ui.workspace.Source;

/** Stops a play where it comes to a line. */
public final class PlayBreakpoint extends LineBreakpoint {
    private static final String MARKER = Playcount.ID + ".breakpoint";

    /** The editor's modification stamp when the breakpoint was set. */
    private volatile Optional<Long> setAt = Optional.empty();

    static void toggle(IFile file, int line) throws CoreException {
        List<PlayBreakpoint> present = in(file).filter(
                        breakpoint -> breakpoint.line().equals(Optional.of(line)))
                .toList();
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
            added.setAt = added.unsavedBuffer().map(PlayBreakpoint::stampOf);
            manager().addBreakpoint(added);
        }
    }

    /** Those that are neither disabled nor skipped. */
    static List<PlayBreakpoint> activeIn(Source source) {
        return source.file().stream()
                .flatMap(PlayBreakpoint::in)
                .filter(breakpoint ->
                        manager().isEnabled() && breakpoint.getMarker().getAttribute(ENABLED, false))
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

    /** The line in the editor, which the marker learns only on a save. Nothing if an unsaved edit has deleted it. */
    Optional<Integer> line() {
        ITextFileBuffer buffer = unsavedBuffer().orElse(null);
        // While the workspace is busy, the editor hears of a new marker late.
        if (buffer == null
                || setAt.equals(Optional.of(stampOf(buffer)))
                || !(buffer.getAnnotationModel() instanceof AbstractMarkerAnnotationModel model)) {
            return Optional.of(savedLine());
        }
        Position position = model.getMarkerPosition(getMarker());
        try {
            return position == null || position.isDeleted()
                    ? Optional.empty()
                    : Optional.of(buffer.getDocument().getLineOfOffset(position.getOffset()) + 1);
        } catch (BadLocationException beingDeleted) {
            return Optional.empty();
        }
    }

    private Optional<ITextFileBuffer> unsavedBuffer() {
        return Optional.ofNullable(FileBuffers.getTextFileBufferManager()
                        .getTextFileBuffer(getMarker().getResource().getFullPath(), LocationKind.IFILE))
                .filter(ITextFileBuffer::isDirty);
    }

    private static long stampOf(ITextFileBuffer buffer) {
        return ((IDocumentExtension4) buffer.getDocument()).getModificationStamp();
    }

    int savedLine() {
        return getMarker().getAttribute(IMarker.LINE_NUMBER, 0);
    }

    @Override
    public String getModelIdentifier() {
        return PlayElement.MODEL;
    }
}
