package org.playcount.ui.debug;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IMarkerDelta;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.IBreakpointManagerListener;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.model.IBreakpoint;
import org.eclipse.debug.core.model.IDebugTarget;
import org.eclipse.debug.core.model.IMemoryBlock;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.debug.core.model.IThread;
import org.jspecify.annotations.Nullable;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.term.SourceRange;
import org.playcount.tasks.stepping.Binding;
import org.playcount.tasks.stepping.Playback;
import org.playcount.ui.automaton.Origin;
import org.playcount.ui.editor.NameHover;
import org.playcount.ui.workspace.Source;

/** A play that is being debugged. */
final class PlayTarget extends PlayElement implements IDebugTarget, IBreakpointManagerListener, NameHover.Values {
    private final ILaunch launch;
    private final FoundPlay found;

    private final Automaton automaton;
    private final Stops stops;
    private final PlayThread thread;
    private final FrameSelection selection = new FrameSelection(this);
    private final EditorMark mark = new EditorMark(this);

    PlayTarget(ILaunch launch, FoundPlay found, Playback playback) {
        super(null);
        this.launch = launch;
        this.found = found;

        this.automaton = playback.automaton();
        this.stops = new Stops(found, playback);
        this.thread = new PlayThread(this, playback, stops);
    }

    /** There is at most one. */
    static Optional<PlayTarget> running() {
        return Stream.of(DebugPlugin.getDefault().getLaunchManager().getDebugTargets())
                .filter(PlayTarget.class::isInstance)
                .map(PlayTarget.class::cast)
                .filter(PlayTarget::canTerminate)
                .findFirst();
    }

    Source source() {
        return found.source();
    }

    FoundPlay found() {
        return found;
    }

    EditorMark mark() {
        return mark;
    }

    FrameSelection selection() {
        return selection;
    }

    /** Moves the run from the frame that the user has selected. For the UI thread. */
    void press(Motion motion) {
        thread.move(motion, selection.depth());
    }

    Origin origin() {
        return new Origin(source(), found.program(), automaton, found.overrides());
    }

    /** Whether the file has been edited, so that the run's places are not those of the editor. */
    boolean isStale() {
        return !source().hasWholeText(found.program().wholeText());
    }

    @Override
    PlayThread thread() {
        return thread;
    }

    /** From the innermost frame that has the name, while the run rests. */
    @Override
    public Optional<String> of(Source source, SourceRange declaration) {
        Optional<SourceRange> place = found.nameOf(source.fileNamed(declaration.file()))
                .map(file -> new SourceRange(file, declaration.offset(), declaration.length(), declaration.line()));
        if (found.nameOf(source).isEmpty() || place.isEmpty() || !isSuspended() || isStale()) {
            return Optional.empty();
        }
        return thread.sight().runState().frames().stream()
                .flatMap(frame -> frame.bindings().stream())
                .filter(binding -> binding.binder().range().equals(place.get()))
                .findFirst()
                .map(this::textOf);
    }

    String textOf(Binding binding) {
        return binding instanceof Binding.Array array
                ? array.summary()
                : binding instanceof Binding.Scalar scalar
                        ? scalar.value()
                        : "by name: " + found.program().oneLine(((Binding.ByName) binding).argument(), 80);
    }

    @Override
    public String getName() {
        return thread.sight().changed() ? "run with picked values" : found.name();
    }

    @Override
    public IDebugTarget getDebugTarget() {
        return this;
    }

    @Override
    public ILaunch getLaunch() {
        return launch;
    }

    @Override
    public @Nullable IProcess getProcess() {
        return null;
    }

    @Override
    public IThread[] getThreads() {
        return hasThreads() ? new IThread[] {thread} : new IThread[0];
    }

    @Override
    public boolean hasThreads() {
        return !isTerminated();
    }

    @Override
    public boolean supportsBreakpoint(IBreakpoint breakpoint) {
        return breakpoint instanceof PlayBreakpoint;
    }

    @Override
    public void breakpointAdded(IBreakpoint breakpoint) {
        stops.invalidate();
    }

    @Override
    public void breakpointRemoved(IBreakpoint breakpoint, IMarkerDelta delta) {
        stops.invalidate();
    }

    @Override
    public void breakpointChanged(IBreakpoint breakpoint, IMarkerDelta delta) {
        stops.invalidate();
    }

    @Override
    public void breakpointManagerEnablementChanged(boolean enabled) {
        stops.invalidate();
    }

    @Override
    public boolean canDisconnect() {
        return false;
    }

    @Override
    public void disconnect() {}

    @Override
    public boolean isDisconnected() {
        return false;
    }

    @Override
    public boolean supportsStorageRetrieval() {
        return false;
    }

    @Override
    public @Nullable IMemoryBlock getMemoryBlock(long start, long length) {
        return null;
    }
}
