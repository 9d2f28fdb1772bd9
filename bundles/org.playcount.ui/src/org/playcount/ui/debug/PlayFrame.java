package org.playcount.ui.debug;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.eclipse.debug.core.model.IRegisterGroup;
import org.eclipse.debug.core.model.IStackFrame;
import org.eclipse.debug.core.model.IThread;
import org.eclipse.debug.core.model.IVariable;
import org.eclipse.debug.ui.sourcelookup.ISourceDisplay;
import org.eclipse.ui.IWorkbenchPage;
import org.jspecify.annotations.Nullable;
import org.playcount.games.term.SourceRange;
import org.playcount.tasks.stepping.RunState;
import org.playcount.ui.Playcount;

/** The whole term, or a use of a definition or an argument. It stays the same frame from step to step, so views keep their state. */
final class PlayFrame extends PlayElement implements IStackFrame, ISourceDisplay {
    private final PlayTarget target;
    // The uses that lead to it, outermost first.
    private final List<SourceRange> calls;

    private PlayFrame(PlayTarget target, List<SourceRange> calls) {
        super(target);
        this.target = target;
        this.calls = List.copyOf(calls);
    }

    /** The innermost first. */
    static List<PlayFrame> allOf(PlayTarget target) {
        List<RunState.Frame> frames = target.thread().sight().runState().frames();
        List<SourceRange> calls = new ArrayList<>();
        Deque<PlayFrame> all = new ArrayDeque<>();
        for (int i = frames.size() - 1; i >= 0; i--) {
            all.push(new PlayFrame(target, calls));
            calls.add(frames.get(i).range());
        }
        return List.copyOf(all);
    }

    /** Eclipse may still ask a frame that the run has left, and then hears of its caller. */
    RunState.Frame now() {
        List<RunState.Frame> frames = thread().sight().runState().frames();
        return frames.get(Math.max(0, frames.size() - 1 - depth()));
    }

    PlayTarget target() {
        return target;
    }

    /** Nothing once the file has changed. */
    Optional<SourceRange> place() {
        return target.isStale() ? Optional.empty() : Optional.of(now().range());
    }

    /** Eclipse's own display drops a request while it is busy with the last, so after quick steps its mark can lag. */
    @Override
    public void displaySource(Object element, IWorkbenchPage page, boolean forceLookup) {
        Playcount.later(() -> target.mark().show(this, page, forceLookup));
    }

    @Override
    PlayThread thread() {
        return target.thread();
    }

    @Override
    int depth() {
        return calls.size();
    }

    @Override
    public IThread getThread() {
        return thread();
    }

    @Override
    public String getName() {
        return now().name() + ", " + now().range().lineInWords() + (target.isStale() ? " (the file has changed)" : "");
    }

    @Override
    public IVariable[] getVariables() {
        return now().bindings().stream()
                .map(binding -> new PlayVariable(this, binding.binder(), OptionalInt.empty()))
                .toArray(IVariable[]::new);
    }

    @Override
    public boolean hasVariables() {
        return !now().bindings().isEmpty();
    }

    @Override
    public int getLineNumber() {
        return place().map(SourceRange::line).orElse(-1);
    }

    @Override
    public int getCharStart() {
        return place().map(SourceRange::offset).orElse(-1);
    }

    @Override
    public int getCharEnd() {
        return place().map(SourceRange::end).orElse(-1);
    }

    @Override
    public IRegisterGroup[] getRegisterGroups() {
        return new IRegisterGroup[0];
    }

    @Override
    public boolean hasRegisterGroups() {
        return false;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PlayFrame frame && target.equals(frame.target) && calls.equals(frame.calls);
    }

    @Override
    public int hashCode() {
        return calls.hashCode();
    }
}
